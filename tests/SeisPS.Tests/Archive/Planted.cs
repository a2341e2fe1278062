using System.Buffers.Binary;
using System.Text;
using SeisPS.Formats.Text;
using SeisPS.Survey.Archive;
using SeisPS.Survey.Rules;
using SeisPS.Survey.Sample;

namespace SeisPS.Tests.Archive;

/// <summary>A copy of a small sample survey, with the means to plant faults in it by rows and bytes.</summary>
internal sealed class Planted : IDisposable
{
    public const string FidFile = "fid/RU-599822.FID", P190 = "p190/RU-599822.p190", H2 = "velocity/RU-599822.h2", Scan = "scans/RU-599822.tif", Report = "reports/RU-599822.txt";
    public const string R = "sps/RU-599822.r01", S = "sps/RU-599822.s01", X = "sps/RU-599822.x01", Shots =
        "segy/RU-599822.shots.sgy", Stack = "segy/RU-599822.stack.sgy";

    public const string Fifth = "field/0005.segd";

    // Shots 1-8 at points 103-110, each of two auxiliary and four seismic traces.
    public const int TraceLength = 240 + (4 * 20), TracesInAShot = 6;

    private static readonly Lazy<(string Name, byte[] Bytes)[]>[] Surveys =
        [new(() => Make(lines: 1)), new(() => Make(lines: 2))];

    private readonly Scratch _scratch = new();

    public Planted(int lines = 1, params string[] folders)
    {
        foreach (string folder in folders.DefaultIfEmpty(""))
        {
            foreach ((string name, byte[] bytes) in Surveys[lines - 1].Value)
                _scratch.Write(Path.Combine(folder, name), bytes);
        }
    }

    public string Root => _scratch.Folder;

    public string this[string name] => _scratch.PathOf(name);

    /// <summary>In a field record, the offset of the low byte of a seismic channel's receiver point.</summary>
    public static int ReceiverPointAt(int channel) => 192 + ((channel + 1) * 132) + 20 + 5;

    public void Dispose() => _scratch.Dispose();

    public ArchiveResult[] Check(ArchiveOptions options = null) =>
    [
        .. new ArchiveCheck(
            options ?? new ArchiveOptions(RuleSets.RdCgi2000), new FindingLog(RuleSet.Everything)).Run([Root]),
    ];

    public void Write(string name, byte[] bytes) => _scratch.Write(name, bytes);

    public void Write(string name, params string[] rows) => _scratch.WriteRows(name, rows);

    public void Copy(string name, string to) => Write(to, File.ReadAllBytes(this[name]));

    public void Delete(params string[] names) =>
        Array.ForEach(
            names,
            name => (Directory.Exists(this[name])
                ? path => Directory.Delete(path, recursive: true)
                : (Action<string>)File.Delete)(this[name]));

    public void Replace(string name, string old, string value)
    {
        Encoding encoding = name.EndsWith(".sgy", StringComparison.Ordinal) ? TextEncodings.Ebcdic : Encoding.Latin1;
        string text = encoding.GetString(File.ReadAllBytes(this[name]));
        Assert.Contains(old, text, StringComparison.Ordinal);
        Write(name, encoding.GetBytes(text.Replace(old, value)));
    }

    /// <summary>
    /// Writes into a row of a text file: the nth that starts with the letter, at a column from 1. Null removes it.
    /// </summary>
    public void Put(string name, char letter, int nth, int column, string value) =>
        ChangeRow(name, letter, nth, row => value is null ? [] : [Overwritten(row, column, value)]);

    /// <summary>Adds to a four-byte field of traces of a SEG-Y file. Traces and bytes count from 1.</summary>
    public void Add(string name, int firstTrace, int lastTrace, int position, int amount)
    {
        byte[] bytes = File.ReadAllBytes(this[name]);
        for (int trace = firstTrace; trace <= lastTrace; trace++)
        {
            Span<byte> field = bytes.AsSpan(3600 + ((trace - 1) * TraceLength) + position - 1, 4);
            BinaryPrimitives.WriteInt32BigEndian(field, BinaryPrimitives.ReadInt32BigEndian(field) + amount);
        }
        Write(name, bytes);
    }

    /// <summary>Moves the CDP of traces of a stack, in all three pairs of fields, by centimetres.</summary>
    public void AddToPositions(string name, int firstTrace, int lastTrace, int east, int north)
    {
        foreach (int position in (int[])[73, 81, 181])
        {
            Add(name, firstTrace, lastTrace, position, east);
            Add(name, firstTrace, lastTrace, position + 4, north);
        }
    }

    /// <summary>Gives the traces of a stack their positions end for end.</summary>
    public void ReversePositions(string name)
    {
        byte[][] traces = [.. File.ReadAllBytes(this[name])[3600..].Chunk(TraceLength)];
        for (int trace = 1; trace <= traces.Length; trace++)
        {
            Set(name, trace, 73, traces[^trace][72..88]);
            Set(name, trace, 181, traces[^trace][180..188]);
        }
    }

    /// <summary>Writes bytes into a trace of a SEG-Y file. Traces and bytes count from 1.</summary>
    public void Set(string name, int trace, int position, params byte[] values) =>
        Patch(name, 3600 + ((trace - 1) * TraceLength) + position - 1, values);

    public void Card(string name, int card, string text) =>
        Patch(name, (card - 1) * 80, TextEncodings.Ebcdic.GetBytes(Invariant($"C{card,2} {text,-76}")));

    public void Cut(string name, int bytes) => Write(name, File.ReadAllBytes(this[name])[..^bytes]);

    /// <summary>Of a file or a folder.</summary>
    public void Move(string name, string to) => Directory.Move(this[name], this[to]);

    public void Append(string name, string row) => Write(name, [.. File.ReadLines(this[name]), row]);

    public void RemoveRows(string name, params string[] starts) =>
        Write(
            name,
            [.. File.ReadLines(this[name])
                .Where(row => !starts.Any(start => row.StartsWith(start, StringComparison.Ordinal)))]);

    /// <summary>As <see cref="Put"/>, in every row that starts with the letter.</summary>
    public void PutAll(string name, char letter, int column, string value) =>
        Write(
            name,
            [.. File.ReadLines(this[name]).Select(row => row[0] == letter ? Overwritten(row, column, value) : row)]);

    /// <summary>As <see cref="Put"/>, but pushes the rest of the row to the right.</summary>
    public void Insert(string name, char letter, int nth, int column, string value) =>
        ChangeRow(name, letter, nth, row => [row.PadRight(80).Insert(column - 1, value)]);

    /// <summary>As <see cref="Put"/>, but in a copy of the row that follows it.</summary>
    public void Repeat(string name, char letter, int nth, int column, string value) =>
        ChangeRow(name, letter, nth, row => [row, Overwritten(row, column, value)]);

    public void Patch(string name, int offset, params byte[] values)
    {
        byte[] bytes = File.ReadAllBytes(this[name]);
        values.CopyTo(bytes, offset);
        Write(name, bytes);
    }

    /// <summary>Lists the records singly: each with its number, shot point and status.</summary>
    public void WriteFid(Func<int, (int Point, int Status)?> record, int last = 8) => Write(FidFile,
    [
        File.ReadLines(this[FidFile]).First(),
        .. Enumerable.Range(1, last).Where(number => record(number) is not null)
            .Select(
                number => Invariant(
                    $"1, {number}, \"RU-599822\", {record(number).Value.Point}, , , {record(number).Value.Status}, \"3590\", {number},;")),
    ]);

    private static string Overwritten(string row, int column, string value) =>
        row.Remove(column - 1, value.Length).Insert(column - 1, value);

    private void ChangeRow(string name, char letter, int nth, Func<string, string[]> change)
    {
        string[] rows = File.ReadAllLines(this[name]);
        int row = Enumerable.Range(0, rows.Length).Where(index => rows[index].StartsWith(letter)).ElementAt(nth - 1);
        Write(name, [.. rows[..row], .. change(rows[row]), .. rows[(row + 1)..]]);
    }

    private static (string, byte[])[] Make(int lines)
    {
        using var scratch = new Scratch();
        string[] paths = SampleSurvey.Write(
            new SamplePlan(lines: lines, shots: 8, channels: 4, samples: 20),
            scratch.Folder,
            force: false,
            new FindingLog(RuleSet.Everything));
        return [.. paths.Select(path => (Path.GetRelativePath(scratch.Folder, path), File.ReadAllBytes(path)))];
    }
}
