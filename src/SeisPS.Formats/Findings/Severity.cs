namespace SeisPS.Formats.Findings;

/// <summary>How much a finding matters. Only an error makes a file invalid.</summary>
public enum Severity
{
    Error,
    Warning,
    Info,
}
