using SeisPS.Formats.Binary;
using SeisPS.Formats.Files;
using F = SeisPS.Formats.SegY.SegYTraceFields;

namespace SeisPS.Formats.SegY.Writing;

/// <summary>
/// Writes the 32-bit trace header fields that share a scalar. That changes only when a value needs more digits or
/// fewer, since <see cref="ScalarPass"/> must then go over the file again.
/// </summary>
internal sealed class ScaledGroup(BinaryField scalar, int startScalar, LossLog losses)
{
    private const int MostFields = 8;

    // Differences below this are the noise of arithmetic in doubles.
    private const double Noise = 1e-6;
    private const double HalfAHundredth = 0.00501;

    private readonly BinaryField[] _fields = [.. F.Table.Fields.Where(field => F.ScalarOf(field) == scalar)];
    private int _current = startScalar;

    private static ReadOnlySpan<int> Candidates => [-100, -1000, -10000, -10, 1, 10];

    /// <summary>Whether the field's bytes hold something that is not known to be that field.</summary>
    public static bool IsForeign(ReadOnlySpan<byte> header, BinaryField field, in NewValues target)
    {
        SegYTraceFormat format = target.Writer.Format;
        if (format[field] is { IsCovered: true })
            return true;
        return format[field] is { IsUnassigned: true }
            && field.ReadBits(header) != 0
            && !format.ShowsCdpPosition(header);
    }

    public void Follow(ReadOnlySpan<byte> header)
    {
        long own = scalar.ReadInteger(header);
        if (SegYScalars.IsLegal(own))
            _current = own == 0 ? 1 : (int)own;
    }

    /// <param name="values">
    /// For the scalar's fields in the order of their bytes. Null keeps what the header has.
    /// </param>
    public void Write(Span<byte> header, ReadOnlySpan<double?> values, in NewValues target, Place place)
    {
        bool isBlank = target.IsBlank;
        if (!HasAny(values))
        {
            if (isBlank)
                scalar.WriteBits(header, (ulong)_current);
            return;
        }
        Span<double> real = stackalloc double[MostFields];
        Span<double> stored = stackalloc double[MostFields];
        real = real[.._fields.Length];
        int leftAlone = 0;
        for (int i = 0; i < real.Length; i++)
        {
            if (values[i] is not null || isBlank)
                real[i] = values[i] ?? 0;
            else if (IsForeign(header, _fields[i], target))
                leftAlone |= 1 << i;
            else
                real[i] = target.Writer.Format.Read(header, _fields[i]);
        }
        if (!(Store(real, _current, stored) <= Noise))
        {
            _current = Choose(real, stored, place);
            Store(real, _current, stored);
        }
        scalar.WriteBits(header, (ulong)_current);
        for (int i = 0; i < real.Length; i++)
        {
            if ((leftAlone & (1 << i)) == 0)
                _fields[i].WriteBits(header, (ulong)(long)stored[i]);
        }
    }

    private static bool HasAny(ReadOnlySpan<double?> values)
    {
        foreach (double? value in values)
        {
            if (value is not null)
                return true;
        }
        return false;
    }

    // Gives the largest difference between a value and what is stored for it; infinite if one does not fit.
    private static double Store(ReadOnlySpan<double> real, int candidate, Span<double> stored)
    {
        double factor = SegYScalars.Apply(1, -candidate);
        double worst = 0;
        for (int i = 0; i < real.Length; i++)
        {
            double scaled = real[i] * factor;
            stored[i] = Math.Round(scaled, MidpointRounding.AwayFromZero);
            if (!(Math.Abs(stored[i]) <= int.MaxValue))
                return double.PositiveInfinity;
            double difference = Math.Abs(stored[i] - scaled);
            if (difference > worst)
                worst = difference;
        }
        return worst / factor;
    }

    private int Choose(ReadOnlySpan<double> real, Span<double> stored, Place place)
    {
        int best = _current;
        double least = Store(real, _current, stored);
        foreach (int candidate in Candidates)
        {
            double error = Store(real, candidate, stored);
            if (error < least - Noise)
                (best, least) = (candidate, error);
        }
        if (!(least <= 0.5))
        {
            string listed = string.Join(", ", real.ToArray().Select(value => Invariant($"{value}")));
            throw FileRules.DoesNotFit.At(place, $"the values {listed} fit their fields under no {scalar.Name}.");
        }
        if (least > HalfAHundredth)
            losses.Add(LossRules.Rounded, place, $"the values under {scalar} are too large to keep their hundredths.");
        else if (least > Noise)
            losses.Add(LossRules.Omitted, place, $"the values under {scalar} are rounded to fit, by 0.005 at most.");
        return best;
    }
}
