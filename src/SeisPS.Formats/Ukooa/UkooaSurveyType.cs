namespace SeisPS.Formats.Ukooa;

/// <summary>The kinds of survey for which P1/90 demands different header records.</summary>
public enum UkooaSurveyType
{
    Land,
    Marine2D,
    Marine3D,
}
