namespace SeisPS.Formats.Facts;

/// <summary>Sorts points by line and role. Disposal hands them to the facts, also if the reading broke off.</summary>
internal sealed class PointCollector(FileFacts facts) : IDisposable
{
    private readonly Dictionary<(string? Line, PointRole Role, int Frame), List<PointFact>> _sets = [];

    public void Add(string? line, PointRole role, PointFact point, int frame = 0)
    {
        if (!_sets.TryGetValue((line, role, frame), out List<PointFact>? points))
            _sets[(line, role, frame)] = points = [];
        points.Add(point);
    }

    public void Dispose() =>
        facts.Points.AddRange(_sets.Select(set => PointSet.Of(set.Key.Line, set.Key.Role, set.Value, set.Key.Frame)));
}
