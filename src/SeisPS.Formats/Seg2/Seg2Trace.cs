using System.Collections.Specialized;
using SeisPS.Formats.Samples;
using SeisPS.Formats.Traces;

namespace SeisPS.Formats.Seg2;

/// <summary>A trace of a SEG-2 file. Positions are in metres if the file names its unit.</summary>
public sealed class Seg2Trace : SeisTrace
{
    private readonly Seg2Record _record;
    private readonly Seg2Strings _strings;
    private Seg2SetInfo _set;

    internal Seg2Trace(
        Seg2Record record, Seg2Descriptor descriptor, Seg2Strings strings, Seg2SetInfo set, double? factor)
    {
        _record = record;
        _strings = strings;
        _set = set;
        Path = record.Layout.Input.Path;
        ByteOffset = descriptor.Offset;
        FormatCode = descriptor.FormatCode;
        DescaleFactor = factor;
        UseStoredSamples(Seg2Samples.RangeOf(record.Layout, descriptor, factor ?? 1));
    }

    /// <summary>2 vertical, 3 inline, 4 crossline and 5 another horizontal geophone, as in SEG-D.</summary>
    public int? SensorType { get; set; }

    /// <summary>How the file stores the samples: 1 to 5.</summary>
    public int FormatCode { get; }

    /// <summary>How many shots were summed.</summary>
    public int? Stack => _set.Settings.Stack;

    /// <summary>What turns a stored sample into that of one shot: DESCALING_FACTOR over STACK.</summary>
    public double? DescaleFactor { get; }

    /// <summary>The unit of the samples; null if they are as stored, or if the file names none.</summary>
    public string? SampleUnit => _set.Settings.SampleUnit;

    /// <summary>The values that have no property: statics, the datum and the CDP.</summary>
    internal TraceValues Others { get; } = new();

    internal override TraceSetInfo SetInfo => _set;

    /// <summary>The trace's keywords and their values as text, in the file's order.</summary>
    public OrderedDictionary GetStrings() => _strings.ToTable();

    /// <summary>The keywords of the trace's file and their values as text, in the file's order.</summary>
    public OrderedDictionary GetFileStrings() => _record.Strings.ToTable();

    internal override double? Value(TraceField field) =>
        field == TraceField.SensorType ? SensorType : base.Value(field) ?? Others[field] ?? _set.Settings.Value(field);

    internal override void UseStoredValues()
    {
        base.UseStoredValues();
        _set = _set.Raw;
    }
}
