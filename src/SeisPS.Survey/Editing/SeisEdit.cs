namespace SeisPS.Survey.Editing;

public enum EditAction
{
    /// <summary>A field inside the file changes.</summary>
    Change,

    /// <summary>The file or folder gets another name.</summary>
    Rename,

    /// <summary>Free text, which is left alone.</summary>
    Mention,

    /// <summary>A field that is left alone, and so differs from the rest of the survey.</summary>
    Differs,
}

/// <summary>One line of a plan: what becomes of one field of one file.</summary>
public sealed class SeisEdit
{
    /// <summary>The path before the change, from the folder, with forward slashes.</summary>
    public string File { get; set; } = "";

    public EditAction Action { get; set; }

    public string Field { get; set; } = "";

    /// <summary>The value, or the least and greatest of many, as in 101..159.</summary>
    public string? Old { get; set; }

    public string? New { get; set; }

    /// <summary>How many rows, traces or mentions.</summary>
    public long Count { get; set; }

    /// <summary>The first row concerned, in a text file.</summary>
    public long? Row { get; set; }

    /// <summary>The full path before the change.</summary>
    public string Path { get; set; } = "";
}
