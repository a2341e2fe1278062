using SeisPS.Formats.Editing;
using SeisPS.Formats.Files;
using SeisPS.Formats.Traces;

namespace SeisPS.Formats.SegY.Editing;

/// <summary>The traces of one file that were piped to an edit, with the headers that a script has changed.</summary>
/// <param name="layout">As the file was read when it gave the first of them.</param>
internal sealed class PickedTraces(SegYLayout layout)
{
    private readonly Dictionary<long, (long Offset, byte[]? Edited)> _byNumber = [];
    private readonly HashSet<InputFile> _readings = [];
    private readonly byte[] _stored = new byte[layout.HeaderLength];

    public SegYOptions Options => layout.Options;

    public int Count => _byNumber.Count;

    public bool HasEdits { get; private set; }

    public ScalingNotes Scaling { get; } = new();

    public void Add(SegYTrace trace)
    {
        if (!IsReadAlike(trace.Layout))
        {
            throw FileRules.BadArgument.At(
                trace.Layout.Path,
                "the piped traces of this file were read with different options.",
                "Edit them in two commands.");
        }

        trace.RequireOnlyHeaderEdits();
        _readings.Add(trace.Layout.File);
        Span<byte> stored = _stored.AsSpan(0, trace.Header.Length);
        trace.Layout.File.Read(trace.StoredOffset, stored);
        byte[]? edited = trace.Header.SequenceEqual(stored) ? null : trace.Header.ToArray();
        HasEdits |= edited is not null;
        Scaling.Add(trace.Scaling);

        bool isNew = _byNumber.TryAdd(trace.StoredNumber, (trace.StoredOffset, edited));
        if (!isNew && !edited.AsSpan().SequenceEqual(_byNumber[trace.StoredNumber].Edited))
        {
            throw FileRules.BadArgument.At(
                trace.Place,
                $"trace {trace.StoredNumber} was piped twice, with different headers.",
                "Pipe each trace once.");
        }
    }

    /// <summary>Throws if the file is no longer the one that the traces were read from.</summary>
    public void RequireFileUnchanged()
    {
        foreach (InputFile reading in _readings)
            reading.Reopen().Dispose();
    }

    /// <summary>The filter, for these traces alone.</summary>
    public TraceFilter Narrow(TraceFilter filter) =>
        filter with { Number = [.. filter.Number?.Where(_byNumber.ContainsKey) ?? _byNumber.Keys] };

    /// <summary>Puts the header as it was piped in the place of the file's.</summary>
    public void Restore(SegYWalker walker, Span<byte> header)
    {
        (long offset, byte[]? edited) = _byNumber[walker.Number];
        if (offset != walker.Offset)
        {
            throw EditRules.Unclear.At(
                walker.Place,
                $"trace {walker.Number} was read at byte {offset}, so damage lies before it.",
                "Copy the sound traces with ConvertTo-SegY -Salvage, and edit the copy.");
        }

        edited?.CopyTo(header);
    }

    private bool IsReadAlike(SegYLayout other) =>
        (other.Order, other.HeaderLength, other.DataStart, other.TraceLength)
        == (layout.Order, layout.HeaderLength, layout.DataStart, layout.TraceLength);
}
