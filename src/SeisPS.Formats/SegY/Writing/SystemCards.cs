using SeisPS.Formats.Geodesy;
using SeisPS.Formats.Traces;

namespace SeisPS.Formats.SegY.Writing;

/// <summary>The cards of a textual header that name the reference system.</summary>
internal static class SystemCards
{
    private const int Width = CardSheet.Width;
    private const int LastFreeCard = TextHeaderMaker.LastFreeCard;

    public static string OnOneCard(ReferenceSystem system) => system is { Grid: { } grid, Datum: var datum }
        ? Invariant($"DATUM {datum.Name}, {grid}, CM {grid.CentralMeridian}, SPHEROID {datum.Ellipsoid.Name}")
        : $"DATUM {system.Datum.Name}, LONGITUDE AND LATITUDE IN SECONDS OF ARC";

    public static string[] OnTwoCards(ReferenceSystem system) =>
    [
        $"GEODETIC DATUM {system.Datum.Name}, SPHEROID {system.Datum.Ellipsoid.Name}",
        system.Grid is { } grid
            ? Invariant($"PROJECTION {grid}, CENTRAL MERIDIAN {grid.CentralMeridian}")
            : "LONGITUDE AND LATITUDE IN SECONDS OF ARC",
    ];

    /// <summary>Names the new system where the cards named the old one, or else on a free card.</summary>
    public static void Restate(SegYText text, ReferenceSystem system, string path, LossLog losses)
    {
        int[] own = [.. SegYHeaderFacts.SystemCards(text)];
        int[] free = [.. Enumerable.Range(1, LastFreeCard).Where(card => SegYCardText.Body(text, card).Length == 0)];
        int[] cards = own.Length > 0 ? own : [.. free.TakeLast(1)];
        string[] lines = cards.Length > 1 ? OnTwoCards(system) : [OnOneCard(system)];
        if (system.Code is { } code)
            lines[0] = Invariant($"EPSG:{code}, {lines[0]}");
        for (int i = 0; i < cards.Length; i++)
            text.SetCard(cards[i], SegYText.Prefix(cards[i]) + Fit(lines.ElementAtOrDefault(i) ?? ""), path);

        foreach (string name in (string[])["MapId", "Projection"])
        {
            if (new SystemWords(ValueOf(text, name)).NamesAnything)
                StandardCards.Template.Write(text, name, cards is [int first, ..] ? Invariant($"SEE CARD {first}") : "", path);
        }

        int[] others =
        [
            .. Enumerable.Range(1, LastFreeCard).Except(cards).Where(card => NamesOther(text, card, system)),
        ];
        if (cards.Length == 0 || others.Length > 0)
        {
            string cause = cards.Length == 0
                ? $"no card is free to say that the positions are now in {system}."
                : $"the positions are now in {system}, but card {string.Join(", ", others)} still names another system.";
            losses.Add(LossRules.Dropped, path, cause, "Change the cards with Set-SegYHeader.", count: 0);
        }
    }

    /// <summary>Corrects the zone and the units in those gaps of the standard's template that are filled.</summary>
    public static void RestateGaps(SegYText text, Relocation moved, string path)
    {
        void Correct(string name, string? value)
        {
            if (value is not null && ValueOf(text, name).Length > 0)
                StandardCards.Template.Write(text, name, value, path);
        }

        string? unit = moved.Unit is { } known ? NameOf(known) : null;
        Correct("Zone", Invariant($"{moved.System.Grid?.Zone}"));
        Correct("MeasurementSystem", unit);
        Correct("CoordinateUnits", unit ?? "SECONDS");
    }

    public static string NameOf(LengthUnit unit) => unit == LengthUnit.Feet ? "FEET" : "METERS";

    private static string ValueOf(SegYText text, string name) =>
        CardTemplate.HasLabel(text, StandardCards.Template[name]) ? StandardCards.Template.Read(text, name) ?? "" : "";

    // Whole statements go, since half a number would be another number.
    private static string Fit(string line) =>
        line.Length <= Width ? line : line[..Math.Max(0, line.LastIndexOf(',', Width))];

    private static bool NamesOther(SegYText text, int card, ReferenceSystem system)
    {
        var words = new SystemWords(SegYCardText.Body(text, card));
        return words.NamesAnything && (!words.Allow(system) || (system.Grid is null && words.NamesProjection));
    }
}
