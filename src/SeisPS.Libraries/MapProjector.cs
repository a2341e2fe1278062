using ProjNet.CoordinateSystems;
using ProjNet.CoordinateSystems.Transformations;

namespace SeisPS.Libraries;

/// <summary>One of ProjNET's projections, between degrees and metres. What it cannot compute is NaN.</summary>
internal sealed class MapProjector
{
    private readonly MathTransform _forward;
    private readonly MathTransform _inverse;

    private MapProjector(ProjectedCoordinateSystem system)
    {
        var factory = new CoordinateTransformationFactory();
        _forward = factory.CreateFromCoordinateSystems(system.GeographicCoordinateSystem, system).MathTransform;
        _inverse = factory.CreateFromCoordinateSystems(system, system.GeographicCoordinateSystem).MathTransform;
    }

    /// <summary>Throws <see cref="FormatException"/> if ProjNET lacks the projection or refuses its parameters.</summary>
    /// <param name="name">The projection's name in WKT.</param>
    public static MapProjector Create(string name, double semiMajorAxis, double inverseFlattening, IEnumerable<KeyValuePair<string, double>> parameters)
    {
        try
        {
            var factory = new CoordinateSystemFactory();
            HorizontalDatum datum = factory.CreateHorizontalDatum("datum", DatumType.HD_Geocentric, factory.CreateFlattenedSphere("spheroid", semiMajorAxis, inverseFlattening, LinearUnit.Metre), null);
            GeographicCoordinateSystem geographic = factory.CreateGeographicCoordinateSystem(
                "geographic", AngularUnit.Degrees, datum, PrimeMeridian.Greenwich, new AxisInfo("Lon", AxisOrientationEnum.East), new AxisInfo("Lat", AxisOrientationEnum.North));
            IProjection projection = factory.CreateProjection(name, name, [.. parameters.Select(parameter => new ProjectionParameter(parameter.Key, parameter.Value))]);
            return new MapProjector(factory.CreateProjectedCoordinateSystem(
                name, geographic, projection, LinearUnit.Metre, new AxisInfo("E", AxisOrientationEnum.East), new AxisInfo("N", AxisOrientationEnum.North)));
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException or System.Reflection.TargetInvocationException)
        {
            throw new FormatException((error.InnerException ?? error).Message, error);
        }
    }

    public (double X, double Y) Forward(double longitude, double latitude) => Run(_forward, longitude, latitude);

    public (double Longitude, double Latitude) Inverse(double x, double y) => Run(_inverse, x, y);

    private static (double, double) Run(MathTransform transform, double first, double second)
    {
        try
        {
            transform.Transform(ref first, ref second);
            return (first, second);
        }
        catch (Exception error) when (error is ArgumentException or ArithmeticException or InvalidOperationException)
        {
            return (double.NaN, double.NaN);
        }
    }
}
