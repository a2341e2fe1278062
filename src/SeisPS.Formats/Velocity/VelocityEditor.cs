using SeisPS.Formats.Editing;

namespace SeisPS.Formats.Velocity;

/// <summary>Esso V2 is located by shot point, and Statoil H2 by shot point or CDP (RD tables 10 and 11).</summary>
internal sealed class VelocityEditor(FileEdits file, ISurveyChange change, SeisFormat format)
    : ColumnEditor(file, change, format)
{
    private static readonly RowShape Esso = new(EssoLayout.Line, EssoLayout.Point, Numbering.SourcePoint);
    private static readonly RowShape H2 = new(H2Layout.Line, H2Layout.Point, Kind: null);

    private readonly VelocityRows _kinds = new(format);

    protected override void ReadAll(Reporter reporter) =>
        _ = VelocityReader.Open(File.Input, Format, reporter, GivenEncoding).Read().Count();

    protected override RowShape? ShapeOf(ReadOnlySpan<char> row)
    {
        if (_kinds.Classify(row) != VelocityRowKind.Located)
            return null;
        return Format == SeisFormat.EssoV2 ? Esso : H2;
    }
}
