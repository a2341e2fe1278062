namespace SeisPS.Survey.Pictures;

/// <summary>Letters as pen strokes, from StrokeFont.txt, so that a PNG needs no font on the machine.</summary>
internal static class StrokeFont
{
    private const double UnitsASize = 14;
    private const double Gap = 2.2;
    private const double Blank = 2.2;
    private const double SmallCapital = 0.72;
    private const int CurveSteps = 5;

    private static readonly Dictionary<char, Spot[][]> Glyphs = Load();

    /// <summary>The strokes of a line of text that starts at the origin, with Y upwards, and its length.</summary>
    public static (List<Spot[]> Strokes, double Length) Write(string text, double size)
    {
        var strokes = new List<Spot[]>();
        double pen = 0, unit = size / UnitsASize;
        foreach (char letter in text)
        {
            double scale = Glyphs.ContainsKey(letter) || !Glyphs.ContainsKey(char.ToUpperInvariant(letter)) ? unit : unit * SmallCapital;
            Spot[][] glyph = letter == ' ' ? [] : Glyphs.GetValueOrDefault(letter) ?? Glyphs.GetValueOrDefault(char.ToUpperInvariant(letter)) ?? Glyphs['?'];

            // Each letter starts in the middle of a pixel, which keeps its first stem sharp.
            double left = Math.Round(pen) + 0.5;
            strokes.AddRange(glyph.Select(stroke => Array.ConvertAll(stroke, spot => new Spot(left + (spot.X * scale), spot.Y * scale))));
            pen = left - 0.5 + (glyph.SelectMany(stroke => stroke, (_, spot) => spot.X).DefaultIfEmpty(Blank).Max() * scale) + (Gap * unit) + 0.3;
        }
        return (strokes, 2 * Math.Round(Math.Max(0, pen - (Gap * unit)) / 2));
    }

    private static Dictionary<char, Spot[][]> Load()
    {
        var glyphs = new Dictionary<char, Spot[][]>();
        foreach (string row in Resources.Text("StrokeFont.txt").ReplaceLineEndings("\n").Split('\n').Where(row => row.Length > 0 && !row.StartsWith("//", StringComparison.Ordinal)))
        {
            string[] parts = row.Split(' ', 2);
            Spot[][] glyph = [.. parts[1].Split('|', StringSplitOptions.TrimEntries).Select(Stroke)];
            foreach (char letter in parts[0])
                glyphs[letter] = glyph;
        }
        return glyphs;
    }

    // A point in brackets is the corner of a curve. Between two corners, the curve passes through their middle.
    private static Spot[] Stroke(string text)
    {
        (Spot At, bool IsCorner)[] points =
        [
            .. text.Split(' ').Select(point => (point.Trim('(', ')').Split(',').Select(number => double.Parse(number, CultureInfo.InvariantCulture)).ToArray(), point[0] == '('))
                .Select(point => (new Spot(point.Item1[0], point.Item1[1]), point.Item2)),
        ];
        static Spot Between(Spot a, Spot b, double share) => new(a.X + ((b.X - a.X) * share), a.Y + ((b.Y - a.Y) * share));
        var line = new List<Spot>();
        for (int i = 0; i < points.Length; i++)
        {
            Spot here = points[i].At;
            if (!points[i].IsCorner)
            {
                line.Add(here);
                continue;
            }
            Spot from = line[^1], to = points[i + 1].IsCorner ? Between(here, points[i + 1].At, 0.5) : points[i + 1].At;
            line.AddRange(Enumerable.Range(1, CurveSteps).Select(step => (double)step / CurveSteps).Select(share => Between(Between(from, here, share), Between(here, to, share), share)));
        }
        return [.. line];
    }
}
