using System.Text.RegularExpressions;
using SeisPS.Formats.Text;
using SeisPS.Formats.Traces;

namespace SeisPS.Formats.Geodesy;

/// <summary>Reads the values of geodetic header records, which real files often move off their columns. Null is unreadable.</summary>
internal static partial class HeaderValues
{
    /// <summary>The numbers of a text that holds nothing else. A minus sign may touch the number before it.</summary>
    public static double[]? Numbers(string text) =>
        NumberList().Match(text) is { Success: true } match ? [.. match.Groups[1].Captures.Select(number => Parse(number.Value))] : null;

    public static double? Number(string text) => Numbers(text) is [double only] ? only : null;

    public static double? FirstInteger(string? text) => Digits().Match(text ?? "") is { Success: true } match ? Parse(match.Value) : null;

    /// <summary>Angles that each end in a hemisphere letter, with that letter.</summary>
    public static (double Degrees, char Letter)[]? Angles(string text, bool grads)
    {
        if (AngleList().Match(text) is not { Success: true } match)
            return null;
        var angles = new List<(double, char)>();
        foreach ((Capture size, Capture letter) in match.Groups[1].Captures.Zip(match.Groups[2].Captures))
        {
            char side = char.ToUpperInvariant(letter.Value[0]);
            if (Size(size.Value, grads) is not { } degrees || degrees > (side is 'N' or 'S' ? 90 : 360))
                return null;
            angles.Add((side is 'S' or 'W' ? 0 - degrees : degrees, side));
        }
        return [.. angles];
    }

    /// <summary>Latitudes and longitudes in turn.</summary>
    public static GeoPoint[]? Points(string text, bool grads) =>
        Angles(text, grads) is { } angles && angles.Length % 2 == 0 && angles.Chunk(2).All(pair => pair is [(_, 'N' or 'S'), (_, 'E' or 'W')])
            ? [.. angles.Chunk(2).Select(pair => new GeoPoint(pair[0].Degrees, Angle.Wrap(pair[1].Degrees)))]
            : null;

    /// <summary>dddmmss.sss with any number of decimals, or whole degrees alone.</summary>
    public static double? Size(string text, bool grads)
    {
        text = text.Trim();
        int point = text.IndexOf('.');
        if (!grads && point < 0 && text.Length <= 3)
            return Number(text);
        // 75.5 may be degrees or seconds, and is neither as the standards write them.
        if (!grads && point is >= 0 and < 4 && Number(text) != 0)
            return null;
        return Angle.TryParseSize(point < 0 ? text + "." : text, grads, point < 0 ? 0 : text.Length - point - 1, impliedPoint: false, out double degrees) ? degrees : null;
    }

    /// <summary>S300000.000E is a bearing of 150 degrees.</summary>
    public static double? QuadrantBearing(string text, bool grads) =>
        text.ToUpperInvariant() is ['N' or 'S', .. var middle, 'E' or 'W'] upper && Size(middle, grads) is <= 90 and double size
            ? (upper[0], upper[^1]) switch { ('N', 'E') => size, ('S', 'E') => 180 - size, ('S', _) => 180 + size, _ => 360 - size }
            : null;

    /// <summary>An easting and a northing, each perhaps with its letter.</summary>
    public static (double Easting, double Northing)? GridPoint(string text)
    {
        if (GridPair().Match(text.ToUpperInvariant()) is not { Success: true } match)
            return null;
        (double first, double second) = (Parse(match.Groups[1].Value), Parse(match.Groups[3].Value));
        return (match.Groups[2].Value, match.Groups[4].Value) switch
        {
            ("N" or "S", "E" or "W") => (second, first),
            ("E" or "W" or "", "N" or "S" or "") => (first, second),
            _ => null,
        };
    }

    /// <summary>Three or seven parameters: in their columns, where they may touch, or else apart.</summary>
    public static DatumShift? Shift(string data, ReadOnlySpan<int> widths)
    {
        if (Numbers(data.TrimEnd().TrimEnd(';')) is { Length: 3 or 7 } apart)
            return DatumShift.Of(apart);
        var values = new List<double>();
        ReadOnlySpan<char> rest = data.TrimEnd().TrimEnd(';');
        foreach (int width in widths)
        {
            if (rest.IsEmpty || !TextNumber.TryParse(rest[..Math.Min(width, rest.Length)], out double value))
                break;
            values.Add(value);
            rest = rest[Math.Min(width, rest.Length)..];
        }
        return values.Count is 3 or 7 && rest.IsEmpty ? DatumShift.Of(values) : null;
    }

    /// <summary>Datum name, spheroid name, semi-major axis and inverse flattening.</summary>
    public static (string? Datum, string? Spheroid, double? Axis, double? InverseFlattening) DatumParts(string data)
    {
        data = data.TrimEnd().TrimEnd(';');
        Match figure = Figure().Match(data);
        string names = (figure.Success ? data[..figure.Index] : data).TrimEnd(' ', ',');
        string[] parts = names.Contains(',') ? names.Split(',') : Gap().Split(names.Trim(), 2);
        if (parts.Length == 1 && names.Length > 12)
            parts = [names[..12], names[12..]];
        string? Part(int index) => parts.ElementAtOrDefault(index)?.Trim() is { Length: > 0 } part ? part : null;
        return (Part(0), Part(1), figure.Success ? Parse(figure.Groups[1].Value) : null, figure.Success ? Parse(figure.Groups[2].Value) : null);
    }

    /// <summary>The code, name and factor of H2000 or H2001, as far as they are there.</summary>
    public static (int? Code, string? Name, double? Factor) UnitParts(string text)
    {
        Match match = UnitRecord().Match(text);
        return (match.Groups[1].Success ? match.Groups[1].Value[0] - '0' : null, match.Groups[2].Value.Trim() is { Length: > 0 } name ? name : null, Number(match.Groups[3].Value));
    }

    /// <summary>Metres a unit, for the names that leave no doubt. Plain feet do: there are several.</summary>
    public static double? UnitFactor(string? name) =>
        Ellipsoid.Simplify(name) switch
        {
            "M" or "М" or "METRE" or "METRES" or "METER" or "METERS" or "МЕТР" or "МЕТРЫ" => 1,
            var text
                when text.StartsWith("INT", StringComparison.Ordinal)
                    && text.Contains("MET", StringComparison.Ordinal) => 1,
            var text
                when !text.Contains("FEET", StringComparison.Ordinal)
                    && !text.Contains("FOOT", StringComparison.Ordinal) => null,
            var text when text.StartsWith("INT", StringComparison.Ordinal) => Positions.MetresInFoot,
            var text
                when text.StartsWith("US", StringComparison.Ordinal)
                    || text.StartsWith("AMERICAN", StringComparison.Ordinal) => Positions.MetresInUsFoot,
            _ => null,
        };

    private static double Parse(string number) => double.Parse(number, CultureInfo.InvariantCulture);

    [GeneratedRegex(@"^(?:[ ,]*((?>[-+]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)))(?![0-9.]))+[ ,]*$")]
    private static partial Regex NumberList();

    [GeneratedRegex("[0-9]{1,9}")]
    private static partial Regex Digits();

    [GeneratedRegex(@"^(?:(?>[ ,]*)((?>[0-9 .]+))([NSEWnsew]))+[ ,]*$")]
    private static partial Regex AngleList();

    [GeneratedRegex(@"^ *(?>(-?[0-9]+\.?[0-9]*))(?> *)([NSEW]?)[ ,]*(-?[0-9]+\.?[0-9]*) *([NSEW]?) *$")]
    private static partial Regex GridPair();

    [GeneratedRegex(@"([0-9]{7}(?:\.[0-9]{0,4}?)?)[ ,]*([0-9]{3}(?:\.[0-9]*)?) *$")]
    private static partial Regex Figure();

    [GeneratedRegex(" {2,}")]
    private static partial Regex Gap();

    [GeneratedRegex(@"^([0-9](?![0-9.]))?(.*?)([0-9]*\.[0-9]+|(?<= )[0-9]+)?$")]
    private static partial Regex UnitRecord();
}
