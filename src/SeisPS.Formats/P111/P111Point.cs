using System.Collections.ObjectModel;
using SeisPS.Formats.Cards;
using SeisPS.Formats.Points;
using SeisPS.Formats.Ukooa;

namespace SeisPS.Formats.P111;

/// <summary>A position of P1/11: a point of P1/90 with what only P1/11 has. Depths and heights are in metres.</summary>
public sealed class P111Point : UkooaPoint
{
    internal P111Point()
    {
    }

    /// <summary>S1 for the source that fired, P1 for any other object, N1 for a point of the preplot.</summary>
    public string RecordType { get; internal init; } = "";

    /// <summary>The short name of what was positioned.</summary>
    public string? ObjectName { get; set; }

    public string? PreplotLine { get; set; }

    public double? PreplotPoint { get; set; }

    public int? Index { get => Integer(Item.Index); set => Set(Item.Index, value); }

    public DateTime? TimeUtc { get; set; }

    /// <summary>Of the object itself, below the surface.</summary>
    public double? Depth { get => Number(Item.Depth); set => Set(Item.Depth, value); }

    public double? Elevation { get; set; }

    /// <summary>In the file's third system, where that is on WGS 84.</summary>
    public double? Wgs84Latitude { get; set; }

    public double? Wgs84Longitude { get; set; }

    /// <summary>The writer's further values by their names, each a number in its own unit, or text.</summary>
    public IReadOnlyDictionary<string, object> Extensions { get; internal init; } =
        ReadOnlyDictionary<string, object>.Empty;

    /// <summary>The number of the object, by which its positions are told from those of others.</summary>
    internal string? Object { get; init; }

    internal override PointLabel Label => base.Label with { Track = $"{RecordType}/{Object}" };

    internal override CardRecord ForCards(DroppedValues dropped)
    {
        dropped.Note(this, Item.Depth);
        dropped.Note(nameof(Index), Index > 1);
        NoteOwnValues(dropped);
        var plain = (P111Point)MemberwiseCopy();
        (plain.Index, plain.Depth, plain.Time) = (null, null, WholeSeconds);
        return plain;
    }

    internal override void NoteOwnValues(DroppedValues dropped)
    {
        dropped.Note("fractions of a second", Time != WholeSeconds);
        dropped.Note("the names of objects", ObjectName is not null);
        dropped.Note("the preplot's line and point", (PreplotLine ?? Line) != Line || (PreplotPoint ?? Point) != Point);
        dropped.Note(nameof(Elevation), Elevation is not null && Elevation != WaterDepth);
        foreach (string name in Extensions.Keys)
            dropped.Note(name, isThere: true);
    }
}
