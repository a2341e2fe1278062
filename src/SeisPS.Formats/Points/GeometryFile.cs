using System.Text;
using SeisPS.Formats.Cards;
using SeisPS.Formats.Detection;
using SeisPS.Formats.Files;
using SeisPS.Formats.Text;

namespace SeisPS.Formats.Points;

/// <summary>
/// A geometry file, and about how many sources, receivers and relations it has, by the first letters of its rows.
/// </summary>
internal sealed record GeometryFile(string Path, PointFormat Format, long Sources, long Receivers, long Relations)
{
    // A data record has digits after its letter and its line name.
    private const int NameEnd = 17;
    private const int ShortestRecord = 25;

    public Encoding? Encoding { get; init; }

    /// <summary>Options of a type that one format declares, and that the others pass over.</summary>
    public object? ForFormat { get; init; }

    /// <summary>An earlier window on the file's bytes. Without one, the file is opened by its path.</summary>
    public InputFile? Bytes { get; init; }

    public bool HasPoints => Sources + Receivers > 0;

    /// <param name="wanted">None for any format of points.</param>
    public static GeometryFile Scan(string path, Reporter reporter, Encoding? encoding, params SeisFormat[] wanted)
    {
        using InputFile file = InputFile.Open(path);
        SeisFormat id = FormatRegistry.Require(file, encoding, wanted.Length > 0 ? wanted : PointFormat.Ids);
        return Scan(file, (PointFormat)FormatRegistry.Of(id), reporter, encoding);
    }

    public static GeometryFile Scan(InputFile file, PointFormat format, Reporter reporter, Encoding? encoding = null)
    {
        long[] counts = new long[128];

        // What is wrong with the text is reported when the file is read.
        var quiet = new FindingLog(RuleSet.Everything, reporter);
        var rows = new RowReader(file, quiet, encoding);
        quiet.Attempt(file.Path, () =>
        {
            while (rows.Read())
            {
                ReadOnlySpan<char> text = rows.Text;
                bool isRecord = text.Length >= ShortestRecord && text[NameEnd..].ContainsAnyInRange('0', '9');
                if (isRecord && char.IsAscii(text[0]))
                    counts[text[0]]++;
            }
        });
        return new GeometryFile(
            file.Path,
            format,
            counts['S'],
            counts[format.ReceiverId],
            format.HasRelations ? counts['X'] : 0)
        {
            Encoding = encoding,
            Bytes = file,
        };
    }

    public CardReader Open(Reporter reporter) =>
        Format.Open(Bytes?.Reopen() ?? InputFile.Open(Path), reporter, Encoding, ForFormat);
}
