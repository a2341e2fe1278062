using SeisPS.Formats.Geodesy;

namespace SeisPS.Formats.Traces;

/// <summary>The system into which a trace's positions were converted, which its file's headers do not know.</summary>
/// <param name="Unit">Of all the trace's lengths; null if it is as the file has it.</param>
internal sealed record Relocation(ReferenceSystem System, LengthUnit? Unit)
{
    public static bool AreSame(Relocation? first, Relocation? second) =>
        ReferenceEquals(first, second) || (first is not null && second?.System.IsSameAs(first.System) == true);
}
