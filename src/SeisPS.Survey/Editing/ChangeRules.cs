namespace SeisPS.Survey.Editing;

/// <summary>What stands in the way of a change or of its undoing.</summary>
[RuleTable]
internal static class ChangeRules
{
    public static readonly Rule Unfinished = new("edit.unfinished", Severity.Error, "No change was left half made.")
    {
        Fix = "Run Undo-SeisChange on the folder to restore the state before it.",
    };

    public static readonly Rule Refused =
        Rule.Failure("edit.refused", "Obstacles stand in the way, so nothing was changed.");

    public static readonly Rule Failed = Rule.Failure("edit.failed", "A write failed, and the change was taken back.");

    public static readonly Rule Busy =
        Rule.Failure("edit.busy", "Another command is changing the folder.", "Try again when it has ended.");

    public static readonly Rule Collision =
        Rule.Failure("edit.collision", "Two lines, numbers or files would become one.");

    public static readonly Rule BadName =
        Rule.Failure("edit.bad-name", "The new name cannot be a line's or a file's name.");

    public static readonly Rule Link = Rule.Failure(
        "edit.link",
        "The change would go through a symbolic link, or break one.",
        "Replace the link, or leave it out with -Exclude.");

    public static readonly Rule NoSpace = Rule.Failure(
        "edit.no-space", "The disk has too little room for the journal and the change.", "Free some space.");

    public static readonly Rule NothingToUndo =
        Rule.Failure("edit.nothing-to-undo", "The journal holds no change to undo.");

    public static readonly Rule ChangedSince =
        Rule.Failure("edit.changed-since", "A file has changed since the change that is to be undone.");

    public static readonly Rule BadJournal =
        Rule.Failure("edit.bad-journal", "The journal is damaged, or was written by a newer SeisPS.");

    public static readonly Rule HardLink =
        Rule.Notice("edit.hard-link", "A file that shares its bytes with other names gets bytes of its own.");

    public static readonly Rule NotUndone =
        Rule.Notice("edit.not-undone", "A file is gone, so its part of the change is not undone.");

    public static readonly Rule StaleManifest = Rule.Notice(
        "edit.stale-manifest",
        "A manifest lists files that the change alters.",
        "Make it again with New-SeisManifest -Force.");
}
