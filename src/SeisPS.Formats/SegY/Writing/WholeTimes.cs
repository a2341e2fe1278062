using SeisPS.Formats.Binary;
using F = SeisPS.Formats.SegY.SegYTraceFields;

namespace SeisPS.Formats.SegY.Writing;

/// <summary>Times for a file without a time scalar: rev 0, or Seismic Unix.</summary>
internal static class WholeTimes
{
    private static readonly BinaryField[] Times = [.. F.Table.Fields.Where(field => F.ScalarOf(field) == F.TimeScalar)];

    /// <summary>Applies the scalar of a big-endian header, and clears it.</summary>
    public static void Unscale(Span<byte> header, LossLog losses, Place place)
    {
        long scalar = F.TimeScalar.ReadInteger(header);
        if (scalar == 0)
            return;
        F.TimeScalar.WriteBits(header, 0);
        foreach (BinaryField field in Times)
        {
            field.Write(
                header, Round(field, SegYScalars.Apply(field.ReadInteger(header), scalar), losses, place), place);
        }
    }

    public static double Round(BinaryField field, double time, LossLog losses, Place place)
    {
        double whole = Math.Round(time, MidpointRounding.AwayFromZero);
        if (Math.Abs(whole - time) > 1e-6)
            losses.Add(LossRules.Rounded, place, $"{field} holds whole milliseconds.");
        return whole;
    }
}
