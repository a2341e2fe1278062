namespace SeisPS.Formats.SegY.Writing;

/// <summary>
/// How the headers of a new SEG-Y file are filled where the standard leaves it open. This one follows the standard's
/// template and demands nothing; a data bank derives its own.
/// </summary>
internal class SegYProfile
{
    /// <summary>Whether every header is made anew, big-endian and of one length, even for a SEG-Y input.</summary>
    public virtual bool IsBinding => false;

    /// <summary>The sample format that is demanded.</summary>
    public virtual int? FormatCode => null;

    /// <summary>The revision that is written unless the user names another.</summary>
    public virtual double? Revision => null;

    /// <summary>The entries whose labels are no text of the user's, on an old header.</summary>
    public virtual IEnumerable<CardEntry> KnownEntries => StandardCards.Template.Entries;

    /// <summary>Makes the textual header. Throws if a value that is demanded is missing.</summary>
    public virtual SegYText MakeText(SegYDraft file)
    {
        var sheet = new CardSheet(StandardCards.Template, file);
        new StandardCardFiller(sheet, file).Fill();
        return sheet.Finish();
    }

    /// <summary>Has the last word on a trace's standard header, which is big-endian.</summary>
    public virtual void CompleteHeader(Span<byte> header, SegYDraft file, Place place)
    {
    }

    /// <summary>Looks at the whole file before it takes its place.</summary>
    /// <param name="path">Where the file will be.</param>
    /// <param name="unfinishedPath">Where its bytes are.</param>
    public virtual void Review(string path, string unfinishedPath, Reporter reporter)
    {
    }
}
