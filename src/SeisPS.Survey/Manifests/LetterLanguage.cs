namespace SeisPS.Survey.Manifests;

/// <summary>The language of a cover letter.</summary>
public enum LetterLanguage
{
    Russian,
    English,
}
