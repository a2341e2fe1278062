using SeisPS.Formats.Text;

namespace SeisPS.Formats.Editing;

/// <summary>The least and the greatest of some numbers.</summary>
internal readonly record struct Extent(double Least, double Most)
{
    public static Extent None { get; } = new(double.MaxValue, double.MinValue);

    public Extent With(double number) => new(Math.Min(Least, number), Math.Max(Most, number));

    /// <summary>"101..159", or the one number.</summary>
    public override string ToString() =>
        Least == Most ? TextNumber.Format(Least) : $"{TextNumber.Format(Least)}..{TextNumber.Format(Most)}";
}
