using System.Collections;
using SeisPS.Formats.Cards;
using SeisPS.Formats.Files;
using SeisPS.Formats.Geodesy;
using SeisPS.Formats.Sps;
using SeisPS.Formats.Text;
using SeisPS.Formats.Translation;
using SeisPS.Formats.Ukooa;
using SeisPS.Survey.Coordinates;

namespace SeisPS.Commands;

[Cmdlet(VerbsData.Convert, "SeisCoordinate")]
[OutputType(typeof(SpsPoint), typeof(UkooaPoint), typeof(UkooaReceiver), typeof(PSObject))]
public sealed class ConvertSeisCoordinateCommand : SeisCmdlet
{
    private CoordinateConverter? _converter;
    private long _count;

    [Parameter(Mandatory = true, ValueFromPipeline = true)]
    public PSObject? InputObject { get; set; }

    [Parameter(Position = 0)]
    [ValidateNotNullOrEmpty]
    public string? To { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? From { get; set; }

    [Parameter]
    [ValidateCount(3, 7)]
    public double[]? Shift { get; set; }

    [Parameter]
    [ValidateSet("PositionVector", "CoordinateFrame")]
    public string Convention { get; set; } = "PositionVector";

    [Parameter]
    public SwitchParameter UseGeographic { get; set; }

    private protected override void Begin()
    {
        if (Shift is not null && (Shift.Length is not (3 or 7) || To is null || !Shift.All(value => Math.Abs(value) < 10_000)))
            throw FileRules.BadArgument.At(Place.Nowhere, "-Shift takes DX, DY and DZ in metres, perhaps RX, RY and RZ in arc seconds and the scale in parts per million, and needs -To.");
        DatumShift? shift = Shift is null ? null : DatumShift.Of(Shift);
        if (Convention.Equals("CoordinateFrame", StringComparison.OrdinalIgnoreCase))
            shift = shift?.WithRotationsNegated();
        _converter = new CoordinateConverter(
            GeometryArguments.System(From), GeometryArguments.System(To), shift, UseGeographic, Projection.All, Reporter);
    }

    private protected override void Process()
    {
        foreach (object item in InputObject?.BaseObject as IList ?? new[] { InputObject })
        {
            _count++;
            try
            {
                if (_converter is not null && item is not null && Convert(PSObject.AsPSObject(item), _converter) is { } converted)
                    WriteObject(converted);
            }
            // A fault of one point lets the others go on; one of the whole system would repeat for every point.
            catch (SeisException error) when (error.Finding.Source != CoordinateRules.UnknownSystem && error.Finding.Source != CoordinateRules.UnknownShift)
            {
                Reporter.Report(error);
            }
        }
    }

    private static PSObject With(PSObject target, params ReadOnlySpan<(string Name, double? Value)> values)
    {
        foreach ((string name, double? value) in values)
            target.Properties.Add(new PSNoteProperty(name, value));
        return target;
    }

    private object? Convert(PSObject item, CoordinateConverter converter)
    {
        if (item.BaseObject is CardRecord record)
        {
            (CardRecord copy, Position? position) = converter.Convert(record);
            if (copy is UkooaPoint || position is not { Geographic: var at })
                return copy;
            PSObject located = With(PSObject.AsPSObject(copy), ("Latitude", at.Latitude), ("Longitude", at.Longitude));
            located.TypeNames.Insert(0, "SeisPS.LocatedPoint");
            return located;
        }
        LooseRow row = PipedRow.From(item, _count);
        if (row.IsBlank)
            return null;
        GeoPoint? stated = (row.Number("Latitude"), row.Number("Longitude")) is ({ } latitude, { } longitude) ? new GeoPoint(latitude, longitude) : null;
        (GeoPoint found, (double Easting, double Northing)? grid) = converter.Convert(stated, row.Number("Easting"), row.Number("Northing"), row.Place);
        var made = new PSObject();
        foreach (string name in row.Names)
            made.Properties.Add(new PSNoteProperty(name, row[name]));
        return With(grid is null ? made : With(made, ("Easting", grid?.Easting), ("Northing", grid?.Northing)), ("Latitude", found.Latitude), ("Longitude", found.Longitude));
    }
}
