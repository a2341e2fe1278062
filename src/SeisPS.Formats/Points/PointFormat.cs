using System.Text;
using SeisPS.Formats.Cards;
using SeisPS.Formats.Detection;
using SeisPS.Formats.Facts;
using SeisPS.Formats.Files;

namespace SeisPS.Formats.Points;

/// <summary>What the positions of a format are to a survey.</summary>
internal enum PointUse
{
    /// <summary>The field crew's stations, which relations tie to record numbers.</summary>
    Field,

    /// <summary>The final positions, under a header that defines their system.</summary>
    PostPlot,

    /// <summary>Positions whose system and units stand only in prose, so that nothing is compared with them.</summary>
    Unreferenced,
}

/// <summary>A format that holds the points of a survey, and perhaps its relations.</summary>
internal abstract class PointFormat(FormatInfo info) : FileFormat(info)
{
    public static SeisFormat[] Ids =>
        [.. FormatRegistry.All.OfType<PointFormat>().Select(format => format.Info.Id).Order()];

    public abstract PointUse Use { get; }

    public abstract CardRules Rules { get; }

    /// <summary>Whether rows that start with X are relations that SeisPS reads.</summary>
    public virtual bool HasRelations => true;

    /// <summary>The letter of a receiver station's record.</summary>
    public abstract char ReceiverId { get; }

    /// <summary>The letters of the records that locate one point.</summary>
    public abstract string PointIds { get; }

    /// <summary>Whether a line's name is whole, with its owner prefix.</summary>
    public abstract bool HoldsFullNames { get; }

    /// <summary>A reader that owns the file.</summary>
    /// <param name="options">Of a type that one format declares, and that the others pass over.</param>
    public abstract CardReader Open(InputFile file, Reporter reporter, Encoding? encoding, object? options);

    public abstract PointRole RoleOf(char id);

    public virtual string? RevisionOf(CardHeader header) => null;

    public override void Inspect(Inspection inspection) => GeometryFacts.Read(inspection, this);

    public abstract PointCheck NewPointCheck(StationSet set, int file, CardReader reader, GeometryCheckOptions options);

    /// <summary>Checks one header block against the format's own standard.</summary>
    public abstract void CheckHeader(
        CardHeader header, CardSource source, GeometryCheckOptions options, Reporter reporter);

    /// <summary>Checks the stations of a set once all are known.</summary>
    public virtual void CheckStations(StationSet set, Reporter reporter)
    {
    }
}
