namespace SeisPS.Formats.Points;

/// <summary>
/// Groups files into the sets that belong together. A file of relations takes its sources, and its receivers, from the
/// files of its own name; failing those, from the files of its folder that go with no other; failing those, from any
/// folder's.
/// </summary>
internal sealed class GeometrySets
{
    private readonly IReadOnlyList<GeometryFile> _files;

    // Each file points to another of its set, and the one that leads the set to itself.
    private readonly int[] _leaders;
    private readonly ILookup<(PointFormat, string), int> _byStem;
    private readonly HashSet<string?> _foldersWithRelations;
    private readonly int[] _withRelations;
    private readonly int[] _unclaimed;

    private GeometrySets(IReadOnlyList<GeometryFile> files)
    {
        _files = files;
        _leaders = [.. Indexes];
        _byStem = Indexes.ToLookup(StemOf);
        _withRelations = [.. Indexes.Where(file => files[file].Relations > 0)];
        _foldersWithRelations = [.. _withRelations.Select(FolderOf)];
        HashSet<(PointFormat, string)> claimed = [.. _withRelations.Select(StemOf)];
        _unclaimed = [.. Indexes.Where(file => !claimed.Contains(StemOf(file)))];
    }

    private IEnumerable<int> Indexes => Enumerable.Range(0, _files.Count);

    public static List<GeometryFile[]> Of(IReadOnlyList<GeometryFile> files)
    {
        var sets = new GeometrySets(files);
        foreach (int relations in sets._withRelations)
        {
            sets.Join(relations, file => file.Sources > 0);
            sets.Join(relations, file => file.Receivers > 0);
        }

        return [.. sets.Indexes.GroupBy(sets.LeaderOf, file => files[file]).Select(set => set.ToArray())];
    }

    private (PointFormat, string) StemOf(int file) =>
        (_files[file].Format, Path.ChangeExtension(_files[file].Path, null).ToUpperInvariant());

    private string? FolderOf(int file) => Path.GetDirectoryName(_files[file].Path);

    private int LeaderOf(int file)
    {
        while (_leaders[file] != file)
        {
            _leaders[file] = _leaders[_leaders[file]];
            file = _leaders[file];
        }

        return file;
    }

    private void Join(int relations, Func<GeometryFile, bool> holds)
    {
        bool Suits(int file) => _files[file].Format == _files[relations].Format && holds(_files[file]);

        IEnumerable<int>[] choices =
        [
            _byStem[StemOf(relations)].Where(Suits),
            _unclaimed.Where(file => Suits(file) && FolderOf(file) == FolderOf(relations)),
            _unclaimed.Where(file => Suits(file) && !_foldersWithRelations.Contains(FolderOf(file))),
        ];
        foreach (int partner in choices.FirstOrDefault(choice => choice.Any()) ?? [])
            _leaders[LeaderOf(partner)] = LeaderOf(relations);
    }
}
