using System.Text;
using SeisPS.Formats;
using SeisPS.Formats.Cards;
using SeisPS.Formats.Detection;
using SeisPS.Formats.Files;
using SeisPS.Formats.Sps;
using SeisPS.Formats.Text;
using SeisPS.Formats.Ukooa;

namespace SeisPS.Survey.Geometry;

/// <summary>A geometry file, and about how many sources, receivers and relations it has, by the first letters of its rows.</summary>
internal sealed record GeometryFile(string Path, SeisFormat Format, Encoding? Encoding, long Sources, long Receivers, long Relations)
{
    public static readonly SeisFormat[] AllFormats = [SeisFormat.Sps, SeisFormat.UkooaP190, SeisFormat.SegP1];

    public SpsLayout? Revision { get; init; }

    public SegP1Units Units { get; init; }

    public bool IsSps => Format == SeisFormat.Sps;

    public static GeometryFile Scan(string path, Reporter reporter, Encoding? encoding, params SeisFormat[] wanted)
    {
        using InputFile file = InputFile.Open(path);
        SeisFormat format = FormatRegistry.Require(file, encoding, wanted);
        char receiver = format == SeisFormat.Sps ? 'R' : 'G';
        long sources = 0, receivers = 0, relations = 0;
        // What is wrong with the text is reported when the file is read.
        var quiet = new FindingLog(RuleSet.Everything, reporter);
        var rows = new RowReader(file, quiet, encoding);
        quiet.Attempt(path, () =>
        {
            while (rows.Read())
            {
                if (rows.Text is [char id, ..] text && text.Length >= 25 && text[17..].ContainsAnyInRange('0', '9'))
                    (sources, receivers, relations) = (sources + (id == 'S' ? 1 : 0), receivers + (id == receiver ? 1 : 0), relations + (id == 'X' ? 1 : 0));
            }
        });
        return new GeometryFile(path, format, encoding, sources, receivers, relations);
    }

    public CardReader Open(Reporter reporter) => IsSps ? SpsReader.Open(Path, reporter, Encoding, Revision) : UkooaReader.Open(Path, reporter, Encoding, Units);

    /// <summary>
    /// Groups files into the sets that belong together. A file of relations takes its sources, and its receivers, from
    /// the files of its own name; failing those, from the files of its folder that go with no other; failing those, from
    /// any folder's.
    /// </summary>
    public static List<GeometryFile[]> Sets(IReadOnlyList<GeometryFile> files)
    {
        static (SeisFormat, string) Stem(GeometryFile file) => (file.Format, System.IO.Path.ChangeExtension(file.Path, null).ToUpperInvariant());
        static string? Folder(GeometryFile file) => System.IO.Path.GetDirectoryName(file.Path);
        int[] leaders = [.. Enumerable.Range(0, files.Count)];
        int Leader(int file)
        {
            while (leaders[file] != file)
                file = leaders[file] = leaders[leaders[file]];
            return file;
        }

        ILookup<(SeisFormat, string), int> byStem = Enumerable.Range(0, files.Count).ToLookup(i => Stem(files[i]));
        int[] relations = [.. Enumerable.Range(0, files.Count).Where(i => files[i].Relations > 0)];
        HashSet<(SeisFormat, string)> claimed = [.. relations.Select(i => Stem(files[i]))];
        HashSet<string?> foldersWithRelations = [.. relations.Select(i => Folder(files[i]))];
        int[] free = [.. Enumerable.Range(0, files.Count).Where(i => !claimed.Contains(Stem(files[i])))];
        foreach (int x in relations)
        {
            foreach (Func<GeometryFile, bool> holds in (Func<GeometryFile, bool>[])[file => file.Sources > 0, file => file.Receivers > 0])
            {
                bool Suits(int i) => files[i].Format == files[x].Format && holds(files[i]);
                IEnumerable<int>[] choices =
                [
                    byStem[Stem(files[x])].Where(Suits),
                    free.Where(i => Suits(i) && Folder(files[i]) == Folder(files[x])),
                    free.Where(i => Suits(i) && !foldersWithRelations.Contains(Folder(files[i]))),
                ];
                foreach (int partner in choices.FirstOrDefault(choice => choice.Any()) ?? [])
                    leaders[Leader(partner)] = Leader(x);
            }
        }
        return [.. Enumerable.Range(0, files.Count).GroupBy(Leader, i => files[i]).Select(set => set.ToArray())];
    }
}
