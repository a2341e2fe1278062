using SeisPS.Formats.Cards;

namespace SeisPS.Formats.Geodesy;

/// <summary>Checks that a header's datum and projection records can be read and agree with each other.</summary>
internal sealed class GeodesyCheck(CardHeader header, CardRules rules, Reporter reporter)
{
    private readonly HeaderGeodesy _values = header.Geodesy;
    private readonly GeodeticCodes _codes = header.Codes;

    /// <summary>The records that the header's projection needs and that have no value, as "H2506 or H2507".</summary>
    public IEnumerable<string> MissingParameters() =>
        _codes.DemandedFor(_values.Method ?? ProjectionMethod.Other).Where(codes => codes.All(code => header.Given(code) is null)).Select(codes => string.Join(" or ", codes));

    public void Run()
    {
        foreach ((string code, string expected) in _values.Unreadable)
            Report(rules.HeaderFormat, code, $"{code} is '{header[code]}', where {expected} should stand.");
        if (_values is { Method: <= ProjectionMethod.UtmSouth, Zone: < 1 or > 60 })
            Report(rules.HeaderFormat, _codes.Zone, $"{_codes.Zone} gives zone {_values.Zone}, where UTM has 1 to 60.");
        Report(_values.Conflicts);
    }

    public void Report(IEnumerable<SystemConflict> conflicts)
    {
        foreach (SystemConflict conflict in conflicts)
        {
            if (conflict.IsGuess)
                reporter.Suspect(rules.HeaderConflict, conflict.Place, $"{conflict.Cause}.");
            else
                reporter.Report(rules.HeaderConflict, conflict.Place, $"{conflict.Cause}.");
        }
    }

    private void Report(Rule rule, string code, Words cause) => reporter.Report(rule, header.PlaceOf(code), cause);
}
