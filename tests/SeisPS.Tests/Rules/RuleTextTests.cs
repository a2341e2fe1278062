using SeisPS.Survey.Archive;
using SeisPS.Survey.Archive.Checks;
using SeisPS.Survey.Reports;
using SeisPS.Survey.Rules;

namespace SeisPS.Tests.Rules;

public sealed class RuleTextTests
{
    private static readonly string[] Ids = [.. RuleCatalog.Checks.Select(rule => rule.Id)];

    [Fact]
    public void Every_rule_has_a_fix() =>
        Assert.Empty(RuleCatalog.Checks.Where(rule => string.IsNullOrWhiteSpace(rule.Fix)).Select(rule => rule.Id));

    [Fact]
    public void Every_rule_has_a_title_of_its_own()
    {
        Assert.All(Ids, id => Assert.False(string.IsNullOrWhiteSpace(RuleTexts.TitleOf(id)), id));
        Assert.Distinct(Ids.Select(RuleTexts.TitleOf));
    }

    [Fact]
    public void Every_rule_has_a_title_and_a_fix_in_Russian() =>
        Assert.All(
            Ids,
            id => Assert.True(IsRussian(RuleTexts.RussianTitleOf(id)) && IsRussian(RuleTexts.RussianFixOf(id)), id));

    [Fact]
    public void No_text_is_of_a_rule_that_does_not_exist() => Assert.Empty(RuleTexts.Ids.Except(Ids));

    [Fact]
    public void Every_kind_subject_and_reason_has_its_Russian()
    {
        var words = new ReportWords(ReportLanguage.Russian);
        IEnumerable<string> reasons = typeof(Reasons).GetFields().Select(reason => (string)reason.GetValue(null));
        Assert.All(
            reasons.Concat(Enum.GetNames<Subject>()), phrase => Assert.True(IsRussian(words.Phrase(phrase)), phrase));
        Assert.All(Enum.GetNames<DataKind>(), kind => Assert.True(IsRussian(words.Kind(kind)), kind));
    }

    [Fact]
    public void A_rule_is_grouped_only_under_the_command_that_its_fix_names() => Assert.All(
        RuleCatalog.Checks.Where(rule => RuleTexts.CommandOf(rule.Id) is not null),
        rule => Assert.Contains(RuleTexts.CommandOf(rule.Id).Split(' ')[0], rule.Fix, StringComparison.Ordinal));

    private static bool IsRussian(string text) => text?.Any(letter => letter is >= 'А' and <= 'я') == true;
}
