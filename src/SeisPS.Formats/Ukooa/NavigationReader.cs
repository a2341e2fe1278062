using System.Text;
using SeisPS.Formats.Cards;
using SeisPS.Formats.Detection;
using SeisPS.Formats.Files;
using SeisPS.Formats.Points;

namespace SeisPS.Formats.Ukooa;

internal delegate bool StationFilter(ReadOnlySpan<char> line, double? point);

/// <summary>A reader of any format whose records are those of P1/90.</summary>
internal abstract class NavigationReader(InputFile file, Reporter reporter, Encoding? encoding)
    : CardReader(file, reporter, encoding, UkooaRules.Shared)
{
    /// <summary>The most receiver groups and other records that are held with one shot.</summary>
    public const int MaxRecordsPerShot = 500_000;

    public static SeisFormat[] Formats =>
        [SeisFormat.UkooaP190, SeisFormat.UkooaP184, SeisFormat.IogpP111, SeisFormat.SegP1];

    public abstract SeisFormat Format { get; }

    public static NavigationReader Open(
        string path, Reporter reporter, Encoding? encoding = null, NavigationOptions? options = null)
    {
        var file = InputFile.Open(path);
        var format = (PointFormat)Own(file, () => FormatRegistry.Of(FormatRegistry.Require(file, encoding, Formats)));
        return (NavigationReader)format.Open(file, reporter, encoding, options);
    }

    public sealed override IEnumerable<CardRecord> Records() => Records(picks: null);

    /// <summary>The points and relations in the file's order. A shot comes with all its receiver groups.</summary>
    /// <param name="picks">Chooses records by their line and point, or their shot's.</param>
    public abstract IEnumerable<CardRecord> Records(StationFilter? picks);

    protected SeisException TooManyForOneShot() => UkooaRules.OrphanGroups.At(
        Place, $"more than {MaxRecordsPerShot} groups and records follow one shot; the rest was not read.");
}
