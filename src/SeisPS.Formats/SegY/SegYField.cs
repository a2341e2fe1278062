using SeisPS.Formats.Binary;

namespace SeisPS.Formats.SegY;

/// <summary>
/// A trace header value as one file stores it. Positions run on through the extra headers: 241 is their first byte.
/// </summary>
internal sealed record SegYField(BinaryField Stored)
{
    public string Name => Stored.Name;

    /// <summary>The field that holds its scalar.</summary>
    public BinaryField? Scalar { get; init; }

    /// <summary>The field of extension 1 that wins unless it is zero.</summary>
    public BinaryField? Wide { get; init; }

    /// <summary>A header map's constant factor.</summary>
    public double Scale { get; init; } = 1;

    /// <summary>Whether a header map put it here.</summary>
    public bool IsMapped { get; init; }

    /// <summary>Whether it is one of <see cref="SpareFields"/>, which the file's own cards declare.</summary>
    public bool IsSpare { get; init; }

    public bool IsWhole => !Stored.IsFloat && Scalar is null && Scale == 1 && Wide is not { IsFloat: true };

    /// <summary>The value, with its scalar applied.</summary>
    public double Read(ReadOnlySpan<byte> header, ByteOrder order) =>
        UsesWide(header) ? Wide!.Read(header, order) ?? 0 : ReadNarrow(header, order);

    /// <summary>The same, whatever extension 1 holds.</summary>
    public double ReadNarrow(ReadOnlySpan<byte> header, ByteOrder order)
    {
        double stored = Stored.Read(header, order) ?? 0;
        if (Scalar is not null)
            stored = SegYScalars.Apply(stored, Scalar.ReadInteger(header, order));
        if (Scale == 1)
            return stored;

        // Dividing by 100 gives 0.07 where multiplying by 0.01 gives 0.07000000000000001.
        return double.IsInteger(1 / Scale) ? stored / (1 / Scale) : stored * Scale;
    }

    /// <summary>
    /// The value as a whole number: exact for 64-bit fields, rounded for others that are not <see cref="IsWhole"/>.
    /// </summary>
    public long ReadWhole(ReadOnlySpan<byte> header, ByteOrder order)
    {
        if (!IsWhole)
            return (long)Math.Round(Read(header, order));
        return (UsesWide(header) ? Wide! : Stored).ReadInteger(header, order);
    }

    public bool UsesWide(ReadOnlySpan<byte> header) => Wide is not null && Wide.ReadBits(header) != 0;
}
