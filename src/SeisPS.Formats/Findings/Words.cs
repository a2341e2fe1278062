using System.Runtime.CompilerServices;
using System.Text;

namespace SeisPS.Formats.Findings;

/// <summary>A message. An interpolated string passed as one is formatted in the invariant culture.</summary>
[InterpolatedStringHandler]
internal readonly struct Words(int literalLength, int formattedCount)
{
    private readonly StringBuilder _text = new(literalLength + (formattedCount * 8));

    public static implicit operator Words(string text)
    {
        var words = new Words(text.Length, 0);
        words.AppendLiteral(text);
        return words;
    }

    /// <summary>"1 trace", "2 traces".</summary>
    public static string Count(long count, string noun) => Invariant($"{count} {noun}{(count == 1 ? "" : "s")}");

    public void AppendLiteral(string text) => _text.Append(text);

    public void AppendFormatted(string? text) => _text.Append(text);

    public void AppendFormatted(ReadOnlySpan<char> text) => _text.Append(text);

    public void AppendFormatted<T>(T value, string? format = null) =>
        _text.Append(value is IFormattable number ? number.ToString(format, CultureInfo.InvariantCulture) : value?.ToString());

    public override string ToString() => _text.ToString();
}
