using System.Text;
using SeisPS.Formats.Files;
using SeisPS.Formats.Text;

namespace SeisPS.Formats.Velocity;

/// <summary>Checks one file of stacking velocities.</summary>
internal static class VelocityChecker
{
    /// <param name="onPick">Sees every pick.</param>
    /// <returns>The numbered rows of its header.</returns>
    public static H2Card[] Check(
        InputFile file,
        SeisFormat format,
        Reporter reporter,
        Encoding? encoding = null,
        TextField[]? moved = null,
        Action<StackingVelocity>? onPick = null)
    {
        var reader = VelocityReader.Open(file, format, reporter, encoding, moved);
        var functions = new Dictionary<(string Line, double Point, string? Reshoot), long?>();
        TextField[] required = [.. EssoLayout.Fields.Where(field => format == SeisFormat.EssoV2 && IsRequired(field.Name, format, reporter))];
        StackingVelocity? previous = null;
        foreach (StackingVelocity pick in reader.Read())
        {
            onPick?.Invoke(pick);
            CheckValues(pick, reporter);
            foreach (TextField field in required.Where(field => pick.Origin is { } origin && field.IsBlank(origin.Rows[0].Text)))
                reporter.Report(VelocityRules.MissingField, pick.Place, $"{field}, which the rule set requires, is blank.");
            if (previous is not null && pick.Unit != previous.Unit)
                reporter.Report(VelocityRules.MixedUnits, pick.Place, $"the velocity stands in the columns for {pick.Unit}, and the one before in those for {previous.Unit}.");
            if (previous is not null && pick.IsAtPointOf(previous) && (format == SeisFormat.EssoV2 || pick.Origin == previous.Origin))
                CheckStep(previous, pick, reporter);
            else if (!functions.TryAdd((pick.Line, pick.Point, pick.Reshoot), pick.Row))
                reporter.Report(VelocityRules.DuplicateFunction, pick.Place, $"point {pick.Point} of line {pick.Line} already has a function, at row {functions[(pick.Line, pick.Point, pick.Reshoot)]}.");
            previous = pick;
        }
        if (format != SeisFormat.StatoilH2)
            return [];

        CheckHeader(reader.Source.Header, file.Path, reporter);
        H2Card[] cards = [.. H2Card.In(reader.Source.Header, file.Path)];
        foreach (IVelocityPolicy policy in reporter.Rules.Policies.OfType<IVelocityPolicy>())
            Array.ForEach(cards, card => policy.CheckCard(card, reporter));
        return cards;
    }

    private static bool IsRequired(string name, SeisFormat format, Reporter reporter) => reporter.Rules.RequiredIn(format).Contains(name, StringComparer.OrdinalIgnoreCase);

    private static void CheckValues(StackingVelocity pick, Reporter reporter)
    {
        RuleSet rules = reporter.Rules;
        if (pick.TimeMs < 0)
            reporter.Report(VelocityRules.TimeOrder, pick.Place, $"the time is {pick.TimeMs} ms, before the shot.");
        if (pick.TimeMs > 1000 * rules.ToleranceOf(VelocityRules.TooLate))
            reporter.Report(VelocityRules.TooLate, pick.Place, $"the time is {pick.TimeMs / 1000} s, more than {rules.ToleranceOf(VelocityRules.TooLate)} s.");
        if (pick.Velocity < rules.ToleranceOf(VelocityRules.TooSlow))
            reporter.Report(VelocityRules.TooSlow, pick.Place, $"the velocity at {pick.TimeMs} ms is {pick.Velocity:0} m/s, less than {rules.ToleranceOf(VelocityRules.TooSlow)} m/s.");
        if (pick.Velocity > rules.ToleranceOf(VelocityRules.TooFast))
            reporter.Report(VelocityRules.TooFast, pick.Place, $"the velocity at {pick.TimeMs} ms is {pick.Velocity:0} m/s, more than {rules.ToleranceOf(VelocityRules.TooFast)} m/s.");
    }

    private static void CheckStep(StackingVelocity above, StackingVelocity pick, Reporter reporter)
    {
        if (pick.TimeMs <= above.TimeMs)
        {
            reporter.Report(VelocityRules.TimeOrder, pick.Place, $"at point {pick.Point} of line {pick.Line}, {pick.TimeMs} ms follows {above.TimeMs} ms.");
        }
        else if (pick.Velocity * pick.Velocity * pick.TimeMs < above.Velocity * above.Velocity * above.TimeMs)
        {
            reporter.Report(VelocityRules.Inversion, pick.Place,
                $"from {above.TimeMs} to {pick.TimeMs} ms the velocity falls from {above.Velocity:0} to {pick.Velocity:0} m/s, which no layer between them can cause.");
        }
    }

    private static void CheckHeader(List<StoredRow> header, string path, Reporter reporter)
    {
        List<string> absent = [];
        foreach ((int number, string name, string label) in H2Layout.Cards)
        {
            string? value = header.Select(row => H2Layout.CardValue(row.Text, number)).FirstOrDefault(value => value is not null);
            if (string.IsNullOrEmpty(value) && IsRequired(name, SeisFormat.StatoilH2, reporter))
                reporter.Report(VelocityRules.MissingField, path, $"the header gives no {label} (C {number}), which the rule set requires.");
            else if (value is null)
                absent.Add(Invariant($"C {number} ({label})"));
        }
        if (!header.Exists(row => H2Layout.EndsHeader(row.Text)))
            absent.Add(H2Layout.EndOfHeader);
        if (absent.Count > 0)
            reporter.Report(VelocityRules.Header, path, $"the header lacks {string.Join(", ", absent)}.");
    }
}
