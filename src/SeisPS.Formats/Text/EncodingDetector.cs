using System.Buffers;
using System.Text;
using System.Text.Unicode;

namespace SeisPS.Formats.Text;

/// <summary>Tells an encoding from the bytes.</summary>
internal static class EncodingDetector
{
    // Russian letters and their share of running text, in tenths of a per cent.
    private const string Letters = "оеаинтсрвлкмдпуяыьгзбчйхжшюцщэфъё";
    private const string Vowels = "аеёиоуыэюя";
    private const string NeverFirst = "ъыь";
    private const double CertainLead = 4;
    private const int EnoughLetters = 2000;

    private static ReadOnlySpan<byte> Shares => [110, 85, 80, 74, 67, 63, 55, 47, 45, 44, 35, 32, 30, 28, 26, 20, 19, 17, 17, 16, 16, 14, 12, 10, 9, 7, 6, 5, 4, 3, 3, 1, 1];

    /// <summary>A byte-order mark, UTF-16 or EBCDIC. Null is ASCII or a superset that <see cref="Extended"/> tells.</summary>
    public static (Encoding? Encoding, int MarkLength) Family(ReadOnlySpan<byte> head)
    {
        switch (head)
        {
            case [0xEF, 0xBB, 0xBF, ..]: return (TextEncodings.Utf8, 3);
            case [0xFF, 0xFE, ..]: return (TextEncodings.Utf16, 2);
            case [0xFE, 0xFF, ..]: return (TextEncodings.Utf16BigEndian, 2);
        }
        int little = 0, big = 0;
        for (int i = 0; i + 1 < head.Length; i += 2)
        {
            little += head[i] != 0 && head[i + 1] == 0 ? 1 : 0;
            big += head[i] == 0 && head[i + 1] != 0 ? 1 : 0;
        }
        if (Math.Max(little, big) * 4 > head.Length)
            return (little > big ? TextEncodings.Utf16 : TextEncodings.Utf16BigEndian, 0);
        return (LooksEbcdic(head) ? EbcdicPage(head) : null, 0);
    }

    /// <summary>Blanks and digits decide, since CP1251 letters overlap EBCDIC's.</summary>
    public static bool LooksEbcdic(ReadOnlySpan<byte> text)
    {
        int ascii = 0, ebcdic = 0;
        foreach (byte b in text)
        {
            ascii += b is 0x20 or (>= 0x30 and <= 0x39) ? 1 : 0;
            ebcdic += b == 0x40 ? 1 : 0;
        }
        return ebcdic > ascii;
    }

    /// <summary>Code page 37, or Cyrillic EBCDIC where its extra letters form runs, as accented Latin ones do not.</summary>
    public static Encoding EbcdicPage(ReadOnlySpan<byte> text)
    {
        int run = 0;
        foreach (char c in TextEncodings.CyrillicEbcdic.GetString(text))
        {
            run = c is >= 'А' and <= 'я' ? run + 1 : 0;
            if (run == 3)
                return TextEncodings.CyrillicEbcdic;
        }
        return TextEncodings.Ebcdic;
    }

    /// <summary>The likeliest encoding of text with bytes above 127, and a rival that reads almost as well, if any.</summary>
    public static (Encoding Encoding, Encoding? Rival) Extended(ReadOnlySpan<byte> text, bool isWhole = true)
    {
        if (Utf8.ToUtf16(text, new char[text.Length], out _, out _, replaceInvalidSequences: false, isWhole) != OperationStatus.InvalidData)
            return (TextEncodings.Utf8, null);
        text = Enough(text);
        var scores = new List<(Encoding Encoding, double Score)>();
        foreach (int page in (ReadOnlySpan<int>)[1251, 866, 20866, 1252])
        {
            Encoding encoding = TextEncodings.CodePage(page);
            scores.Add((encoding, Score(encoding.GetString(text))));
        }
        scores = [.. scores.OrderByDescending(entry => entry.Score)];
        Encoding best = scores[0].Encoding;
        if (IsMostlyUtf8(text))
            return (best, TextEncodings.Utf8);
        foreach ((Encoding rival, double score) in scores.Skip(1))
        {
            if (scores[0].Score - score < CertainLead && rival.GetString(text) != best.GetString(text))
                return (best, rival);
        }
        return (best, null);
    }

    // More letters decide nothing more, and a binary file that is tried as text is full of them.
    private static ReadOnlySpan<byte> Enough(ReadOnlySpan<byte> text)
    {
        int end = 0;
        for (int letters = 0; letters < EnoughLetters && end < text.Length; end++)
            letters += text[end] >> 7;
        return text[..end];
    }

    // As when a byte of another encoding was pasted in. A code page makes far fewer sound sequences by chance.
    private static bool IsMostlyUtf8(ReadOnlySpan<byte> text)
    {
        int balance = 0;
        for (int length; !text.IsEmpty; text = text[length..])
            balance += Rune.DecodeFromUtf8(text, out _, out length) != OperationStatus.Done ? -2 : length > 1 ? 1 : 0;
        return balance >= 0;
    }

    // The log-likelihood, roughly, of the characters above 127 as Russian or Western European text.
    private static double Score(string text)
    {
        double score = 0;
        for (int i = 0; i < text.Length; i++)
        {
            char c = text[i];
            if (char.IsAscii(c))
                continue;
            char before = i > 0 ? text[i - 1] : ' ', after = i + 1 < text.Length ? text[i + 1] : ' ';
            bool besideLatin = char.IsAsciiLetter(before) || char.IsAsciiLetter(after);
            if (Letters.Contains(char.ToLowerInvariant(c)))
                score += RussianScore(before, c) - (besideLatin ? 3 : 0);
            else if (c is >= 'À' and <= 'ÿ' && char.IsLetter(c))
                score += besideLatin ? 1 : -3;
            else
                score += "°№«»“”„‘’–—±µ²³\u00A0".Contains(c) ? 0 : -5;
            if (char.IsLower(before) && char.IsUpper(c))
                score -= 4;
        }
        return score;
    }

    private static double RussianScore(char before, char letter)
    {
        char previous = char.ToLowerInvariant(before), current = char.ToLowerInvariant(letter);
        double score = Math.Log(Shares[Letters.IndexOf(current)] / 15.0);
        if (!Letters.Contains(previous))
            return score + (NeverFirst.Contains(current) ? -4 : 0) + (char.IsUpper(letter) ? 0.5 : 0);
        bool afterVowel = Vowels.Contains(previous);
        if (afterVowel ? NeverFirst.Contains(current) : current == 'й')
            return score - 4;
        return score + (afterVowel != Vowels.Contains(current) ? 0.6 : -0.6);
    }
}
