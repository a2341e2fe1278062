using SeisPS.Formats.Samples;

namespace SeisPS.Formats.Traces;

/// <summary>
/// Hands out one trace after another, whatever they come from. All that it shows is borrowed, and good until the next
/// <see cref="Read"/>.
/// </summary>
internal abstract class TraceCursor : IDisposable
{
    private SeisTrace? _trace;
    private byte[]? _buffer;
    private bool _mayPeek;

    public TraceSetInfo Set => Trace.SetInfo;

    /// <summary>False once a part of the input could not be read.</summary>
    public virtual bool IsComplete => true;

    /// <summary>Whether the cursor has applied <see cref="TraceOptions.Filter"/> itself.</summary>
    public virtual bool IsFiltered => false;

    public Relocation? Relocation => Trace.Relocation;

    /// <summary>The unit of the lengths that the trace came with.</summary>
    public LengthUnit? OwnUnit => Trace.LengthUnit;

    public Place Place => Trace.Place;

    /// <summary>The trace's file; null for one that was made.</summary>
    public string? Path => Trace.Path;

    public long Number => Trace.Number;

    public TraceKind Kind => Trace.Kind;

    public int SampleCount => Trace.SampleCount;

    /// <summary>Microseconds.</summary>
    public double SampleInterval => Trace.SampleInterval;

    public DateTime? StartTime => Trace.StartTime;

    public string? SourceLine => Changes.SourceLine ?? Trace.SourceLine;

    public string? ReceiverLine => Changes.ReceiverLine ?? Trace.ReceiverLine;

    /// <inheritdoc cref="SeisTrace.Line"/>
    public string? Line => Changes.SourceLine ?? Trace.Line;

    /// <summary>The place of the trace's file among the inputs, from 1; 0 if it has none.</summary>
    public int InputNumber { get; set; }

    /// <summary>The field record. Where a format has none, a file is a record, and goes by its place.</summary>
    public long RecordNumber => (long?)Value(TraceField.FieldRecord) ?? InputNumber;

    /// <summary>Whether geometry was asked for the trace's position, and had none.</summary>
    public bool IsUnmatched { get; protected set; }

    /// <summary>What steps have set for this trace. <see cref="Header"/> does not have these values.</summary>
    public TraceValues Changes { get; private set; } = new();

    public NativeHeader Header => Trace.NativeHeader;

    public StoredSamples Samples => Trace.ReadSamples(ref _buffer, _mayPeek);

    /// <summary>Whether the samples are a script's, and not those of a file.</summary>
    public bool HasNewSamples => Trace.SamplesWereTaken;

    /// <summary>Only for a trace that <see cref="HasNewSamples"/>.</summary>
    public ScriptedSamples Scripted => Trace.ReadScripted(ref _buffer);

    /// <summary>The object behind the view. It is the cursor's own, so a step may change it.</summary>
    protected SeisTrace Trace => _trace ?? throw new InvalidOperationException("Read comes first.");

    /// <summary>Moves to the next trace. After false, a cursor that is fed from outside may have more later.</summary>
    public abstract bool Read();

    public double? Value(TraceField field) => Changes.States(field) ? Changes[field] : Trace.Value(field);

    /// <summary>Shows the values that the trace came with to a sink's list of those that it omits.</summary>
    public void NameValues(OmittedValues omitted) => omitted.Add(Trace);

    /// <summary>The trace as an object that can be kept.</summary>
    public SeisTrace ToTrace()
    {
        if (!Changes.IsEmpty)
            return MadeTrace.From(this);
        SeisTrace copy = Trace.Copy();
        if (copy.SamplesWereTaken)
            copy.SetSamples([.. copy.GetSamples()]);
        return copy;
    }

    public virtual void Dispose()
    {
    }

    /// <summary>Makes this the current trace.</summary>
    /// <param name="mayPeek">Whether the cursor holds the trace's file open, so that samples need no copy.</param>
    protected void Show(SeisTrace trace, bool mayPeek)
    {
        _trace = trace;
        _mayPeek = mayPeek;
        IsUnmatched = false;
        Changes.Clear();
    }

    /// <summary>Shows what another cursor shows. However many steps there are, a value is one call away.</summary>
    protected void Follow(TraceCursor other)
    {
        _trace = other._trace;
        _mayPeek = other._mayPeek;
        InputNumber = other.InputNumber;
        IsUnmatched = other.IsUnmatched;
        Changes = other.Changes;
    }

    /// <summary>Shows a trace that the other cursor does not have, and leaves that cursor's own as it is.</summary>
    protected void Insert(SeisTrace trace, TraceValues changes)
    {
        Changes = changes;
        InputNumber = 0;
        Show(trace, mayPeek: false);
    }
}
