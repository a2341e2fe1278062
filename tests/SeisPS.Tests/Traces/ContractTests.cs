using SeisPS.Formats.Detection;
using SeisPS.Formats.Files;
using SeisPS.Formats.Samples;
using SeisPS.Formats.Segd;
using SeisPS.Formats.SegY.Writing;
using SeisPS.Formats.Traces;
using SeisPS.Survey.Conversion;
using SeisPS.Survey.Traces;
using SeisPS.Tests.Segd;

namespace SeisPS.Tests.Traces;

public sealed class ContractTests
{
    public static TheoryData<string> Formats => [.. MadeSources.Formats];

    public static TheoryData<string> SettableProperties =>
    [
        .. typeof(SegdTrace).GetProperties()
            .Where(property => property.SetMethod is { IsPublic: true })
            .Select(property => property.Name)
            .Except([nameof(SeisTrace.Path), nameof(SeisTrace.ByteOffset), nameof(SeisTrace.Number)]),
    ];

    [Theory]
    [MemberData(nameof(Formats))]
    public void A_format_reads_bytes_that_are_in_no_file(string format)
    {
        using var scratch = new Scratch();
        byte[] bytes = MadeSources.Of(format, record: 7, stations: 4, samples: 12, isLittleEndian: false);
        using InputFile onDisk = InputFile.Open(scratch.Write("record", bytes));
        using var inMemory = new InputFile(new MemorySource(bytes));

        Assert.Equal(format, FormatRegistry.Identify(inMemory).Info.Id.ToString());
        Assert.Equal(Printed(onDisk), Printed(inMemory));
    }

    // SEG-2 is left out: all its values are text.
    [Theory]
    [InlineData("Segd")]
    [InlineData("SegY")]
    [InlineData("Sd3")]
    public void A_conversion_to_SegY_allocates_nothing_for_a_trace(string format)
    {
        using var scratch = new Scratch();
        long Allocated(int stations)
        {
            string path =
                scratch.Write("in", MadeSources.Of(format, record: 7, stations, samples: 8, isLittleEndian: false));
            var plan = new ConversionPlan(scratch.PathOf("out"), new SegYTarget { FormatCode = 1 }) { Force = true };
            using var conversion = new TraceConversion(plan, new FindingLog(RuleSet.Everything));
            long before = GC.GetAllocatedBytesForCurrentThread();
            conversion.Inputs.AddFile(path);
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        // Buffers come from a pool that other tests share, so the least of several runs counts.
        long Least(int stations) => Enumerable.Range(0, 4).Min(_ => Allocated(stations));

        // The smallest object has 24 bytes.
        Assert.InRange(Least(9000) - Least(3000), long.MinValue, 6000 * 8);
    }

    [Theory]
    [MemberData(nameof(SettableProperties))]
    public void A_SegD_trace_is_not_copied_as_stored_once_a_script_sets(string name)
    {
        using var scratch = new Scratch();
        SegdTrace trace = SegdBuilder.Read(scratch, new SegdBuilder().Build()).Traces[1];
        trace.MayBeEdited = true;
        Assert.True(trace.IsAsStored());

        System.Reflection.PropertyInfo property = typeof(SegdTrace).GetProperty(name);
        property.SetValue(
            trace, AnotherValue(Nullable.GetUnderlyingType(property.PropertyType) ?? property.PropertyType));

        Assert.False(trace.IsAsStored());
    }

    private static object AnotherValue(Type type)
    {
        if (type == typeof(DateTime))
            return DateTime.UnixEpoch;
        return type == typeof(TraceKind) ? TraceKind.Dead : Convert.ChangeType(77, type, CultureInfo.InvariantCulture);
    }

    private static string[] Printed(InputFile file)
    {
        using TraceCursor cursor = TraceFiles.Open(file, new TraceOptions(), new FindingLog(RuleSet.Everything));
        string[] traces = [.. TraceObjects.Of(cursor).Select(trace => trace.ToString())];
        Assert.NotEmpty(traces);
        return traces;
    }

    private sealed class MemorySource(byte[] bytes) : ByteSource
    {
        public override string Name => "delivery.zip/record";

        public override long Length => bytes.Length;

        public override void Read(long offset, Span<byte> buffer) =>
            bytes.AsSpan((int)offset, buffer.Length).CopyTo(buffer);

        public override ByteSource Reopen() => this;

        public override void Dispose()
        {
        }
    }
}
