using SeisPS.Formats.Detection;
using SeisPS.Survey.Archive.Checks;

namespace SeisPS.Survey.Archive;

/// <summary>
/// A data bank's demands of a delivery: which formats it takes, what belongs together, how things are named.
/// </summary>
internal interface IArchivePolicy : IPolicy
{
    /// <summary>Whether a header's text holds the name of a survey, in the form that the data bank sets.</summary>
    bool HoldsSurveyName(string text);

    void CheckFormat(string path, FileFormat format, Reporter reporter);

    /// <summary>Runs after the checks that hold for any delivery, which pair the records with their lists.</summary>
    void CheckDelivery(Holdings held, Reporter reporter);
}
