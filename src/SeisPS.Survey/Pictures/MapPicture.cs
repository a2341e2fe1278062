using SeisPS.Formats.Geodesy;

namespace SeisPS.Survey.Pictures;

/// <summary>A point that a finding is about.</summary>
internal sealed record MapMark(MapPoint Point, Severity Severity, string Text);

/// <summary>Draws a map as SVG, with one scale on both axes and north up.</summary>
internal sealed class MapPicture
{
    private const double Small = 12;
    private const int MostLabelledLines = 200;
    private const int ErrorColour = 0xC000C0, WarningColour = 0xB8860B, GridColour = 0xE6E6E6;

    private static readonly (string Noun, int Colour, int LineColour)[] Looks =
    [
        ("other point", 0x777777, 0xCCCCCC), ("midpoint", 0x009E73, 0x9FDCCB), ("receiver", 0x0072B2, 0xA6CBE3), ("source", 0xD55E00, 0xF0BF99),
    ];

    private readonly MapPoints _points;
    private readonly MapPlane _plane;
    private readonly SvgCanvas _canvas;
    private readonly Box _plot;
    private readonly Spot _centre;

    // Pixels for a unit of Y.
    private readonly double _scale;

    private MapPicture(MapPoints points, IReadOnlyList<MapMark> marks, ReferenceSystem? system, int width, Reporter reporter)
    {
        MapPoint[] all = [.. points.Kept, .. marks.Select(mark => mark.Point)];
        (_points, _plane) = (points, MapPlane.For(all, system, reporter));
        Spot[] spots = Array.ConvertAll(all, point => _plane.Position(point));
        var extent = new Box(spots.Min(spot => spot.X), spots.Min(spot => spot.Y), spots.Max(spot => spot.X), spots.Max(spot => spot.Y));
        double least = 10 / (_plane.Metres ?? 1), across = Math.Max(extent.Width * _plane.Narrowing, least), up = Math.Max(extent.Height, least);
        double room = width - 112, height = Math.Round(Math.Clamp(room * up / across, room * 0.35, room * 0.85));
        _plot = new Box(88, 42, 88 + room, 42 + height);
        _scale = Math.Min((room - 100) / across, (height - 60) / up);
        _centre = new Spot(extent.Left + (extent.Width / 2), extent.Top + (extent.Height / 2));
        _canvas = new SvgCanvas(width, (int)_plot.Bottom + 128);
    }

    private MapWords Words { get; init; } = MapWords.English;

    public static string Draw(
        MapPoints points,
        string? title,
        Reporter reporter,
        IReadOnlyList<MapMark>? marks = null,
        ReferenceSystem? system = null,
        int width = 1000,
        MapWords? words = null)
    {
        marks ??= [];
        var map = new MapPicture(points, marks, system, width, reporter) { Words = words ?? MapWords.English };
        MapPoint[][] lines = [.. points.Lines()];
        map.DrawAxes();
        map.DrawPoints(lines);
        map.DrawLineNames(lines);
        foreach (MapMark mark in marks.OrderByDescending(mark => mark.Severity))
            map._canvas.Ring(map.Pixel(mark.Point), mark.Severity == Severity.Error ? ErrorColour : WarningColour, mark.Text);
        map.DrawLegend(marks);
        map.DrawScale();
        string note = map._plane.Description + "." + (points.Kept.Count < points.Count ? Invariant($" Thinned to {points.Kept.Count:N0} of {Ticks.Count(points.Count, "point")}.") : "")
            + (points.WithoutPosition > 0 ? $" Not shown: {Ticks.Count(points.WithoutPosition, "point")} without a position." : "");
        title ??= TitleOf(points);
        map._canvas.Text(new(map._plot.Left, 27), Canvas.Fit(title, 16, map._plot.Width), 16);
        map._canvas.Text(new(map._plot.Left, map._plot.Bottom + 118), Canvas.Fit(note, Small, map._plot.Width * 1.15), Small, colour: Canvas.Faint);
        return map._canvas.Markup(title, note);
    }

    public static string TitleOf(MapPoints points) =>
        points.Kept.Select(point => Path.GetFileName(point.Place.Path)).OfType<string>().Distinct().ToArray() is var files && files.Length <= 3
            ? string.Join(", ", files)
            : Invariant($"{files[0]} and {files.Length - 1} other files");

    private Spot Pixel(MapPoint point) => Pixel(_plane.Position(point));

    private Spot Pixel(Spot at) =>
        new(_plot.Left + (_plot.Width / 2) + ((at.X - _centre.X) * _plane.Narrowing * _scale), _plot.Top + (_plot.Height / 2) - ((at.Y - _centre.Y) * _scale));

    private void DrawAxes()
    {
        double halfX = _plot.Width / 2 / _scale / _plane.Narrowing, halfY = _plot.Height / 2 / _scale;
        foreach (double value in Ticks.Within(_centre.X - halfX, _centre.X + halfX, _plot.Width / 80))
        {
            double x = Pixel(new Spot(value, 0)).X;
            _canvas.Lines([[new(x, _plot.Top), new(x, _plot.Bottom)]], GridColour);
            _canvas.Text(new(x, _plot.Bottom + 17), Ticks.Label(value), Small, Anchor.Middle);
        }
        foreach (double value in Ticks.Within(_centre.Y - halfY, _centre.Y + halfY, _plot.Height / 80))
        {
            double y = Pixel(new Spot(0, value)).Y;
            _canvas.Lines([[new(_plot.Left, y), new(_plot.Right, y)]], GridColour);
            _canvas.Text(new(_plot.Left - 6, y + 4), Ticks.Label(value), Small, Anchor.End);
        }
        _canvas.Lines([_plot.Outline], Canvas.Ink);
        var below = new Spot(_plot.Left + (_plot.Width / 2), _plot.Bottom + 37);
        var beside = new Spot(18, _plot.Top + (_plot.Height / 2));
        _canvas.Text(below, Words.Axis(_plane.XName), Small + 1, Anchor.Middle);
        _canvas.Text(beside, Words.Axis(_plane.YName), Small + 1, Anchor.Middle, upright: false);
    }

    private void DrawPoints(MapPoint[][] lines)
    {
        foreach (MapKind kind in Enum.GetValues<MapKind>())
            _canvas.Lines(lines.Where(line => line.Length > 1 && line[0].Kind == kind).Select(line => Array.ConvertAll(line, Pixel)), Looks[(int)kind].LineColour);
        foreach (IGrouping<MapKind, MapPoint> kind in _points.Kept.GroupBy(point => point.Kind).OrderBy(kind => kind.Key))
        {
            double size = Math.Clamp(120 / Math.Sqrt(kind.Count()), 1.6, 5);
            _canvas.Dots(kind.Select(Pixel), Looks[(int)kind.Key].Colour, size, square: kind.Key == MapKind.Source, kind.Key.ToString().ToLowerInvariant());
        }
    }

    // Each name stands beyond an end of its line, if there is room.
    private void DrawLineNames(MapPoint[][] lines)
    {
        var taken = new List<Box>();
        foreach (MapPoint[] line in lines.DistinctBy(line => (line[0].Line, line[0].Kind)).OrderByDescending(line => line[0].Kind).Where((_, index) => index % ((lines.Length / MostLabelledLines) + 1) == 0))
        {
            string name = Canvas.Fit(line[0].Line ?? "", Small - 1, 120);
            (Spot end, Spot other) = (Pixel(line[0]), Pixel(line[^1]));
            double half = Canvas.WidthOf(name, Small - 1) / 2, length = Math.Sqrt(Math.Pow(end.X - other.X, 2) + Math.Pow(end.Y - other.Y, 2));
            (double dx, double dy) = length < 1 ? (0, -1) : ((end.X - other.X) / length, (end.Y - other.Y) / length);
            var at = new Spot(Math.Clamp(end.X + (dx * (half + 7)), _plot.Left + half + 2, _plot.Right - half - 2), end.Y + (dy * 13));
            var box = new Box(at.X - half - 3, at.Y - 7, at.X + half + 3, at.Y + 7);
            if (taken.Exists(box.Overlaps))
                continue;
            taken.Add(box);
            _canvas.Text(at with { Y = at.Y + 4 }, name, Small - 1, Anchor.Middle, Looks[(int)line[0].Kind].Colour);
        }
    }

    private void DrawLegend(IReadOnlyList<MapMark> marks)
    {
        var at = new Spot(_plot.Left + 6, _plot.Bottom + 60);
        void Label(string text)
        {
            _canvas.Text(new(at.X + 13, at.Y + 4), text, Small);
            at = at with { X = at.X + Canvas.WidthOf(text, Small) + 30 };
        }
        foreach (MapKind kind in Enum.GetValues<MapKind>().OrderDescending().Where(kind => _points.CountOf(kind) > 0))
        {
            _canvas.Dots([at], Looks[(int)kind].Colour, 8, square: kind == MapKind.Source, "legend");
            string[] names = [.. _points.Kept.Where(point => point.Kind == kind).Select(point => point.KindName).Distinct()];
            string noun = kind == MapKind.Other && names is [var only]
                ? $"{only.ToLowerInvariant()} point"
                : Looks[(int)kind].Noun;
            Label(Words.Points(kind, noun, _points.CountOf(kind)));
        }
        at = new Spot(_plot.Left + 6, at.Y + 27);
        foreach (IGrouping<Severity, MapMark> group in marks.GroupBy(mark => mark.Severity).OrderBy(group => group.Key))
        {
            _canvas.Ring(at, group.Key == Severity.Error ? ErrorColour : WarningColour);
            Label(Words.Marked(group.Key, group.Count()));
        }
    }

    private void DrawScale()
    {
        double perPixel = (_plane.Metres ?? 1) / _scale, length = Ticks.Round(perPixel * _plot.Width / 12), y = _plot.Bottom + 94, left = _plot.Right - (length / perPixel);
        _canvas.Lines([[new(left, y - 5), new(left, y), new(_plot.Right, y), new(_plot.Right, y - 5)]], Canvas.Ink, 1.5);
        string text = _plane.Metres is null ? $"{Ticks.Label(length)} {Words.GridUnits}"
            : length >= 1000 ? $"{Ticks.Label(length / 1000)} {Words.Kilometres}"
            : $"{Ticks.Label(length)} {Words.Metres}";
        _canvas.Text(new((left + _plot.Right) / 2, y - 8), text, Small, Anchor.Middle);
    }
}
