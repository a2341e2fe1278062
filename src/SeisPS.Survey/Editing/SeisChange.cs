using SeisPS.Formats;

namespace SeisPS.Survey.Editing;

public enum ChangeState
{
    Done,

    /// <summary>It, or its undoing, was cut short.</summary>
    Unfinished,
    Undone,
}

/// <summary>One change in a folder's history.</summary>
public sealed class SeisChange
{
    /// <summary>Its place in its folder's journal, from 1.</summary>
    public int Number { get; set; }

    /// <summary>When it was made, in UTC.</summary>
    public DateTime Time { get; set; }

    public ChangeState State { get; set; }

    public string Command { get; set; } = "";

    public string? User { get; set; }

    /// <summary>How many files it changed or renamed.</summary>
    public int FileCount { get; set; }

    /// <summary>The folder whose journal holds it.</summary>
    public string Path { get; set; } = "";

    public SeisEdit[] Edits { get; set; } = [];

    /// <summary>What an undo with -Force had to pass over, by the paths before the change.</summary>
    public SeisList<string> NotUndone { get; set; } = new([]);
}
