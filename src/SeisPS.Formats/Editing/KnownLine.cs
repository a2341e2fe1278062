namespace SeisPS.Formats.Editing;

/// <summary>A line, as all the files that name it describe it.</summary>
internal sealed class KnownLine(string name)
{
    public string Name { get; } = name;

    public HashSet<SeisFormat> Formats { get; } = [];

    /// <summary>
    /// The most characters that any field which names it could hold; 0 if they all hold numbers only.
    /// </summary>
    public int Room { get; set; }

    public HashSet<double> SourcePoints { get; } = [];

    /// <summary>Of its source and receiver points.</summary>
    public Extent Extent { get; private set; } = Extent.None;

    public void AddPoint(double point, bool isSource)
    {
        Extent = Extent.With(point);
        if (isSource)
            SourcePoints.Add(point);
    }
}
