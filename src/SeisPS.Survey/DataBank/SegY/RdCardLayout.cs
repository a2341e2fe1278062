using SeisPS.Formats.SegY;
using SeisPS.Formats.SegY.Writing;

namespace SeisPS.Survey.DataBank.SegY;

/// <summary>
/// Lays the cards out as the RD does, and demands nothing. Every conversion uses this at the least, since the RD's
/// table 3 is the standard's own template, and the standard has none for a stack.
/// </summary>
internal class RdCardLayout : SegYProfile
{
    public override IEnumerable<CardEntry> KnownEntries => RdHeaders.AllEntries;

    public override SegYText MakeText(SegYDraft file) => Fill(file, demands: _ => false).Finish();

    protected static CardSheet Fill(SegYDraft file, Func<CardEntry, bool> demands)
    {
        var sheet = new CardSheet(RdHeaders.For(file.IsStacked).Cards, file) { Demands = demands };
        if (file.IsStacked)
            new RdStackCardFiller(sheet, file).Fill();
        else
            new StandardCardFiller(sheet, file).Fill();
        return sheet;
    }
}
