using System.Text;
using SeisPS.Formats.Cards;
using SeisPS.Formats.Detection;
using SeisPS.Formats.Editing;
using SeisPS.Formats.Facts;
using SeisPS.Formats.Files;
using SeisPS.Formats.Points;

namespace SeisPS.Formats.Ukooa;

/// <summary>What P1/90 shares with P1/84 and SEG-P1, which came before it.</summary>
internal abstract class UkooaFamily(FormatInfo info) : PointFormat(info), IEditableFormat
{
    public override CardRules Rules => UkooaRules.Shared;

    public override char ReceiverId => 'G';

    public override bool HoldsFullNames => true;

    public override CardReader Open(InputFile file, Reporter reporter, Encoding? encoding, object? options) =>
        UkooaReader.Open(file, reporter, encoding, Info.Id, (options as NavigationOptions)?.HasP184Columns);

    public override PointRole RoleOf(char id) => UkooaLayout.RoleOf(id);

    public override PointCheck NewPointCheck(
        StationSet set, int file, CardReader reader, GeometryCheckOptions options) =>
        new UkooaPointCheck(set, file, reader, options);

    public FileEditor EditorFor(FileEdits file, ISurveyChange change) => new UkooaEditor(file, change, Info.Id);
}
