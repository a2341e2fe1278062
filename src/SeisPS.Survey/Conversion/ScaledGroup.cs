using SeisPS.Formats.Binary;
using SeisPS.Formats.Files;
using SeisPS.Formats.SegY;
using F = SeisPS.Formats.SegY.SegYTraceFields;

namespace SeisPS.Survey.Conversion;

/// <summary>
/// Writes the 32-bit trace header fields that share a scalar. Many programs read the scalar of the first trace alone, so it
/// starts at hundredths and changes only when a value needs more digits or less.
/// </summary>
internal sealed class ScaledGroup(BinaryField scalar, LossLog losses, int start = -100)
{
    private const int MostFields = 8;

    private readonly BinaryField[] _fields = [.. F.Table.Fields.Where(field => F.ScalarOf(field) == scalar)];
    private int _current = start;

    /// <param name="values">For the scalar's fields in the order of their bytes. Null keeps what the header has.</param>
    public void Write(Span<byte> header, ReadOnlySpan<double?> values, Place place)
    {
        Span<double> real = stackalloc double[MostFields], stored = stackalloc double[MostFields];
        real = real[.._fields.Length];
        long old = scalar.ReadInteger(header);
        for (int i = 0; i < real.Length; i++)
            real[i] = values[i] ?? (_fields[i].ReadInteger(header) is not 0 and long kept ? SegYScalars.Apply(kept, old) : 0);
        if (!(Store(real, _current, stored) <= 1e-6))
        {
            Choose(real, stored, place);
            Store(real, _current, stored);
        }
        scalar.WriteBits(header, (ulong)_current);
        for (int i = 0; i < real.Length; i++)
            _fields[i].WriteBits(header, (ulong)(long)stored[i]);
    }

    // Gives the largest difference between a value and what is stored for it; infinite if one does not fit.
    private static double Store(ReadOnlySpan<double> real, int candidate, Span<double> stored)
    {
        double error = 0, factor = SegYScalars.Apply(1, -candidate);
        for (int i = 0; i < real.Length; i++)
        {
            double scaled = real[i] * factor;
            stored[i] = Math.Round(scaled, MidpointRounding.AwayFromZero);
            if (!(Math.Abs(stored[i]) <= int.MaxValue))
                return double.PositiveInfinity;
            if (Math.Abs(stored[i] - scaled) is var difference && difference > error)
                error = difference;
        }
        return error / factor;
    }

    private void Choose(ReadOnlySpan<double> real, Span<double> stored, Place place)
    {
        (int Scalar, double Error) best = (_current, Store(real, _current, stored));
        foreach (int candidate in (ReadOnlySpan<int>)[-100, -1000, -10, 1, 10])
        {
            if (Store(real, candidate, stored) is var error && error < best.Error - 1e-6)
                best = (candidate, error);
        }
        if (!(best.Error <= 0.5))
            throw FileRules.DoesNotFit.At(place, $"the values {string.Join(", ", real.ToArray().Select(value => Invariant($"{value}")))} fit their fields under no {scalar.Name}.");
        if (best.Error > 0.00501)
            losses.Add(LossRules.Rounded, place, $"the values under {scalar} are too large to keep their hundredths.");
        _current = best.Scalar;
    }
}
