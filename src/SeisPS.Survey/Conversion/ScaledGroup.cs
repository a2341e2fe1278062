using SeisPS.Formats.Binary;
using SeisPS.Formats.Files;
using SeisPS.Formats.SegY;
using F = SeisPS.Formats.SegY.SegYTraceFields;

namespace SeisPS.Survey.Conversion;

/// <summary>
/// Writes the trace header fields that share a scalar. Many programs read the scalar of the first trace alone, so it
/// starts at hundredths and changes only when a value needs more digits or less.
/// </summary>
internal sealed class ScaledGroup(BinaryField scalar, LossLog losses, int start = -100)
{
    private readonly BinaryField[] _fields = [.. F.Table.Fields.Where(field => F.ScalarOf(field) == scalar)];
    private int _current = start;

    /// <param name="values">For the scalar's fields in the order of their bytes. Null keeps what the header has.</param>
    public void Write(Span<byte> header, ReadOnlySpan<double?> values, Place place)
    {
        Span<double> real = stackalloc double[_fields.Length];
        long old = scalar.ReadInteger(header);
        for (int i = 0; i < real.Length; i++)
            real[i] = values[i] ?? SegYScalars.Apply(_fields[i].ReadInteger(header), old);
        if (!(Error(real, _current) <= 1e-6))
            Choose(real, place);
        scalar.WriteBits(header, (ulong)_current);
        for (int i = 0; i < real.Length; i++)
            _fields[i].WriteBits(header, (ulong)(long)SegYScalars.ToStored(real[i], _current));
    }

    // The largest difference between a value and what is stored for it; infinite if one does not fit.
    private double Error(ReadOnlySpan<double> real, int candidate)
    {
        double error = 0, limit = _fields[0].Max;
        foreach (double value in real)
        {
            double stored = SegYScalars.ToStored(value, candidate);
            error = Math.Max(error, Math.Abs(stored) <= limit ? Math.Abs(SegYScalars.Apply(stored, candidate) - value) : double.PositiveInfinity);
        }
        return error;
    }

    private void Choose(ReadOnlySpan<double> real, Place place)
    {
        (int Scalar, double Error) best = (_current, Error(real, _current));
        foreach (int candidate in (ReadOnlySpan<int>)[-100, -1000, -10, 1, 10])
        {
            if (Error(real, candidate) is var error && error < best.Error - 1e-6)
                best = (candidate, error);
        }
        if (!(best.Error <= 0.5))
            throw FileRules.DoesNotFit.At(place, $"the values {string.Join(", ", real.ToArray().Select(value => Invariant($"{value}")))} fit their fields under no {scalar.Name}.");
        if (best.Error > 0.00501)
            losses.Add(LossRules.Rounded, place, $"the values under {scalar} are too large to keep their hundredths.");
        _current = best.Scalar;
    }
}
