using System.Buffers;

namespace SeisPS.Formats.Fid;

/// <summary>Cyrillic letters that look like Latin ones, as in the RD's own example of a FID file.</summary>
internal static class LookAlikes
{
    private const string Cyrillic = "АВЕКМНОРСТУХаеорсух";
    private const string Latin = "ABEKMHOPCTYXaeopcyx";

    private static readonly SearchValues<char> AnyCyrillic = SearchValues.Create(Cyrillic);

    /// <summary>The name in Latin letters if its Cyrillic ones are all look-alikes. A Russian word stays as it is.</summary>
    public static string ToLatin(string name)
    {
        if (!name.AsSpan().ContainsAny(AnyCyrillic))
            return name;
        string latin = string.Concat(name.Select(letter => Cyrillic.IndexOf(letter) is >= 0 and int at ? Latin[at] : letter));
        return latin.AsSpan().ContainsAnyInRange('\u0400', '\u04FF') ? name : latin;
    }
}
