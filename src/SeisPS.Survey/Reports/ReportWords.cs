using System.Globalization;
using SeisPS.Formats;
using SeisPS.Formats.Detection;
using SeisPS.Survey.Archive;
using SeisPS.Survey.Pictures;
using SeisPS.Survey.Rules;

namespace SeisPS.Survey.Reports;

/// <summary>The language of a report's page, and of the titles and fixes of its rules.</summary>
public enum ReportLanguage
{
    English,
    Russian,
}

/// <summary>All that a report says in its own words. The message of a finding stays as the check wrote it.</summary>
internal sealed class ReportWords(ReportLanguage language) : MapWords
{
    private readonly bool _isRussian = language == ReportLanguage.Russian;

    public string LanguageCode => Say("en", "ru");

    public override string GridUnits => Say(base.GridUnits, "ед. сетки");

    public override string Kilometres => Say(base.Kilometres, "км");

    public override string Metres => Say(base.Metres, "м");

    public static int Rank(string? kind) =>
        DataKinds.RankOf(Enum.TryParse(kind, out DataKind known) ? known : DataKind.Other);

    public string Say(string english, string russian) => _isRussian ? russian : english;

    public string Number(long number) =>
        number.ToString("N0", CultureInfo.InvariantCulture).Replace(",", Say(",", "\u00A0"));

    /// <summary>Russian puts the number last, where the noun need not agree with it.</summary>
    public string Count(long count, string noun, string russianPlural) =>
        Say($"{Number(count)} {noun}{(count == 1 ? "" : "s")}", $"{russianPlural}: {Number(count)}");

    public string Verdict(bool hasPassed) => hasPassed ? Say("Passed", "Принято") : Say("Failed", "Не принято");

    public string Level(Severity severity) => severity switch
    {
        Severity.Error => Say("Error", "Ошибка"),
        Severity.Warning => Say("Warning", "Предупреждение"),
        _ => Say("Info", "Замечание"),
    };

    public string Kind(string? kind) => Phrase(kind switch
    {
        nameof(DataKind.RecordList) => "Record list",
        nameof(DataKind.FieldData) => "Field data",
        nameof(DataKind.Vsp) => "VSP",
        nameof(DataKind.CheckShots) => "Check shots",
        _ => kind ?? "",
    });

    public string Phrase(string english) => _isRussian ? RuleTexts.RussianOf(english) ?? english : english;

    public string TitleOf(string rule) =>
        (_isRussian ? RuleTexts.RussianTitleOf(rule) : null) ?? RuleTexts.TitleOf(rule) ?? "";

    /// <summary>Null in English, where a finding brings its own.</summary>
    public string? TranslatedFixOf(string rule) => _isRussian ? RuleTexts.RussianFixOf(rule) : null;

    public string Clause(string clause) => _isRussian
        ? clause.Replace("RD CGI", "РД ЦГИ").Replace("RD ", "РД ").Replace("tables", "табл.").Replace("table", "табл.")
            .Replace("appendices", "прил.")
            .Replace("appendix", "прил.")
            .Replace("conclusion", "заключение")
            .Replace(" and ", " и ")
        : clause;

    public string Size(double bytes) => _isRussian ? ByteSize.InRussian(bytes) : ByteSize.InEnglish(bytes);

    /// <summary>A row; a card by its number; or a byte counted from 1, as the standards count.</summary>
    /// <param name="format">Of the file that the finding is about.</param>
    public string PlaceOf(Finding finding, string? format)
    {
        if (finding.Row is { } row)
            return Say(Invariant($"row {row}"), Invariant($"строка {row}"));
        if (finding.ByteOffset is not { } offset)
            return "";

        int? card = Enum.TryParse(format, out SeisFormat id) && Enum.IsDefined(id)
            ? FormatRegistry.Of(id).CardAt(offset)
            : null;
        return card is null
            ? Say(Invariant($"byte {offset + 1}"), Invariant($"байт {offset + 1}"))
            : Say(Invariant($"card {card}"), Invariant($"строка C{card:00}"));
    }

    public override string Axis(string name) => string.Join(", ", name.Split(", ").Select(Phrase));

    public override string Points(MapKind kind, string noun, long count) => Say(
        base.Points(kind, noun, count),
        kind switch
        {
            MapKind.Source => "ПВ: ",
            MapKind.Receiver => "ПП: ",
            MapKind.Midpoint => "ОГТ: ",
            _ => "прочие: ",
        } + Number(count));

    public override string Marked(Severity severity, long count) =>
        Say(
            base.Marked(severity, count),
            (severity == Severity.Error ? "с ошибками: " : "с предупреждениями: ") + Number(count));
}
