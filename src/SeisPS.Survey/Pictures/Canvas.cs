namespace SeisPS.Survey.Pictures;

/// <summary>Pixels from the top left corner.</summary>
internal readonly record struct Spot(double X, double Y);

internal readonly record struct Box(double Left, double Top, double Right, double Bottom)
{
    public double Width => Right - Left;

    public double Height => Bottom - Top;

    public Spot[] Outline => [new(Left, Top), new(Right, Top), new(Right, Bottom), new(Left, Bottom), new(Left, Top)];

    public bool Overlaps(Box other) => Left < other.Right && other.Left < Right && Top < other.Bottom && other.Top < Bottom;
}

internal enum Anchor
{
    Start,
    Middle,
    End,
}

/// <summary>A white sheet that ends as SVG or as PNG. Colours are 0xRRGGBB.</summary>
internal abstract class Canvas(int width, int height)
{
    public const int Ink = 0x222222;
    public const int Faint = 0x666666;

    public int Width => width;

    public int Height => height;

    /// <summary>About how wide the text comes out.</summary>
    public static double WidthOf(string text, double size) => text.Length * size * 0.58;

    /// <summary>The text, cut with an ellipsis if it is wider than the room.</summary>
    public static string Fit(string text, double size, double room) =>
        WidthOf(text, size) <= room ? text : text[..Math.Max(0, (int)(room / WidthOf(" ", size)) - 3)] + "...";

    public abstract void Lines(IEnumerable<Spot[]> lines, int colour, double thickness = 1);

    public abstract void Fill(IEnumerable<Spot[]> shapes, int colour);

    /// <param name="at">On the baseline.</param>
    /// <param name="upright">False turns it to read upwards.</param>
    public abstract void Text(Spot at, string text, double size, Anchor anchor = Anchor.Start, int colour = Ink, bool upright = true);

    /// <summary>Stretches rows of red, green and blue bytes over the box, without smoothing.</summary>
    public abstract void Image(Box box, int columns, int rows, byte[] pixels);

    /// <summary>The file. The title and description go into it as text, for search and for screen readers.</summary>
    public abstract byte[] Finish(string title, string description);
}
