using System.Collections;
using SeisPS.Formats.Files;
using SeisPS.Formats.Text;
using SeisPS.Formats.Velocity;

namespace SeisPS.Infrastructure;

/// <summary>Reads a -Column table such as @{ Velocity = 62..66 }.</summary>
internal static class EssoColumns
{
    public static TextField[] From(Hashtable? table) => [.. (table ?? []).Cast<DictionaryEntry>().Select(entry =>
        LanguagePrimitives.TryConvertTo(entry.Value, CultureInfo.InvariantCulture, out int[] columns) && columns is [var first, ..]
            ? EssoLayout.Move(Invariant($"{entry.Key}"), first, columns[^1])
            : throw FileRules.BadArgument.At(Place.Nowhere, $"'{entry.Value}' are not columns for {entry.Key}.", "Give the first and the last column, as in 62..66."))];
}
