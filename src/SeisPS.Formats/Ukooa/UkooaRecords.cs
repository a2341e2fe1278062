using SeisPS.Formats.Cards;
using SeisPS.Formats.Facts;
using SeisPS.Formats.Geodesy;
using SeisPS.Formats.Points;

namespace SeisPS.Formats.Ukooa;

/// <summary>What a point record locates, in the order of its letters: S, G, Q, A, T, C, V, E and Z.</summary>
public enum UkooaPointKind
{
    Source,
    Receiver,
    BinCentre,
    Antenna,
    Tailbuoy,
    Midpoint,
    Vessel,
    EchoSounder,
    Other,
}

/// <summary>A point record of P1/90, of type 1 or 2, or a record of P1/84 or SEG-P1.</summary>
public class UkooaPoint() : CardRecord('S')
{
    /// <summary>SEG-P1 has no kinds; its points count as sources.</summary>
    public UkooaPointKind Kind
    {
        get => (UkooaPointKind)Math.Max(0, UkooaLayout.PointIds.IndexOf(Id));
        set => Id = value == Kind ? Id : UkooaLayout.PointIds[(int)value];
    }

    public string? Line { get => Name(Item.Line); set => Set(Item.Line, value); }

    public double? LineNumber { get => Text.LineName.Number(Line); set => SetName(Item.Line, value); }

    public double? Point { get => Number(Item.Point); set => SetName(Item.Point, value); }

    public string? PointName { get => Name(Item.Point); set => Set(Item.Point, value); }

    public string? VesselId { get => Name(Item.VesselId); set => Set(Item.VesselId, value); }

    public string? SourceId { get => Name(Item.SourceId); set => Set(Item.SourceId, value); }

    public string? OtherId { get => Name(Item.OtherId); set => Set(Item.OtherId, value); }

    public double? Latitude { get => Number(Item.Latitude); set => Set(Item.Latitude, value); }

    public double? Longitude { get => Number(Item.Longitude); set => Set(Item.Longitude, value); }

    public double? Easting { get => Number(Item.Easting); set => Set(Item.Easting, value); }

    public double? Northing { get => Number(Item.Northing); set => Set(Item.Northing, value); }

    /// <summary>On land, the elevation.</summary>
    public double? WaterDepth { get => Number(Item.WaterDepth); set => Set(Item.WaterDepth, value); }

    public int? Day { get => Integer(Item.Day); set => Set(Item.Day, value); }

    public TimeSpan? Time { get => Number(Item.Time) is { } seconds ? TimeSpan.FromSeconds(seconds) : null; set => Set(Item.Time, value?.TotalSeconds); }

    /// <summary>How many receiver groups follow the shot.</summary>
    public int ReceiverCount => Groups?.Count ?? 0;

    public double? EastOffset { get => Number(Item.EastOffset); set => Set(Item.EastOffset, value); }

    public double? NorthOffset { get => Number(Item.NorthOffset); set => Set(Item.NorthOffset, value); }

    public string? ReferenceName { get => Name(Item.ReferenceName); set => Set(Item.ReferenceName, value); }

    public double? ReferenceLatitude { get => Number(Item.ReferenceLatitude); set => Set(Item.ReferenceLatitude, value); }

    public double? ReferenceLongitude { get => Number(Item.ReferenceLongitude); set => Set(Item.ReferenceLongitude, value); }

    public string? Reshoot { get => Name(Item.Reshoot); set => Set(Item.Reshoot, value); }

    /// <summary>The two digits that SEG-P1 has.</summary>
    public int? Year { get => Integer(Item.Year); set => Set(Item.Year, value); }

    internal List<UkooaReceiver>? Groups { get; set; }

    /// <summary>The row of the S record before this one, if it is another kind.</summary>
    internal long? ShotRow { get; set; }

    internal bool IsTownship => Layout is null ? EastOffset is not null || ReferenceName is not null : Layout.Mark is not null;

    internal override PointLabel Label =>
        new(UkooaLayout.RoleOf(Id), Kind.ToString(), Line, PointName, Track: $"{Id}{VesselId}/{SourceId}/{OtherId}");

    internal override string? Lacks
    {
        get
        {
            bool hasPosition = IsTownship || Grid is not null || Geographic is not null;
            return Line is null ? nameof(Line) : hasPosition ? null : "position";
        }
    }

    /// <summary>The shot's receiver groups. Changes to them are written with the shot.</summary>
    public UkooaReceiver[] GetReceivers() => [.. Groups ?? []];

    /// <summary>
    /// The groups with their channels: the group numbers, or where each streamer starts its numbers anew, a count
    /// through the streamers in their order.
    /// </summary>
    internal IEnumerable<(int Channel, UkooaReceiver Group)> Channels() =>
        Groups is null ? []
        : Groups.DistinctBy(group => group.Group).Count() == Groups.Count || Groups.All(group => group.Streamer == Groups[0].Streamer) ? Groups.Select(group => (group.Group ?? 0, group))
        : Groups.OrderBy(group => group.Streamer, StringComparer.Ordinal).ThenBy(group => group.Group).Select((group, index) => (index + 1, group));

    internal override IEnumerable<(int Channel, CardRecord Group)> TowedGroups() =>
        Channels().Select(entry => (entry.Channel, (CardRecord)entry.Group));

    internal TimeSpan? WholeSeconds => Time is { } time ? TimeSpan.FromSeconds(Math.Floor(time.TotalSeconds)) : null;

    /// <summary>Notes the values that neither P1/90 nor SPS has a field for.</summary>
    internal virtual void NoteOwnValues(DroppedValues dropped)
    {
    }

    /// <summary>Sets latitude and longitude, which in a township record are those of its reference point.</summary>
    internal void MoveTo(GeoPoint position)
    {
        Set(IsTownship ? Item.ReferenceLatitude : Item.Latitude, position.Latitude);
        Set(IsTownship ? Item.ReferenceLongitude : Item.Longitude, position.Longitude);
    }

    internal override CardRecord Copy()
    {
        var copy = (UkooaPoint)base.Copy();
        copy.Groups = Groups?.ConvertAll(group => (UkooaReceiver)group.Copy());
        copy.Groups?.ForEach(group => group.Shot = copy);
        return copy;
    }
}

/// <summary>One of the up to three groups of an R record, which belongs to the shot before it.</summary>
public sealed class UkooaReceiver() : CardRecord('R')
{
    public string? Line => Shot?.Line;

    public double? Point => Shot?.Point;

    public int? Group { get => Integer(Item.Group); set => Set(Item.Group, value); }

    /// <summary>1 to 9, then letters.</summary>
    public string? Streamer { get => Name(Item.Streamer); set => Set(Item.Streamer, value); }

    public double? Easting { get => Number(Item.Easting); set => Set(Item.Easting, value); }

    public double? Northing { get => Number(Item.Northing); set => Set(Item.Northing, value); }

    public double? Depth { get => Number(Item.Depth); set => Set(Item.Depth, value); }

    internal UkooaPoint? Shot { get; set; }

    /// <summary>Which of its row's groups this is, from 0, and how many the row has.</summary>
    internal (int Slot, int Count) InRow { get; set; }

    internal override PointLabel Label =>
        new(PointRole.Receiver, nameof(PointRole.Receiver), Line, Group?.ToString(CultureInfo.InvariantCulture), Track: null);
}

/// <summary>An X record of a land survey: a run of channels of one shot, and the receiver groups that they stand on.</summary>
public sealed class UkooaRelation() : CardRecord('X')
{
    public string? SourceLine { get => Name(Item.SourceLine); set => Set(Item.SourceLine, value); }

    public double? SourcePoint { get => Number(Item.SourcePoint); set => SetName(Item.SourcePoint, value); }

    public int? FromChannel { get => Integer(Item.FromChannel); set => Set(Item.FromChannel, value); }

    public int? ToChannel { get => Integer(Item.ToChannel); set => Set(Item.ToChannel, value); }

    public string? ReceiverLine { get => Name(Item.ReceiverLine); set => Set(Item.ReceiverLine, value); }

    public double? FromReceiver { get => Number(Item.FromReceiver); set => SetName(Item.FromReceiver, value); }

    public double? ToReceiver { get => Number(Item.ToReceiver); set => SetName(Item.ToReceiver, value); }

    public string? SourcePointName { get => Name(Item.SourcePoint); set => Set(Item.SourcePoint, value); }

    public string? FromReceiverName { get => Name(Item.FromReceiver); set => Set(Item.FromReceiver, value); }

    public string? ToReceiverName { get => Name(Item.ToReceiver); set => Set(Item.ToReceiver, value); }
}
