namespace SeisPS.Formats.Findings;

/// <summary>The one exception that SeisPS throws for bad data or a refused operation.</summary>
public sealed class SeisException : Exception
{
    internal SeisException(Finding finding, string? message = null)
        : base(message ?? finding.ToString()) => Finding = finding;

    public Finding Finding { get; }
}
