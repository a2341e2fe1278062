namespace SeisPS.Formats.Editing;

/// <summary>What the editor of one file may have to say.</summary>
[RuleTable]
internal static class EditRules
{
    public static readonly Rule Unclear = Rule.Failure(
        "edit.unclear",
        "A file may hold what is to be changed, but does not say enough.",
        "Correct the file, or leave it out with -Exclude.");

    public static readonly Rule NoMatch = Rule.Failure("edit.no-match", "What is to be changed is not there.");

    public static readonly Rule Scaling =
        Rule.Notice("edit.scaling", "The new values of SEG-Y traces do not go under one scalar exactly.");

    public static readonly Rule LeftAlone = Rule.Notice(
        "edit.left-alone", "Something was left as it is, and may no longer agree with the rest.");
}
