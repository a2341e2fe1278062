using System.Text.RegularExpressions;
using SeisPS.Formats.Cards;
using SeisPS.Formats.Facts;
using SeisPS.Formats.Geodesy;
using SeisPS.Formats.Text;

namespace SeisPS.Formats.Points;

/// <summary>What the header of an SPS or P1/90 file says that other files say too.</summary>
internal static partial class HeaderFacts
{
    public static Frame FrameOf(CardHeader header)
    {
        HeaderGeodesy geodesy = header.Geodesy;
        return new Frame(SpotOf(header, header.Codes.Projection), SpotOf(header, header.Codes.Unit))
        {
            System = geodesy.Likeliest,
            Unit = geodesy.UnitFactor,
        };
    }

    public static IEnumerable<Statement?> Of(CardHeader header)
    {
        if (header.SurveyCodes is not { } codes)
            return [];

        return
        [
            Name(header, Topic.Area, header.Codes.Survey),
            Name(header, Topic.Client, codes.Client),
            Name(header, Topic.Contractor, codes.Contractor),
            Statement.OfDays(Topic.SurveyDays, SpotOf(header, codes.Dates), header.Given(codes.Dates)),
            Clock(header, codes.Clock),
            .. header.RecordingFacts,
        ];
    }

    public static Spot SpotOf(CardHeader header, string code) => Spot.At(code, header.PlaceOf(code));

    private static Statement? Name(CardHeader header, Topic topic, string code) =>
        Statement.OfName(topic, SpotOf(header, code), header.Given(code));

    private static Statement? Clock(CardHeader header, string code)
    {
        if (header.Given(code) is not { } text || ClockOffset().Match(text) is not { Success: true } match)
            return null;

        double Part(string name) => LineName.Number(match.Groups[name].Value) ?? 0;
        double hours = (Part("hours") + (Part("minutes") / 60)) * (match.Groups["minus"].Success ? -1 : 1);
        return new Statement(Topic.ClockOffset, SpotOf(header, code), text, hours, hours);
    }

    [GeneratedRegex(
        @"(?:(?<minus>-)\s*)?(?<hours>[0-9]{1,2}(?:\.[0-9]+)?)(?::?(?<minutes>[0-9]{2}))?|^\s*(?:GMT|UTC)\s*$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex ClockOffset();
}
