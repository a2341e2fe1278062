using SeisPS.Formats.Binary;
using SeisPS.Formats.Files;
using SeisPS.Formats.Samples;

namespace SeisPS.Formats.Sd3;

/// <summary>Checks an SD3 file in one pass. It goes on after damage.</summary>
internal static class Sd3Checker
{
    /// <param name="samples">Reads the samples too.</param>
    /// <returns>The header, with the number of sound records.</returns>
    public static Sd3Header Check(InputFile file, Reporter reporter, bool samples = false)
    {
        var layout = Sd3Layout.Read(file);
        if (layout.Word(Sd3Fields.Mode) is (< 1 or > 4) and long mode)
            reporter.Report(Sd3Rules.Mode, layout.PlaceOf(Sd3Fields.Mode), $"the recording mode is {mode}.");
        Sd3Reader.ReportTime(layout, reporter);
        if (IsHalfKnown(Sd3Fields.SourceX, Sd3Fields.SourceY, layout.Header, layout.Order))
        {
            reporter.Report(
                Sd3Rules.Coordinates, layout.PlaceOf(Sd3Fields.SourceX), "the source has only one of X and Y.");
        }
        Sd3Reader.ReportIfEmpty(layout, reporter);
        var walker = new Sd3Walker(layout, reporter, salvage: true) { Checks = true };
        float[]? values = null;
        long records = 0;
        for (; walker.Read(); records++)
        {
            if (IsHalfKnown(Sd3Fields.ReceiverX, Sd3Fields.ReceiverY, walker.Header, layout.Order))
            {
                reporter.Report(
                    Sd3Rules.Coordinates,
                    PlaceOf(walker, Sd3Fields.ReceiverX),
                    $"the geophone of record {walker.Record} has only one of X and Y.");
            }
            for (Sd3Component component = Sd3Component.X; component <= Sd3Component.Z; component++)
            {
                BinaryField tilt = Sd3Fields.Inclination[(int)component];
                if (tilt.ReadInteger(walker.Header, layout.Order) is not Sd3Fields.Undefined and long tenths
                    && Math.Abs(tenths) > Sd3Walker.MostTenthsOfADegree)
                {
                    reporter.Report(
                        Sd3Rules.Inclination,
                        PlaceOf(walker, tilt),
                        $"record {walker.Record} has an inclination of {tenths / 10.0} degrees about {component}.");
                }
                if (samples)
                    CheckSamples(walker, component, values ??= new float[layout.SampleCount], reporter);
            }
        }
        return new Sd3Header(layout, records);
    }

    private static void CheckSamples(Sd3Walker walker, Sd3Component component, float[] values, Reporter reporter)
    {
        Sd3Layout layout = walker.Layout;
        walker.ReadSamples(component, values);
        if (SampleStatistics.CountNonFinite(values) is > 0 and int count)
        {
            int first = Array.FindIndex(values, value => !float.IsFinite(value));
            reporter.Report(
                Sd3Rules.NotFinite,
                Place.AtByte(layout.File.Path, walker.SamplesAt(component) + (4L * first)),
                $"component {component} of record {walker.Record} has {Words.Count(count, "sample")} that are not "
                + $"numbers: sample {first + 1} is {values[first]}.");
        }
        else if (SampleStatistics.IsSilent(values)
            && Sd3Fields.SensorState[(int)component].ReadBits(walker.Header) == 0
            && layout.Word(Sd3Fields.Mode) != (int)Sd3Mode.Inclinometers)
        {
            reporter.Report(
                Sd3Rules.DeadTrace,
                Place.AtByte(layout.File.Path, walker.SamplesAt(component)),
                $"component {component} of record {walker.Record} is all zeros, and its sensor state is 0.");
        }
    }

    private static bool IsHalfKnown(BinaryField x, BinaryField y, ReadOnlySpan<byte> header, ByteOrder order) =>
        Sd3Fields.Metres(x, header, order).HasValue != Sd3Fields.Metres(y, header, order).HasValue;

    private static Place PlaceOf(Sd3Walker walker, BinaryField field) =>
        Place.AtByte(walker.Layout.File.Path, walker.Offset + field.First - 1);
}
