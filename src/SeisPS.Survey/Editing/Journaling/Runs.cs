using System.Buffers.Binary;
using SeisPS.Formats.Files;

namespace SeisPS.Survey.Editing.Journaling;

/// <summary>
/// The bytes that a change alters, as runs in rising order. A run is its offset (8 bytes), the counts of its old and
/// new bytes (4 each), all little-endian, then those bytes. The counts differ only where the old or the new file ends.
/// </summary>
internal static class Runs
{
    public const int HeaderSize = 16;
    public const int MaxLength = 64 * 1024;
}

/// <summary>Collects runs in memory, or in a temporary file once they are many.</summary>
internal sealed class RunSpool : IDisposable
{
    private const int MemoryLimit = 16 << 20;

    public Stream Stream { get; private set; } = new MemoryStream();

    public long Length { get; private set; }

    public void Add(long offset, ReadOnlySpan<byte> old, ReadOnlySpan<byte> @new)
    {
        Span<byte> header = stackalloc byte[Runs.HeaderSize];
        BinaryPrimitives.WriteInt64LittleEndian(header, offset);
        BinaryPrimitives.WriteInt32LittleEndian(header[8..], old.Length);
        BinaryPrimitives.WriteInt32LittleEndian(header[12..], @new.Length);
        Append(header);
        Append(old);
        Append(@new);
    }

    /// <summary>Moves the runs from this length on into a spool of their own.</summary>
    public RunSpool CutFrom(long start)
    {
        var rest = new RunSpool();
        byte[] buffer = new byte[Runs.MaxLength];
        Stream.Position = start;
        while (Stream.Read(buffer) is > 0 and int count)
            rest.Append(buffer.AsSpan(0, count));
        Stream.SetLength(start);
        Stream.Position = Length = start;
        return rest;
    }

    public void Dispose() => Stream.Dispose();

    private void Append(ReadOnlySpan<byte> bytes)
    {
        try
        {
            if (Length > MemoryLimit && Stream is MemoryStream held)
            {
                Stream = new FileStream(
                    Path.GetTempFileName(),
                    FileMode.Open,
                    FileAccess.ReadWrite,
                    FileShare.None,
                    Runs.MaxLength,
                    FileOptions.DeleteOnClose);
                held.WriteTo(Stream);
            }
            Stream.Write(bytes);
            Length += bytes.Length;
        }
        catch (Exception error) when (Disk.IsFault(error))
        {
            string cause = Directory.Exists(Path.GetTempPath())
                ? error.Message.TrimEnd('.')
                : "there is no such folder";
            throw FileRules.Unwritable.At(
                Path.GetTempPath(),
                $"the plan of so large a change needs a file in the temporary folder, "
                + $"which cannot be written: {cause}.",
                "Point TMPDIR, or TEMP on Windows, to a folder with free space.");
        }
    }
}

/// <summary>Reads the runs of one file, and refuses any that do not lead from its old length to its new.</summary>
internal sealed class RunReader
{
    private readonly Stream _stream;
    private readonly FileRecord _file;
    private byte[] _bytes = new byte[256];
    private long _left;
    private long _tail;
    private int _old;
    private int _new;

    public RunReader(Stream stream, FileRecord file)
    {
        (_stream, _file, _left) = (stream, file, file.RunsEnd - file.RunsStart);
        stream.Position = file.RunsEnd <= stream.Length ? file.RunsStart : throw Damaged();
    }

    public long Offset { get; private set; }

    public ReadOnlySpan<byte> Old => _bytes.AsSpan(0, _old);

    public ReadOnlySpan<byte> New => _bytes.AsSpan(_old, _new);

    public bool Read()
    {
        if (_left < Runs.HeaderSize)
            return _left == 0 && _tail == _file.NewLength - _file.OldLength ? false : throw Damaged();
        long reached = Offset + Math.Max(_old, _new);
        _stream.ReadExactly(_bytes, 0, Runs.HeaderSize);
        Offset = BinaryPrimitives.ReadInt64LittleEndian(_bytes);
        (_old, _new) = (BinaryPrimitives.ReadInt32LittleEndian(_bytes.AsSpan(8)),
            BinaryPrimitives.ReadInt32LittleEndian(_bytes.AsSpan(12)));
        int length = Math.Max(_old, _new);
        _left -= Runs.HeaderSize + (long)_old + _new;
        if (Offset < reached || length is <= 0 or > Runs.MaxLength || _left < 0
            || _old != Math.Clamp(_file.OldLength - Offset, 0, length)
            || _new != Math.Clamp(_file.NewLength - Offset, 0, length))
        {
            throw Damaged();
        }
        if (_bytes.Length < _old + _new)
            _bytes = new byte[2 * Runs.MaxLength];
        _stream.ReadExactly(_bytes, 0, _old + _new);
        _tail += _new - _old;
        return true;
    }

    private SeisException Damaged() =>
        ChangeRules.BadJournal.At(
            (_stream as FileStream)?.Name,
            $"the journal's bytes for {_file.Path} are damaged.",
            "Restore the journal from a backup.");
}
