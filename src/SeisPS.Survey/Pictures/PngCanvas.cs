using SeisPS.Formats.Text;

namespace SeisPS.Survey.Pictures;

/// <summary>Draws into pixels, with smoothed edges.</summary>
internal sealed class PngCanvas : Canvas
{
    private const int RowsAPixel = 4;

    private readonly byte[] _pixels;

    // How much of each pixel the figure in hand covers. A figure is blended once, so that its joints do not darken.
    private readonly float[] _cover;
    private readonly List<int> _touched = [];

    public PngCanvas(int width, int height)
        : base(width, height)
    {
        (_pixels, _cover) = (new byte[3 * width * height], new float[width * height]);
        Array.Fill(_pixels, byte.MaxValue);
    }

    public override void Lines(IEnumerable<Spot[]> lines, int colour, double thickness = 1)
    {
        foreach (Spot[] line in lines)
        {
            for (int i = 1; i < line.Length; i++)
                Segment(line[i - 1], line[i], thickness);
        }
        Blend(colour);
    }

    public override void Fill(IEnumerable<Spot[]> shapes, int colour)
    {
        var crossings = new List<(int Row, double X)>();
        foreach (Spot[] shape in shapes)
        {
            crossings.Clear();
            for (int i = 0; i < shape.Length; i++)
            {
                (Spot a, Spot b) = (shape[i], shape[(i + 1) % shape.Length]);
                for (int row = (int)Math.Ceiling((Math.Min(a.Y, b.Y) * RowsAPixel) - 0.5); row + 0.5 < Math.Max(a.Y, b.Y) * RowsAPixel; row++)
                    crossings.Add((row, a.X + ((b.X - a.X) * (((row + 0.5) / RowsAPixel) - a.Y) / (b.Y - a.Y))));
            }
            crossings.Sort();
            for (int i = 0; i + 1 < crossings.Count; i += 2)
            {
                (double left, double right) = (crossings[i].X, crossings[i + 1].X);
                for (int x = (int)Math.Floor(left); x < right; x++)
                    Cover(x, crossings[i].Row / RowsAPixel, (Math.Min(right, x + 1) - Math.Max(left, x)) / RowsAPixel, adds: true);
            }
        }
        Blend(colour);
    }

    public override void Text(Spot at, string text, double size, Anchor anchor = Anchor.Start, int colour = Ink, bool upright = true)
    {
        (List<Spot[]> strokes, double length) = StrokeFont.Write(SafeText.Printable(text), size);
        double shift = -length * (int)anchor / 2;

        // The middle of a pixel, so that strokes along the baseline come out sharp.
        at = upright ? at with { Y = Math.Round(at.Y) - 0.5 } : at with { X = Math.Round(at.X) - 0.5 };
        Spot Place(Spot spot) => upright ? new(at.X + spot.X + shift, at.Y - spot.Y) : new(at.X - spot.Y, at.Y - spot.X - shift);
        Lines(strokes.Select(stroke => Array.ConvertAll(stroke, Place)), colour, size / 11);
    }

    public override void Image(Box box, int columns, int rows, byte[] pixels)
    {
        for (int y = 0; y < box.Height; y++)
        {
            int row = (int)((y + 0.5) * rows / box.Height);
            for (int x = 0; x < box.Width; x++)
                pixels.AsSpan(3 * ((row * columns) + (int)((x + 0.5) * columns / box.Width)), 3).CopyTo(_pixels.AsSpan(3 * ((((int)box.Top + y) * Width) + (int)box.Left + x)));
        }
    }

    public override byte[] Finish(string title, string description) =>
        Png.Encode(Width, Height, _pixels, ("Title", SafeText.Printable(title)), ("Description", SafeText.Printable(description)));

    private void Segment(Spot a, Spot b, double thickness)
    {
        double dx = b.X - a.X, dy = b.Y - a.Y, squared = (dx * dx) + (dy * dy), reach = (thickness / 2) + 0.5;
        for (int y = (int)(Math.Min(a.Y, b.Y) - reach); y < Math.Max(a.Y, b.Y) + reach; y++)
        {
            for (int x = (int)(Math.Min(a.X, b.X) - reach); x < Math.Max(a.X, b.X) + reach; x++)
            {
                double px = x + 0.5 - a.X, py = y + 0.5 - a.Y, along = squared == 0 ? 0 : Math.Clamp(((px * dx) + (py * dy)) / squared, 0, 1);
                (px, py) = (px - (along * dx), py - (along * dy));
                Cover(x, y, Math.Min(reach - Math.Sqrt((px * px) + (py * py)), thickness), adds: false);
            }
        }
    }

    private void Cover(int x, int y, double share, bool adds)
    {
        if (!(share > 1e-4) || (uint)x >= Width || (uint)y >= Height)
            return;
        ref float cover = ref _cover[(y * Width) + x];
        if (cover == 0)
            _touched.Add((y * Width) + x);
        cover = (float)Math.Min(adds ? cover + share : Math.Max(cover, share), 1);
    }

    private void Blend(int colour)
    {
        foreach (int index in _touched)
        {
            for (int channel = 0; channel < 3; channel++)
            {
                ref byte value = ref _pixels[(3 * index) + channel];
                value = (byte)Math.Round(value + ((((colour >> (16 - (8 * channel))) & 0xFF) - value) * _cover[index]));
            }
            _cover[index] = 0;
        }
        _touched.Clear();
    }
}
