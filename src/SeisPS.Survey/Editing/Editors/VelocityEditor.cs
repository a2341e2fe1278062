using SeisPS.Formats;
using SeisPS.Formats.Velocity;

namespace SeisPS.Survey.Editing.Editors;

/// <summary>Esso V2 is located by shot point, and Statoil H2 by shot point or CDP (RD tables 10 and 11).</summary>
internal sealed class VelocityEditor(FilePlan file, SurveyChange change, SeisFormat format) : ColumnEditor(file, change, format)
{
    private static readonly RowShape Esso = new(EssoLayout.Line, EssoLayout.Point, NumberKind.SourcePoint);
    private static readonly RowShape H2 = new(H2Layout.Line, H2Layout.Point, Kind: null);

    private readonly VelocityRows _kinds = new(format);

    protected override void ReadAll(Reporter reporter) => _ = VelocityReader.Open(File.Input, Format, reporter, GivenEncoding).Read().Count();

    protected override RowShape? ShapeOf(ReadOnlySpan<char> row) => _kinds.Classify(row) != VelocityRowKind.Located ? null : Format == SeisFormat.EssoV2 ? Esso : H2;
}
