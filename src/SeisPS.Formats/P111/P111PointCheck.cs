using SeisPS.Formats.Cards;
using SeisPS.Formats.Geodesy;
using SeisPS.Formats.Points;
using SeisPS.Formats.Ukooa;

namespace SeisPS.Formats.P111;

internal sealed class P111PointCheck(StationSet set, int file, P111Reader reader, GeometryCheckOptions options)
    : UkooaPointCheck(set, file, reader, options)
{
    // An extent is given to a hundredth of a degree, as a rule.
    private const double Rounding = 0.01;

    private readonly Dictionary<(string, string?, string?, int?, string?), long?> _rows = [];
    private readonly double _tolerance = options.Tolerance
        ?? reader.Reporter.Rules.ToleranceOf(UkooaRules.PositionMismatch);
    private Area? _extent;

    protected override void HeaderChanged() =>
        reader.Reporter.Attempt(reader.Source.Path, () => _extent ??= reader.Definitions.Extent());

    protected override void CheckRecord()
    {
        if (reader.Current is not P111Point point)
        {
            CheckArea(reader[Item.Easting], reader[Item.Northing]);
            return;
        }

        var key = (point.RecordType, point.Line, point.PointName, point.Index, point.Object);
        if (!_rows.TryAdd(key, point.Row))
        {
            Report(
                UkooaRules.DuplicatePoint,
                $"the {point.RecordType} record of {point.ObjectName} for point {point.PointName} of line {point.Line} "
                + $"is already in row {_rows[key]}.");
        }

        var stated = new GeoPoint(reader[Item.Latitude], reader[Item.Longitude]);
        CheckPosition(stated, reader[Item.Easting], reader[Item.Northing]);
        if (point.Geographic is null)
            return;

        if (_extent?.DegreesTo(stated) > Rounding)
        {
            Report(
                P111Rules.Extent,
                $"latitude {stated.Latitude:0.####}, longitude {stated.Longitude:0.####} lies outside {_extent}.");
        }
        if (point is { Wgs84Latitude: { } latitude, Wgs84Longitude: { } longitude })
            CheckShift(stated, new GeoPoint(latitude, longitude));
    }

    private void CheckShift(GeoPoint own, GeoPoint inWgs84)
    {
        if (System?.Datum is not { ToWgs84: { } shift } datum)
            return;

        GeoPoint moved = new DatumChange(datum, Datum.Wgs84, shift, DatumShift.None).Apply(own);
        if (Ellipsoid.Wgs84.Distance(moved, inWgs84) is var misfit && misfit > _tolerance)
        {
            Report(
                UkooaRules.PositionMismatch,
                $"the header's transformation puts the point {misfit:0.0#} m from its position in WGS 84.");
        }
    }
}
