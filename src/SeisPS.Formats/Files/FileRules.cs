namespace SeisPS.Formats.Files;

/// <summary>What can go wrong with any file, whatever its format.</summary>
[RuleTable]
internal static class FileRules
{
    public static readonly Rule NotFound = new("file.not-found", Severity.Error, "The file exists.")
    {
        Fix = "Check the path, and that the disk or share is mounted.",
    };

    public static readonly Rule Unreadable = new("file.unreadable", Severity.Error, "The system can read the file.")
    {
        Fix = "Check its permissions, and the disk that it lies on.",
    };

    public static readonly Rule Empty = new("file.empty", Severity.Error, "The file is not empty.")
    {
        Fix = "Copy it again from its source.",
    };

    public static readonly Rule WrongFormat = new(
        "file.wrong-format", Severity.Error, "The file has the format that the command takes.")
    {
        Fix = "Get-SeisFile says what it is.",
    };

    public static readonly Rule Changed = new(
        "file.changed", Severity.Error, "The file does not change while it is in use.")
    {
        Fix = "Read it again.",
    };

    public static readonly Rule NameEncoding = new(
        "file.name-encoding", Severity.Error, "The names of files and folders are UTF-8, as .NET needs them to be.")
    {
        Fix = "Rename it from its code page, such as CP1251 or CP866: convmv -r -f cp1251 -t utf-8 --notest <folder>.",
    };

    public static readonly Rule Exists =
        Rule.Failure("file.exists", "The destination exists.", "Use -Force to replace it.");

    public static readonly Rule Unwritable = Rule.Failure("file.unwritable", "The destination cannot be written.");

    public static readonly Rule SameAsInput =
        Rule.Failure("file.same-as-input", "The destination is one of the inputs.", "Choose another destination.");

    public static readonly Rule BadPath =
        Rule.Failure("file.bad-path", "The path does not name a file in the file system.");

    public static readonly Rule DoesNotFit = Rule.Failure("value.does-not-fit", "A value does not fit its field.");

    public static readonly Rule BadArgument =
        Rule.Failure("argument.invalid", "A parameter or a piped object cannot be used.");

    public static readonly Rule NoInput = Rule.Failure("input.empty", "There was nothing to write.");

    /// <summary>Bad data or a failed read as a <see cref="SeisException"/>; null for any other exception.</summary>
    public static SeisException? Explain(Exception error, string? path) => error switch
    {
        SeisException known => known,
        FileNotFoundException or DirectoryNotFoundException => Absent(path, "there is no such file."),
        UnauthorizedAccessException => Unreadable.At(path, "access is denied.", "Check its permissions."),
        IOException => Unreadable.At(path, $"the system could not read it: {error.Message}"),
        _ => null,
    };

    /// <summary>
    /// A name that is not UTF-8 is listed with U+FFFD for its odd bytes, and cannot be opened as listed.
    /// </summary>
    public static SeisException Absent(string? path, string cause) => path?.Contains('\uFFFD') == true
        ? NameEncoding.At(path, "the name is not UTF-8, so it cannot be opened; old zip and tar files unpack so.")
        : NotFound.At(path, cause);
}
