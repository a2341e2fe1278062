using SeisPS.Formats.Cards;
using SeisPS.Formats.Facts;
using SeisPS.Formats.Fid;
using SeisPS.Formats.Files;
using SeisPS.Formats.Geodesy;
using SeisPS.Formats.Points;

namespace SeisPS.Formats.Sps;

public enum SpsPointKind
{
    Source,
    Receiver,
}

/// <summary>An R or S record.</summary>
public class SpsPoint() : CardRecord('R')
{
    public SpsPointKind Kind { get => Id == 'S' ? SpsPointKind.Source : SpsPointKind.Receiver; set => Id = value == SpsPointKind.Source ? 'S' : 'R'; }

    public string? Line { get => Name(Item.Line); set => Set(Item.Line, value); }

    public double? LineNumber { get => Text.LineName.Number(Line); set => SetName(Item.Line, value); }

    /// <summary>Null if the point's name is text, as a permanent marker's may be.</summary>
    public double? Point { get => Number(Item.Point); set => SetName(Item.Point, value); }

    public string? PointName { get => Name(Item.Point); set => Set(Item.Point, value); }

    public int? Index { get => Integer(Item.Index); set => Set(Item.Index, value); }

    public string? Code { get => Name(Item.Code); set => Set(Item.Code, value); }

    /// <summary>In milliseconds.</summary>
    public int? Static { get => Integer(Item.Static); set => Set(Item.Static, value); }

    public double? Depth { get => Number(Item.Depth); set => Set(Item.Depth, value); }

    public int? Datum { get => Integer(Item.Datum); set => Set(Item.Datum, value); }

    /// <summary>In milliseconds.</summary>
    public int? Uphole { get => Integer(Item.Uphole); set => Set(Item.Uphole, value); }

    public double? WaterDepth { get => Number(Item.WaterDepth); set => Set(Item.WaterDepth, value); }

    public double? Easting { get => Number(Item.Easting); set => Set(Item.Easting, value); }

    public double? Northing { get => Number(Item.Northing); set => Set(Item.Northing, value); }

    public double? Elevation { get => Number(Item.Elevation); set => Set(Item.Elevation, value); }

    public int? Day { get => Integer(Item.Day); set => Set(Item.Day, value); }

    public TimeSpan? Time { get => Number(Item.Time) is { } seconds ? TimeSpan.FromSeconds(seconds) : null; set => Set(Item.Time, value?.TotalSeconds); }

    internal override PointLabel Label =>
        new(
            Kind == SpsPointKind.Source ? PointRole.Source : PointRole.Receiver,
            Kind.ToString(),
            Line,
            PointName,
            Track: "");

    internal override string? Lacks => this switch
    {
        { Line: null } => nameof(Line),
        { Easting: null } => nameof(Easting),
        { Northing: null } => nameof(Northing),
        _ => null,
    };
}

/// <summary>An X record: a run of channels of one field record, and the receivers that they stand on.</summary>
public sealed class SpsRelation() : CardRecord('X'), IListable
{
    public string? Tape { get => Name(Item.Tape); set => Set(Item.Tape, value); }

    public int? FieldRecord { get => Integer(Item.FieldRecord); set => Set(Item.FieldRecord, value); }

    public int? RecordIncrement { get => Integer(Item.RecordIncrement); set => Set(Item.RecordIncrement, value); }

    public string? Instrument { get => Name(Item.Instrument); set => Set(Item.Instrument, value); }

    public string? SourceLine { get => Name(Item.SourceLine); set => Set(Item.SourceLine, value); }

    public double? SourcePoint { get => Number(Item.SourcePoint); set => SetName(Item.SourcePoint, value); }

    public int? SourceIndex { get => Integer(Item.SourceIndex); set => Set(Item.SourceIndex, value); }

    public int? FromChannel { get => Integer(Item.FromChannel); set => Set(Item.FromChannel, value); }

    public int? ToChannel { get => Integer(Item.ToChannel); set => Set(Item.ToChannel, value); }

    public int? ChannelIncrement { get => Integer(Item.ChannelIncrement); set => Set(Item.ChannelIncrement, value); }

    public string? ReceiverLine { get => Name(Item.ReceiverLine); set => Set(Item.ReceiverLine, value); }

    public double? FromReceiver { get => Number(Item.FromReceiver); set => SetName(Item.FromReceiver, value); }

    public double? ToReceiver { get => Number(Item.ToReceiver); set => SetName(Item.ToReceiver, value); }

    public int? ReceiverIndex { get => Integer(Item.ReceiverIndex); set => Set(Item.ReceiverIndex, value); }

    public string? SourcePointName { get => Name(Item.SourcePoint); set => Set(Item.SourcePoint, value); }

    public string? FromReceiverName { get => Name(Item.FromReceiver); set => Set(Item.FromReceiver, value); }

    public string? ToReceiverName { get => Name(Item.ToReceiver); set => Set(Item.ToReceiver, value); }

    ListedRecord IListable.ToListed()
    {
        var record = new FidRecord
        {
            FieldRecord = FieldRecord
                ?? throw FileRules.BadArgument.At(Place, "the relation has no field record number."),
            Line = SourceLine,
            ShotPoint = SourcePoint,
            Status = (int)FidStatus.Good,
            Path = Path,
            Row = Row,
        };
        return new ListedRecord(FidOrigin.Relations, record, Tape);
    }
}

/// <summary>A C record.</summary>
public sealed class SpsComment() : CardRecord('C')
{
    /// <summary>All of the comment, also where the row is longer than a record.</summary>
    public string? Text
    {
        get =>
            Name(Item.Text) is var text && text == Layout?[Item.Text]?.ReadText(Stored) && Stored.Length > 80
                ? Stored[1..].Trim()
                : text;
        set
        {
            if (value != Text)
                Stored = Stored[..Math.Min(Stored.Length, 80)];
            if (value != Text)
                Set(Item.Text, value);
        }
    }
}
