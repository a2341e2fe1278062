using SeisPS.Formats.Cards;

namespace SeisPS.Formats.Points;

/// <summary>
/// Checks files that belong together: first all points, which are kept, then the relations, which are not.
/// </summary>
/// <param name="own">Receives what is wrong within a file.</param>
/// <param name="between">Receives what is wrong between relations and points, or between files.</param>
internal sealed class SetCheck(GeometryFile[] files, Reporter own, Reporter between, GeometryCheckOptions options)
{
    private readonly StationSet _set = new(files);
    private readonly List<CardHeader> _headers = [];

    private PointFormat Format => _set.Format;

    private IEnumerable<int> Indexes => Enumerable.Range(0, files.Length);

    public void Run()
    {
        foreach (int file in Indexes.Where(file => files[file].Relations == 0 || files[file].HasPoints))
            own.Attempt(files[file].Path, () => CheckFile(file, null));
        _set.Sources.Seal((kept, other) => ReportDuplicate("source", kept, other));
        _set.Receivers.Seal((kept, other) => ReportDuplicate("receiver", kept, other));
        Format.CheckStations(_set, own);

        CheckRelations([.. Indexes.Where(file => files[file].Relations > 0)]);
        StationSet.CompareSystems(_headers, Format.Rules.HeaderConflict, between);
    }

    private static bool HasNoData(CardSource source) =>
        source.Counts.All(count => count == 0)
        && source.Trailer?.Any(row => row.Role is RowRole.Comment or RowRole.Unreadable) == false;

    private void CheckRelations(int[] withRelations)
    {
        var relations = new RelationCheck(_set, own, between);
        bool areAllRead = true;
        foreach (int file in withRelations)
            areAllRead &= own.Attempt(files[file].Path, () => CheckFile(file, relations));
        if (areAllRead && withRelations.Length > 0)
            relations.Finish();
    }

    // A file with both points and relations is read twice, and its header is checked the first time.
    private void CheckFile(int file, RelationCheck? relations)
    {
        bool isMixed = files[file].Relations > 0 && files[file].HasPoints;
        bool isSecondPass = isMixed && relations is not null;
        List<CardHeader> headers = [];
        using CardReader reader = files[file].Open(own);
        reader.Checking = true;
        reader.ReportsStrayRows = !isSecondPass;
        reader.HeaderRead = headers.Add;
        if (isMixed)
            reader.Wanted = isSecondPass ? "X" : Format.PointIds + "R";

        // The set is sealed before relations are read, so a point that the count of rows missed is checked by itself.
        PointCheck points = relations is null || isSecondPass
            ? Format.NewPointCheck(_set, file, reader, options)
            : Format.NewPointCheck(new StationSet([files[file]]), 0, reader, options);
        relations?.Start(file);
        while (reader.Read())
        {
            if (reader.Id == 'X')
                relations?.Check(reader);
            else
                points.Check();
            options.OnRecord?.Invoke(reader);
        }

        if (isSecondPass)
            return;

        points.Finish();
        if (HasNoData(reader.Source))
            own.Report(Format.Rules.NoRecords, files[file].Path, "the file has no data records.");
        HeaderChecks.Run(headers, reader.Source, points.HasGrid, options, own);
        _headers.Add(headers[0]);
    }

    private void ReportDuplicate(string kind, Station kept, Station other)
    {
        Rule rule = Format.Rules.DuplicatePoint;
        string station = $"{kind} {_set.Names.Describe(other.Key)}";
        if (kept.File == other.File)
        {
            // A post-plot tells points apart by more than line and number, so its own check finds those of one file.
            if (Format.Use == PointUse.Field)
                own.Report(rule, _set.PlaceOf(other), $"{station} is already in row {kept.Row}.");
        }
        else if (!kept.X.Equals(other.X) || !kept.Y.Equals(other.Y))
        {
            string name = Path.GetFileName(files[kept.File].Path);
            between.Report(rule, _set.PlaceOf(other), $"{station} has another position in {name}, row {kept.Row}.");
        }
    }
}
