using SeisPS.Formats.Files;

namespace SeisPS.Formats.Editing;

/// <summary>A format whose line names and numbers can be changed in place.</summary>
internal interface IEditableFormat
{
    /// <summary>Whether its files are what the recorder wrote, and so change only if the user says so.</summary>
    bool IsFieldEvidence => false;

    /// <summary>
    /// Whether one file may hold only the number of a line that another file of the format names in full.
    /// </summary>
    bool MayHoldBareNumber => false;

    FileEditor EditorFor(FileEdits file, ISurveyChange change);

    /// <summary>Whether this number in the file's name may be that of its record, and no line's.</summary>
    bool IsNamedForRecord(InputFile file, double number) => false;
}
