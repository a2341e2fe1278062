using SeisPS.Formats.Cards;
using SeisPS.Formats.Sps;
using SeisPS.Formats.Ukooa;

namespace SeisPS.Survey.Geometry.Checks;

/// <summary>Checks files that belong together: first all points, which are kept, then the relations, which are not.</summary>
/// <param name="own">Receives what is wrong within a file.</param>
/// <param name="between">Receives what is wrong between relations and points, or between files.</param>
internal sealed class SetCheck(GeometryFile[] files, Reporter own, Reporter between, GeometryCheckOptions options)
{
    private readonly StationSet _set = new(files);
    private readonly CardRules _rules = files[0].IsSps ? SpsRules.Shared : UkooaRules.Shared;
    private readonly List<CardHeader> _headers = [];

    public void Run()
    {
        for (int i = 0; i < files.Length; i++)
        {
            int file = i;
            if (files[file].Relations == 0 || HasPoints(files[file]))
                own.Attempt(files[file].Path, () => CheckFile(file, null));
        }
        _set.Sources.Seal((kept, other) => Duplicate("source", kept, other));
        _set.Receivers.Seal((kept, other) => Duplicate("receiver", kept, other));
        if (files[0].IsSps)
        {
            new OutlierCheck(_set, _set.Sources, own).Run();
            new OutlierCheck(_set, _set.Receivers, own).Run();
        }
        var relations = new RelationCheck(_set, _rules, own, between);
        bool complete = true;
        for (int i = 0; i < files.Length; i++)
        {
            int file = i;
            if (files[file].Relations > 0)
                complete &= own.Attempt(files[file].Path, () => CheckFile(file, relations));
        }
        if (complete && files.Any(file => file.Relations > 0))
            relations.Finish();
        StationSet.CompareSystems(_headers, _rules.HeaderConflict, between);
    }

    private static bool HasPoints(GeometryFile file) => file.Sources + file.Receivers > 0;

    // A file with both points and relations is read twice, and its header is checked the first time.
    private void CheckFile(int file, RelationCheck? relations)
    {
        using CardReader reader = files[file].Open(own);
        bool isMixed = files[file].Relations > 0 && HasPoints(files[file]), isSecondPass = isMixed && relations is not null;
        var headers = new List<CardHeader>();
        (reader.Checking, reader.ReportsStrayRows, reader.HeaderRead) = (true, !isSecondPass, headers.Add);
        reader.Wanted = !isMixed ? null : isSecondPass ? "X" : UkooaLayout.PointIds + "R";

        // The set is sealed before relations are read, so a point that the count of rows missed is checked by itself.
        (StationSet set, int index) = relations is null || isSecondPass ? (_set, file) : (new StationSet([files[file]]), 0);
        PointCheck points = reader is SpsReader ? new SpsPointCheck(set, index, reader, options) : new UkooaPointCheck(set, index, reader, options);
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
        if (reader.Source.Counts.All(count => count == 0) && reader.Source.Trailer?.Any(row => row.Role is RowRole.Comment or RowRole.Unreadable) == false)
            own.Report(_rules.NoRecords, files[file].Path, "the file has no data records.");
        HeaderChecks.Run(headers, reader.Source, points.HasGrid, options, own);
        _headers.Add(headers[0]);
    }

    // P1/90 tells points apart by more than line and number, so its own check finds those of one file.
    private void Duplicate(string kind, Station kept, Station other)
    {
        if (kept.File == other.File && files[0].IsSps)
            own.Report(_rules.DuplicatePoint, _set.PlaceOf(other), $"{kind} {_set.Names.Describe(other.Key)} is already in row {kept.Row}.");
        else if (kept.File != other.File && !(kept.X.Equals(other.X) && kept.Y.Equals(other.Y)))
            between.Report(_rules.DuplicatePoint, _set.PlaceOf(other), $"{kind} {_set.Names.Describe(other.Key)} has another position in {Path.GetFileName(files[kept.File].Path)}, row {kept.Row}.");
    }
}
