using SeisPS.Formats.Text;

namespace SeisPS.Formats.Geodesy;

/// <summary>Angles as the formats spell them. Values are decimal degrees, negative in the south and west.</summary>
internal static class Angle
{
    public const string NorthSouth = "NS";
    public const string EastWest = "EW";
    public const double Radian = Math.PI / 180;
    public const double DegreesPerGrad = 0.9;

    /// <summary>Reads leftwards from the hemisphere letter that ends the text, so that the degrees may have any width.</summary>
    /// <param name="decimals">Of the seconds, or of the grads.</param>
    public static bool TryParse(ReadOnlySpan<char> text, string hemispheres, bool grads, int decimals, bool impliedPoint, out double degrees)
    {
        degrees = double.NaN;
        int side = text.IsEmpty ? -1 : hemispheres.IndexOf(char.ToUpperInvariant(text[^1]));
        if (side < 0 || !TryParseSize(text[..^1], grads, decimals, impliedPoint, out double size) || size > Limit(hemispheres))
            return false;
        degrees = side == 0 ? size : 0 - size;
        return true;
    }

    /// <summary>Decimal degrees, which are spelled as grads are, with the point written or implied.</summary>
    public static bool TryParseDecimal(ReadOnlySpan<char> text, string hemispheres, int decimals, out double degrees)
    {
        bool isRead = TryParse(text, hemispheres, grads: true, decimals, impliedPoint: true, out double asGrads);
        degrees = Math.Round(asGrads / DegreesPerGrad, 10);
        return isRead && Math.Abs(degrees) <= Limit(hemispheres);
    }

    public static string? FormatDecimal(double degrees, string hemispheres, int width, int decimals) =>
        Math.Abs(degrees) <= Limit(hemispheres)
            ? Format(degrees * DegreesPerGrad, hemispheres, grads: true, width, decimals)
            : null;

    /// <summary>An angle without sign or letter.</summary>
    public static bool TryParseSize(ReadOnlySpan<char> text, bool grads, int decimals, bool impliedPoint, out double degrees)
    {
        double unit = impliedPoint && !text.Contains('.') ? Math.Pow(10, decimals) : 1;
        // Where the seconds have no point, one in the text can only belong to grads.
        if (grads || (impliedPoint && unit == 1))
        {
            bool parsed = TextNumber.TryParse(text, out degrees) && degrees >= 0;
            degrees *= DegreesPerGrad / unit;
            return parsed;
        }
        int secondsAt = Math.Max(0, text.Length - decimals - (impliedPoint ? 2 : 3)), minutesAt = Math.Max(0, secondsAt - 2);
        double whole = Part(text[..minutesAt]), minutes = Part(text[minutesAt..secondsAt]), seconds = Part(text[secondsAt..]) / unit;
        degrees = whole + (minutes / 60) + (seconds / 3600);
        // 60 is what a writer makes of 59.999.
        return minutes <= 60 && seconds <= 60 && whole >= 0 && !text[..secondsAt].Contains('.') && text.ContainsAnyInRange('0', '9');
    }

    /// <summary>The angle with its letter, right-justified in the width; null if it is none of this kind.</summary>
    public static string? Format(double degrees, string hemispheres, bool grads, int width, int decimals, bool impliedPoint = false) =>
        Math.Abs(degrees) <= Limit(hemispheres) ? FormatSize(Math.Abs(degrees), grads, decimals, impliedPoint).PadLeft(width - 1) + hemispheres[degrees < 0 ? 1 : 0] : null;

    public static string FormatSize(double degrees, bool grads, int decimals, bool impliedPoint = false)
    {
        long unit = (long)Math.Pow(10, decimals), parts = (long)Math.Round((grads ? degrees / DegreesPerGrad : degrees * 3600) * unit), whole = parts / unit;
        string fraction = (impliedPoint ? "" : ".") + (parts % unit).ToString(CultureInfo.InvariantCulture).PadLeft(decimals, '0');
        return grads ? Invariant($"{whole}{fraction}") : Invariant($"{whole / 3600}{whole / 60 % 60:00}{whole % 60:00}{fraction}");
    }

    /// <summary>A longitude, or a difference of two, within -180 to 180.</summary>
    public static double Wrap(double degrees) => Math.Abs(degrees) <= 180 ? degrees : Math.IEEERemainder(degrees, 360);

    // Longitudes east of 180 are written as such in the Far East of Russia.
    private static double Limit(string hemispheres) => hemispheres == NorthSouth ? 90 : 360;

    private static double Part(ReadOnlySpan<char> text) =>
        !text.ContainsAnyExcept(' ') ? 0 : TextNumber.TryParse(text, out double value) && !text.ContainsAny('-', '+') ? value : double.NaN;
}
