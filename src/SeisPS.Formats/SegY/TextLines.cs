namespace SeisPS.Formats.SegY;

/// <summary>
/// A textual header that was written as a text file is, with a line end after each card and no padding. Its lines are
/// shown as cards of 80 bytes, and go back as lines.
/// </summary>
internal sealed class TextLines
{
    private const byte AsciiFeed = 0x0A, EbcdicFeed = 0x25, EbcdicNewLine = 0x15, Return = 0x0D;

    private readonly List<(byte[] Text, byte[] End)> _lines = [];
    private readonly byte[] _stored;
    private readonly byte _blank;

    private TextLines(ReadOnlySpan<byte> stored, bool isEbcdic)
    {
        _stored = stored.ToArray();
        _blank = (byte)(isEbcdic ? 0x40 : 0x20);
        ReadOnlySpan<byte> feeds = isEbcdic ? [EbcdicFeed, EbcdicNewLine] : [AsciiFeed];
        for (ReadOnlySpan<byte> rest = stored.TrimEnd([_blank, (byte)0]); !rest.IsEmpty;)
        {
            int feed = rest.IndexOfAny(feeds);
            int length = feed < 0 ? rest.Length : rest[..feed].TrimEnd(Return).Length;

            // A line that is longer than a card runs on to the next.
            int end = length > SegYText.CardLength ? SegYText.CardLength : feed < 0 ? rest.Length : feed + 1;
            length = Math.Min(length, SegYText.CardLength);
            _lines.Add((rest[..length].ToArray(), rest[length..end].ToArray()));
            rest = rest[end..];
        }
    }

    private byte[] UsualEnd => _lines.Find(line => line.End.Length > 0).End;

    /// <summary>Null for a header of cards.</summary>
    public static TextLines? Of(ReadOnlySpan<byte> stored, bool isEbcdic)
    {
        bool hasFeed = isEbcdic ? stored.ContainsAny(EbcdicFeed, EbcdicNewLine) : stored.Contains(AsciiFeed);
        if (!hasFeed || SegYSignature.HasCards(stored))
            return null;
        var lines = new TextLines(stored, isEbcdic);
        return lines.AreLines() ? lines : null;
    }

    /// <summary>The lines, each padded to a card.</summary>
    public byte[] ToCards()
    {
        byte[] cards = new byte[SegYText.Length];
        cards.AsSpan().Fill(_blank);
        for (int i = 0; i < Math.Min(_lines.Count, SegYText.CardCount); i++)
            _lines[i].Text.CopyTo(cards, i * SegYText.CardLength);
        return cards;
    }

    /// <summary>The header with these cards as its lines; as plain cards, if the line ends have no room.</summary>
    public byte[] ToStored(byte[] cards)
    {
        byte[] before = ToCards();
        if (cards.AsSpan().SequenceEqual(before))
            return _stored;
        int used = (cards.AsSpan().TrimEnd(_blank).Length + SegYText.CardLength - 1) / SegYText.CardLength;
        List<byte> bytes = [];
        for (int i = 0; i < Math.Clamp(_lines.Count, used, SegYText.CardCount); i++)
        {
            Range card = (i * SegYText.CardLength)..((i + 1) * SegYText.CardLength);
            bool isUnchanged = i < _lines.Count && cards.AsSpan(card).SequenceEqual(before.AsSpan(card));
            bool runsOn = isUnchanged && _lines[i].Text.Length == SegYText.CardLength;
            bytes.AddRange(isUnchanged ? _lines[i].Text : cards.AsSpan(card).TrimEnd(_blank));
            bytes.AddRange(runsOn ? _lines[i].End : UsualEnd);
        }
        return bytes.Count > SegYText.Length
            ? cards
            : [.. bytes, .. Enumerable.Repeat(_blank, SegYText.Length - bytes.Count)];
    }

    // Some writers end each card of 80 bytes with a line feed, and a stray one makes no lines.
    private bool AreLines()
    {
        int offset = 0, ends = 0, withinCards = 0;
        foreach ((byte[] text, byte[] end) in _lines)
        {
            offset += text.Length + end.Length;
            ends += end.Length > 0 ? 1 : 0;
            withinCards += end.Length > 0 && offset % SegYText.CardLength != 0 ? 1 : 0;
        }
        bool fitsTheCards = _lines.Skip(SegYText.CardCount).All(line => line.Text.AsSpan().Trim(_blank).IsEmpty);
        return withinCards >= 2 && 2 * ends > _lines.Count && fitsTheCards;
    }
}
