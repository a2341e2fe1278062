using SeisPS.Formats.Files;
using SeisPS.Formats.Points;
using SeisPS.Formats.Text;

namespace SeisPS.Formats.SegY;

// What SEG-Y has no field for. It is there if the file declares spare fields, or a header map names it.
public sealed partial class SegYTrace
{
    // Without a place in the header, these three are kept here, for a conversion to a format that has one.
    public override string? SourceLine
    {
        get => NameIn(nameof(SourceLine)) ?? base.SourceLine ?? Layout.StationLine;
        set => base.SourceLine = TryPutName(nameof(SourceLine), value) || value == Layout.StationLine ? null : value;
    }

    public override string? ReceiverLine
    {
        get => NameIn(nameof(ReceiverLine)) ?? base.ReceiverLine ?? (ReceiverPoint is null ? null : Layout.StationLine);
        set =>
            base.ReceiverLine = TryPutName(nameof(ReceiverLine), value) || value == Layout.StationLine ? null : value;
    }

    public override double? ReceiverPoint
    {
        get => NotZero(nameof(ReceiverPoint)) ?? base.ReceiverPoint;
        set => base.ReceiverPoint = TryPut(nameof(ReceiverPoint), value) ? null : value;
    }

    /// <summary>SEG-D's code.</summary>
    public int? SensorType { get => (int?)Extra(nameof(SensorType)); set => Put(nameof(SensorType), value); }

    public int? ChannelSet { get => (int?)NotZero(nameof(ChannelSet)); set => Put(nameof(ChannelSet), value); }

    public int? SensorState { get => (int?)Extra(nameof(SensorState)); set => Put(nameof(SensorState), value); }

    /// <summary>Degrees.</summary>
    public double? Inclination
    {
        get => HasSpareInclination ? SpareFields.InclinationOf(Extra(nameof(Inclination))) : Extra(nameof(Inclination));
        set => Put(nameof(Inclination), HasSpareInclination ? SpareFields.StoredInclination(value) : value);
    }

    private bool HasSpareInclination => ExtraField(nameof(Inclination)) is { IsSpare: true };

    /// <summary>Whether a property of this class shows the field in full.</summary>
    internal static bool Shows(SegYField field) =>
        field.IsSpare || field.Name.ToUpperInvariant() is "SOURCELINE" or "RECEIVERLINE" or "RECEIVERPOINT";

    /// <summary>
    /// Throws if a value was set that the header has no place for, and that writing the header would lose.
    /// </summary>
    internal void RequireStored()
    {
        if ((base.SourceLine is not null
            ? nameof(SourceLine)
            : base.ReceiverLine is not null
                ? nameof(ReceiverLine)
                : base.ReceiverPoint is not null ? nameof(ReceiverPoint) : null) is { } name)
        {
            throw NoPlaceFor(name);
        }
    }

    private SeisException NoPlaceFor(string name) =>
        FileRules.DoesNotFit.At(
            Place, $"the trace headers of this file have no place for {name}.", "Give it one with -HeaderMap.");

    private SegYField? ExtraField(string name)
    {
        IReadOnlyList<SegYField> fields = Layout.Traces.Extra;
        for (int i = 0; i < fields.Count; i++)
        {
            if (fields[i].Name.Equals(name, StringComparison.OrdinalIgnoreCase))
                return fields[i];
        }
        return null;
    }

    private double? Extra(string name) => ExtraField(name)?.Read(_header, Layout.Order);

    private double? NotZero(string name) => Extra(name) is not 0 and { } value ? value : null;

    private string? NameIn(string name) => NotZero(name) is { } value ? TextNumber.Format(value) : null;

    private void Put(string name, double? value)
    {
        if (!TryPut(name, value) && value is not null)
            throw NoPlaceFor(name);
    }

    private bool TryPut(string name, double? value)
    {
        if (ExtraField(name) is not { } field)
            return false;
        Write(field, value ?? 0);
        return true;
    }

    private bool TryPutName(string name, string? value) => ExtraField(name) is { } field && TryPut(
        name,
        string.IsNullOrWhiteSpace(value)
            ? null
            : LineName.BareNumber(value)
                ?? throw FileRules.DoesNotFit.At(
                    Place, $"'{value}' does not fit {field.Stored}, which holds a number."));
}
