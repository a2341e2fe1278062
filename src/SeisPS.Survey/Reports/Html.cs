using System.Net;
using System.Runtime.CompilerServices;
using System.Text;
using SeisPS.Formats.Text;

namespace SeisPS.Survey.Reports;

/// <summary>Markup made from an interpolated string. Every value put into it is escaped, unless it is markup itself.</summary>
[InterpolatedStringHandler]
internal readonly struct Html(int literalLength, int formattedCount)
{
    private readonly StringBuilder? _text = new(literalLength + (formattedCount * 16));

    public static Html Of(Html markup) => markup;

    /// <summary>For markup of our own making, never for text from a file.</summary>
    public static Html Trusted(string markup)
    {
        var html = new Html(markup.Length, 0);
        html.AppendLiteral(markup);
        return html;
    }

    public void AppendLiteral(string markup) => _text?.Append(markup);

    public void AppendFormatted(string? text) => _text?.Append(WebUtility.HtmlEncode(SafeText.Printable(text)));

    public void AppendFormatted(long number) => _text?.Append(number.ToString("N0", CultureInfo.InvariantCulture));

    public void AppendFormatted(Html markup) => _text?.Append(markup._text);

    public void AppendFormatted(IEnumerable<Html> parts)
    {
        foreach (Html part in parts)
            AppendFormatted(part);
    }

    public override string ToString() => _text?.ToString() ?? "";
}
