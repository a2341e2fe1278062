using SeisPS.Formats.Cards;
using SeisPS.Formats.Editing;

namespace SeisPS.Formats.Sps;

internal sealed class SpsEditor(FileEdits file, ISurveyChange change) : CardEditor(file, change, SeisFormat.Sps)
{
    protected override CardReader Open(Reporter reporter) =>
        SpsReader.Open(File.Input.Reopen(), reporter, GivenEncoding);

    protected override Numbering? KindOf(char id) => id == 'R' ? Numbering.ReceiverPoint : Numbering.SourcePoint;
}
