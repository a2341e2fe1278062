namespace SeisPS.Formats.Findings;

/// <summary>A file, with a row (from 1) or a byte offset (from 0) where there is one.</summary>
internal readonly record struct Place(string? Path, long? Row = null, long? ByteOffset = null)
{
    /// <summary>For a fault in a parameter or in an object that came from no file.</summary>
    public static Place Nowhere => default;

    public static Place AtRow(string? path, long? row) => new(path, Row: row);

    public static Place AtByte(string? path, long? offset) => new(path, ByteOffset: offset);

    public static implicit operator Place(string? path) => new(path);

    public override string ToString() =>
        Path is null ? ""
        : Row is not null ? Invariant($"{Path}, row {Row}")
        : ByteOffset is not null ? Invariant($"{Path}, byte {ByteOffset}")
        : Path;
}
