namespace SeisPS.Formats.Cards;

/// <summary>The header records in which a format says for whom, by whom and when a survey was shot.</summary>
internal sealed record SurveyCodes(string Client, string Contractor, string Dates, string Clock);
