namespace SeisPS.Survey.Pictures;

/// <summary>The words of a map's legend, axes and scale bar. A report in another language overrides them.</summary>
internal class MapWords
{
    public static MapWords English { get; } = new();

    /// <param name="noun">What the points are called in English.</param>
    public virtual string Points(MapKind kind, string noun, long count) => Ticks.Count(count, noun);

    public virtual string Marked(Severity severity, long count) =>
        $"{Ticks.Count(count, "point")} with {(severity == Severity.Error ? "errors" : "warnings")}";

    public virtual string GridUnits => "grid units";

    public virtual string Kilometres => "km";

    public virtual string Metres => "m";

    public virtual string Axis(string name) => name;
}
