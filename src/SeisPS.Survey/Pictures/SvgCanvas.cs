using System.Security;
using System.Text;
using SeisPS.Formats.Text;

namespace SeisPS.Survey.Pictures;

/// <summary>Draws in SVG that has no script, no style sheet and no link, so that it can also stand inside a page.</summary>
internal sealed class SvgCanvas(int width, int height) : Canvas(width, height)
{
    private readonly StringBuilder _body = new();

    public static string Escape(string text) => SecurityElement.Escape(SafeText.Printable(text));

    public override void Lines(IEnumerable<Spot[]> lines, int colour, double thickness = 1) =>
        Path(lines, "", Invariant($"fill=\"none\" stroke=\"#{colour:x6}\" stroke-width=\"{thickness}\" stroke-linejoin=\"round\""));

    public override void Fill(IEnumerable<Spot[]> shapes, int colour) => Path(shapes, "z", Invariant($"fill=\"#{colour:x6}\""));

    /// <summary>Round or square dots: the caps of strokes without length, which take the fewest bytes.</summary>
    public void Dots(IEnumerable<Spot> spots, int colour, double size, bool square, string name) => Path(
        spots.Select(spot => new[] { spot }), "h.01", Invariant($"class=\"{name}\" stroke=\"#{colour:x6}\" stroke-width=\"{size:0.#}\" stroke-linecap=\"{(square ? "square" : "round")}\""));

    public void Ring(Spot at, int colour, string? tip = null) => _body.Append(
        CultureInfo.InvariantCulture,
        $"<circle cx=\"{at.X:0.#}\" cy=\"{at.Y:0.#}\" r=\"7\" fill=\"#fff\" fill-opacity=\".01\" stroke=\"#{colour:x6}\" stroke-width=\"2\">{(tip is null ? "" : $"<title>{Escape(tip)}</title>")}</circle>\n");

    public override void Text(Spot at, string text, double size, Anchor anchor = Anchor.Start, int colour = Ink, bool upright = true)
    {
        string turn = upright ? "" : Invariant($" transform=\"rotate(-90 {at.X:0.#} {at.Y:0.#})\"");
        string align = anchor switch { Anchor.Middle => " text-anchor=\"middle\"", Anchor.End => " text-anchor=\"end\"", _ => "" };
        _body.Append(CultureInfo.InvariantCulture, $"<text x=\"{at.X:0.#}\" y=\"{at.Y:0.#}\" font-size=\"{size}\" fill=\"#{colour:x6}\"{align}{turn}>{Escape(text)}</text>\n");
    }

    public override void Image(Box box, int columns, int rows, byte[] pixels) => _body.Append(
        CultureInfo.InvariantCulture,
        $"<image x=\"{box.Left}\" y=\"{box.Top}\" width=\"{box.Width}\" height=\"{box.Height}\" preserveAspectRatio=\"none\" image-rendering=\"optimizeSpeed\" href=\"data:image/png;base64,{Convert.ToBase64String(Png.Encode(columns, rows, pixels))}\"/>\n");

    public override byte[] Finish(string title, string description) => Encoding.UTF8.GetBytes(Markup(title, description));

    public string Markup(string title, string description) =>
        Invariant($"<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{Width}\" height=\"{Height}\" viewBox=\"0 0 {Width} {Height}\" font-family=\"Helvetica, Arial, sans-serif\" role=\"img\">\n")
        + Invariant($"<title>{Escape(title)}</title><desc>{Escape(description)}</desc><rect width=\"{Width}\" height=\"{Height}\" fill=\"#fff\"/>\n{_body}</svg>\n");

    private void Path(IEnumerable<Spot[]> figures, string ending, string attributes)
    {
        int start = _body.Length;
        _body.Append("<path ").Append(attributes).Append(" d=\"");
        int empty = _body.Length;
        foreach (Spot[] figure in figures)
        {
            for (int i = 0; i < figure.Length; i++)
                _body.Append(CultureInfo.InvariantCulture, $"{(i == 0 ? 'M' : ' ')}{figure[i].X:0.#} {figure[i].Y:0.#}");
            _body.Append(ending);
        }
        if (_body.Length == empty)
            _body.Length = start;
        else
            _body.Append("\"/>\n");
    }
}
