using System.Collections;
using SeisPS.Formats.Cards;
using SeisPS.Formats.Files;
using SeisPS.Formats.Geodesy;
using SeisPS.Formats.Points;
using SeisPS.Formats.Samples;
using SeisPS.Formats.Sps;
using SeisPS.Formats.Text;
using SeisPS.Formats.Translation;
using SeisPS.Formats.Ukooa;
using SeisPS.Survey.Coordinates;

namespace SeisPS.Commands;

[Cmdlet(VerbsData.Convert, "SeisCoordinate")]
[OutputType(typeof(SpsPoint), typeof(UkooaPoint), typeof(UkooaReceiver), typeof(SeisTrace), typeof(PSObject))]
public sealed class ConvertSeisCoordinateCommand : SeisCmdlet
{
    private CoordinateRoutes? _routes;
    private CoordinateConverter? _records;
    private TraceRelocator? _traces;
    private PipedRows? _rows;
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
        var options = new CoordinateOptions(Projection.All)
        {
            From = LoadSystem(From),
            To = LoadSystem(To),
            Shift = shift,
            PrefersGeographic = UseGeographic,
        };
        _routes = new CoordinateRoutes(options, Reporter);
    }

    private protected override void Process()
    {
        if (_routes is null || InputObject is null)
            return;
        if (InputObject.BaseObject is not IList list)
        {
            Convert(InputObject, _routes);
            return;
        }

        foreach (object item in list.OfType<object>())
            Convert(PSObject.AsPSObject(item), _routes);
    }

    private protected override void End() => _rows?.Finish();

    // A fault of the whole system would repeat for every point.
    private static bool IsOfOnePoint(SeisException error) =>
        error.Finding.Source != CoordinateRules.UnknownSystem && error.Finding.Source != CoordinateRules.UnknownShift;

    private static PSObject With(PSObject target, params IEnumerable<(string Name, object? Value)> values)
    {
        foreach ((string name, object? value) in values)
            target.Properties.Add(new PSNoteProperty(name, value));
        return target;
    }

    private static object Convert(CardRecord record, CoordinateConverter converter)
    {
        (CardRecord copy, Position? position) = converter.Convert(record);
        if (copy is UkooaPoint or LocatedPoint || position is not { Geographic: var at })
            return copy;

        PSObject located = With(PSObject.AsPSObject(copy), ("Latitude", at.Latitude), ("Longitude", at.Longitude));
        located.TypeNames.Insert(0, "SeisPS.LocatedPoint");
        return located;
    }

    private static object Convert(LooseRow row, RowLocator locator) => With(new PSObject(), locator.Convert(row));

    private void Convert(PSObject item, CoordinateRoutes routes)
    {
        _count++;
        if (item.BaseObject is CardRecord or SeisTrace)
            _rows?.Flush();
        switch (item.BaseObject)
        {
            case CardRecord record:
                WritePoint(record, _records ??= new CoordinateConverter(routes, Reporter), Convert);
                break;
            case SeisTrace trace:
                WriteObject((_traces ??= new TraceRelocator(routes, Reporter)).Convert(trace));
                break;
            default:
                (_rows ??= RowsFor(new RowLocator(routes))).Add(item, _count);
                break;
        }
    }

    private PipedRows RowsFor(RowLocator locator) =>
        new(row => WritePoint(row, locator, Convert), Reporter);

    private void WritePoint<TPoint, TBy>(TPoint point, TBy converter, Func<TPoint, TBy, object> convert)
    {
        try
        {
            WriteObject(convert(point, converter));
        }
        catch (SeisException error) when (IsOfOnePoint(error))
        {
            Reporter.Report(error);
        }
    }
}
