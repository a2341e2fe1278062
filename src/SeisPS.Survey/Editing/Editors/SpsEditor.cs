using SeisPS.Formats;
using SeisPS.Formats.Cards;
using SeisPS.Formats.Sps;

namespace SeisPS.Survey.Editing.Editors;

internal sealed class SpsEditor(FilePlan file, SurveyChange change) : CardEditor(file, change, SeisFormat.Sps)
{
    protected override CardReader Open(Reporter reporter) => SpsReader.Open(File.Path, reporter, GivenEncoding);

    protected override NumberKind? KindOf(char id) => id == 'R' ? NumberKind.ReceiverPoint : NumberKind.SourcePoint;
}
