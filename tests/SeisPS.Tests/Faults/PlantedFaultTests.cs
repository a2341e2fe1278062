using SeisPS.Survey.Archive;
using SeisPS.Survey.Rules;
using SeisPS.Survey.Yaml;
using SeisPS.Tests.Archive;
using SeisPS.Tests.SegY;

namespace SeisPS.Tests.Faults;

public sealed class PlantedFaultTests
{
    private static readonly Dictionary<string, PlantedFault> Faults =
        new[] { DeliveryFaults.All, GeometryFaults.All, ListFaults.All, SegYFaults.All, FieldDataFaults.All }
            .SelectMany(faults => faults)
            .ToDictionary(fault => fault.Rule);

    public static TheoryData<string> Rules => [.. Faults.Keys];

    [Theory]
    [MemberData(nameof(Rules))]
    public void A_rule_is_silent_until_its_fault_is_planted(string rule)
    {
        PlantedFault fault = Faults[rule];
        using var survey = new Planted(fault.Lines);
        RuleSet rules = fault.Rules is null
            ? RuleSets.RdCgi2000
            : new RuleSetFile(new YamlFile("own.yaml", fault.Rules)).Extend(RuleSets.RdCgi2000);
        Finding[] Found(RuleSet set) =>
            [.. survey.Check(new ArchiveOptions(set) { Samples = true }).SelectMany(result => result.Findings)];

        Assert.DoesNotContain(Found(RuleSets.RdCgi2000), finding => finding.Rule == rule);
        fault.Plant(survey);
        Finding[] findings = Found(rules);

        string all = string.Join(
            '\n',
            findings.Where(finding => finding.Rule != "rd.kind-missing")
                .Select(finding => $"{finding.Rule}: {finding.Message}"));
        Assert.True(
            findings.Any(
                finding => finding.Rule == rule && finding.Message.Contains(fault.Words, StringComparison.Ordinal)),
            all);
        Assert.DoesNotContain(findings, finding => finding.Rule == "archive.check-failed");
    }

    [Fact]
    public void Every_rule_has_a_planted_fault()
    {
        string[] planted =
            [.. Faults.Keys, .. ArchiveRuleTests.Rules, .. SegYCheckerTests.Rules, .. ReaderFaultTests.Rules];
        Assert.All(
            RuleCatalog.Checks, rule => Assert.True(planted.Contains(rule.Id), $"No planted fault trips {rule.Id}."));
    }
}
