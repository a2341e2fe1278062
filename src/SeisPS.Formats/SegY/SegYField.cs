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

    /// <summary>Whether the header map gives its bytes to another field.</summary>
    public bool IsCovered { get; init; }

    /// <summary>Whether the file's revision leaves its bytes to the writer, who may have put anything there.</summary>
    public bool IsUnassigned { get; init; }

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

    public bool IsFilled(ReadOnlySpan<byte> header) => Stored.ReadBits(header) != 0 || UsesWide(header);

    /// <summary>What the bytes hold for the value under the scalar.</summary>
    public double ToStored(double value, long scalar) =>
        Stored.IsFloat ? SegYScalars.Apply(value / Scale, -scalar) : SegYScalars.ToStored(value / Scale, scalar);

    /// <summary>
    /// How far the stored value would lie from the true one, beyond the noise of arithmetic in doubles. Infinite if it
    /// does not fit.
    /// </summary>
    public double LossOf(double value, long scalar)
    {
        double stored = ToStored(value, scalar);
        if (!Stored.Holds(stored))
            return double.PositiveInfinity;
        double loss = Math.Abs((SegYScalars.Apply(stored, scalar) * Scale) - value);
        return Stored.IsFloat || loss <= 1e-9 + (Math.Abs(value) * 1e-14) ? 0 : loss;
    }
}
