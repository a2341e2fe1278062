using System.Text;
using SeisPS.Formats;
using SeisPS.Formats.Velocity;
using SeisPS.Survey.Rules;

namespace SeisPS.Tests.Rules;

public sealed class RuleSetTests : IDisposable
{
    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public void Rule_ids_are_unique_and_well_formed_and_every_rule_has_a_summary()
    {
        Assert.Empty(RuleCatalog.All.GroupBy(rule => rule.Id).Where(same => same.Count() > 1).Select(same => same.Key));
        Assert.All(RuleCatalog.All, rule => Assert.Matches(@"^[a-z0-9]+\.[a-z0-9]+([.-][a-z0-9]+)*$", rule.Id));
        Assert.All(RuleCatalog.All, rule => Assert.EndsWith(".", rule.Summary));
    }

    [Fact]
    public void The_built_in_sets_differ_in_the_demands_of_the_RD_alone()
    {
        Assert.Contains(RuleCatalog.Checks, rule => rule.Id.StartsWith("rd.", StringComparison.Ordinal));
        Assert.All(RuleCatalog.Checks, rule =>
        {
            Assert.Equal(rule.Severity, RuleSets.RdCgi2000.SeverityOf(rule));
            Assert.Equal(rule.Id.StartsWith("rd.", StringComparison.Ordinal) ? null : rule.Severity, RuleSets.Standard.SeverityOf(rule));
        });
    }

    [Fact]
    public void A_rule_set_of_version_1_still_opens()
    {
        RuleSet rules = Load(Path.Combine(AppContext.BaseDirectory, "fixtures", "rule-set.v1.yaml"));

        Assert.Equal("Archive of 1998", rules.Name);
        Assert.Equal(Severity.Warning, rules.SeverityOf(VelocityRules.TooFast));
        Assert.Equal(Severity.Error, rules.SeverityOf(VelocityRules.TimeOrder));
        Assert.Null(rules.SeverityOf(VelocityRules.Inversion));
        Assert.Equal(2500, rules.ToleranceOf(VelocityRules.TooFast));
        Assert.Equal([true, false, false], new[] { "RU-599822", "RU-5998220", "xRU-599822" }.Select(name => rules.LineNamePattern.IsMatch(name)));
        Assert.Equal(["NavigationTime"], rules.RequiredIn(SeisFormat.Fid));
        Assert.Equal("Принято заказчиком, акт 17", rules.WaiverFor(VelocityRules.TooSlow, @"D:\data\old\a.h2"));
        Assert.Null(rules.WaiverFor(VelocityRules.TooSlow, "/data/bold/a.h2"));
        Assert.Null(rules.WaiverFor(VelocityRules.TooFast, "/data/old/a.h2"));
    }

    [Fact]
    public void A_file_inherits_from_a_file_found_from_its_own_folder()
    {
        _scratch.WriteRows("base/company.yaml", "severities: {velocity.too-fast: Info, velocity.too-slow: Info}", "tolerances: {velocity.too-fast: 7000}",
            "line-name-pattern: A|B", "required: {Fid: Comment}", "waivers: [{rule: velocity.*, reason: parent}]");
        RuleSet rules = Load(_scratch.WriteRows("own/project.yaml", @"extends: ..\base\company.yaml", "Severities: {Velocity.Too-Slow: warning}",
            "required: {fid: [shotpoint]}", "waivers: [{rule: velocity.too-slow, reason: child}]"));

        Assert.Equal("project", rules.Name);
        Assert.Equal((Severity.Info, Severity.Warning), (rules.SeverityOf(VelocityRules.TooFast), rules.SeverityOf(VelocityRules.TooSlow)));
        Assert.Equal(7000, rules.ToleranceOf(VelocityRules.TooFast));
        Assert.DoesNotMatch(rules.LineNamePattern, "AB");
        Assert.Equal(["Comment", "ShotPoint"], rules.RequiredIn(SeisFormat.Fid));
        Assert.Equal(("parent", "child"), (rules.WaiverFor(VelocityRules.TooFast, "a"), rules.WaiverFor(VelocityRules.TooSlow, "a")));
    }

    [Theory]
    [InlineData("name: a\nseverity:\n  velocity.*: Off", 2, "Did you mean 'severities'?")]
    [InlineData("severities:\n  velocity.to-fast: Off", 2, "Did you mean 'velocity.too-fast'?")]
    [InlineData("severities:\n  velocity.too-fast: Warn", 2, "Did you mean 'Warning'?")]
    [InlineData("severities:\n  velocity.too-fast:", 2, "must be a single value")]
    [InlineData("severities:\n  file.exists: Off", 2, "names no rule that a rule set can change")]
    [InlineData("severities:\n  velocity.too-fast: Off\n  velocity.too-fast: Info", 3, "stands twice")]
    [InlineData("tolerances:\n  velocity.too-fst: 1", 2, "Did you mean 'velocity.too-fast'?")]
    [InlineData("tolerances:\n  velocity.too-fast: fast", 2, "must be a number")]
    [InlineData("tolerances:\n  velocity.too-fast: -1", 2, "less than 0")]
    [InlineData("tolerances:\n  velocity.too-fast: 8,000", 2, "Write 8000 or 8.000.")]
    [InlineData("\nextends: RdCgi200", 2, "Did you mean 'RdCgi2000'?")]
    [InlineData("extends: own.yaml", 1, "leads back")]
    [InlineData("line-name-pattern: 'a)(b'", 1, "not a regular expression")]
    [InlineData("line-name-pattern: '(?=a)a'", 1, "looks around")]
    [InlineData("required:\n  Fdi: [Line]", 2, "Did you mean 'Fid'?")]
    [InlineData("required:\n  Fid:\n    - Line\n    - Coment", 4, "Did you mean 'Comment'?")]
    [InlineData("waivers:\n  - rule: velocity.too-fast", 2, "gives no reason")]
    [InlineData("waivers:\n  - reason: a\n    rule: velocity.fast", 3, "Did you mean 'velocity.too-fast'?")]
    [InlineData("later: 1\nversion: 2", 2, "Update SeisPS.")]
    [InlineData("# nothing", 1, "says nothing")]
    [InlineData("name: a\nseverities: [", 3, "not YAML")]
    public void A_mistake_is_reported_with_its_line_and_the_way_out(string yaml, long line, string words)
    {
        SeisException error = Assert.Throws<SeisException>(() => Load(_scratch.WriteRows("own.yaml", yaml)));

        Assert.Contains(words, error.Message);
        Assert.Equal(line, error.Finding.Row);
    }

    [Theory]
    [InlineData("depth", "nested more than 32 deep")]
    [InlineData("aliases", "once its aliases are expanded")]
    [InlineData("size", "may have 1048576")]
    public void A_file_past_the_limits_is_refused(string limit, string words)
    {
        string yaml = limit switch
        {
            "depth" => "name: " + new string('[', 20_000),
            "aliases" => "a0: &a0 [x, x]\n" + string.Concat(Enumerable.Range(1, 60).Select(i => Invariant($"a{i}: &a{i} [*a{i - 1}, *a{i - 1}]\n"))),
            _ => string.Concat(Enumerable.Repeat("# a comment\n", 100_000)),
        };

        Assert.Contains(words, Assert.Throws<SeisException>(() => Load(_scratch.Write("own.yaml", Encoding.UTF8.GetBytes(yaml)))).Message);
    }

    private static RuleSet Load(string path) => RuleSets.Load(path, name => name, new FindingLog(RuleSet.Everything));
}
