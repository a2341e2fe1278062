using System.Text;
using SeisPS.Formats.Points;
using SeisPS.Formats.Text;

namespace SeisPS.Infrastructure;

/// <summary>A cmdlet that reads SPS, P1/90 or SEG-P1 files.</summary>
public abstract class GeometryReadCmdlet : GuardedPathCmdlet
{
    private protected GeometryReadCmdlet()
    {
    }

    [Parameter]
    [EncodingName]
    [ArgumentCompleter(typeof(EncodingCompleter))]
    public Encoding? Encoding { get; set; }
}

/// <summary>One that also picks records by line and point.</summary>
public abstract class GeometryFilterCmdlet : GeometryReadCmdlet
{
    private LineFilter? _lines;
    private HashSet<double>? _points;

    private protected GeometryFilterCmdlet()
    {
    }

    [Parameter]
    [SupportsWildcards]
    [ValidateNotNullOrEmpty]
    public string[]? Line { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public double[]? Point { get; set; }

    private protected override void Begin() => (_lines, _points) = (LineFilter.For(Line), Point?.ToHashSet());

    private protected bool Picks(ReadOnlySpan<char> line, double? point) => _lines?.Passes(line) != false && _points?.Contains(point ?? double.NaN) != false;
}

/// <summary>Matches line names by value or by wildcard, once for each name.</summary>
internal sealed class LineFilter(string[] patterns)
{
    private readonly NamePool _names = new();
    private readonly List<bool> _passes = [];

    public static LineFilter? For(string[]? patterns) => patterns is null ? null : new LineFilter(patterns);

    public bool Passes(ReadOnlySpan<char> line)
    {
        int id = _names.IdOf(line);
        if (id == _passes.Count)
            _passes.Add(Array.Exists(patterns, pattern => LineName.Same(pattern, _names[id]) || Wildcards.Parse(pattern.Trim())?.IsMatch(_names[id]) == true));
        return _passes[id];
    }
}
