using SeisPS.Formats.Facts;

namespace SeisPS.Formats.Detection;

/// <summary>
/// One instance a format, also for those that are only named. What else a format can do, it says by the interfaces
/// that it implements, so that callers ask "format is ITraceFormat" and never which format it is.
/// </summary>
internal abstract class FileFormat(FormatInfo info)
{
    public FormatInfo Info { get; } = info;

    /// <summary>
    /// What a rule set may demand: the names that the checker looks for in <see cref="RuleSet.RequiredIn"/>.
    /// </summary>
    public virtual IEnumerable<string> RequirableFields => [];

    public abstract bool Matches(FileHead head);

    /// <summary>Gathers the file's facts, and checks the file if the inspection asks for that.</summary>
    public virtual void Inspect(Inspection inspection)
    {
    }

    /// <summary>
    /// The number of the header card that starts at the offset, in a format that has cards among its bytes.
    /// </summary>
    public virtual int? CardAt(long offset) => null;
}
