namespace SeisPS.Formats.Detection;

/// <summary>What is true of every file of a format.</summary>
/// <param name="Id">Unknown for a format that SeisPS names but does not read.</param>
/// <param name="Title">Completes "this is ...".</param>
internal sealed record FormatInfo(SeisFormat Id, string Title)
{
    /// <summary>The cmdlet that opens such a file.</summary>
    public string? Reader { get; init; }

    /// <summary>
    /// The usual endings, with their dots. They never tell a format; they show that a file was meant to have it.
    /// </summary>
    public IReadOnlyList<string> Extensions { get; init; } = [];

    /// <summary>
    /// Endings that are rare, or that other programs use too. A check asks about them, but no change is refused.
    /// </summary>
    public IReadOnlyList<string> LooseExtensions { get; init; } = [];

    public IEnumerable<string> AllExtensions => Extensions.Concat(LooseExtensions);

    /// <summary>Whether it holds pictures of documents, so that its place in a delivery says what it is.</summary>
    public bool IsImage { get; init; }

    /// <summary>Whether such a file may name a line where SeisPS cannot change it.</summary>
    public bool MayHoldLineNames { get; init; } = true;
}
