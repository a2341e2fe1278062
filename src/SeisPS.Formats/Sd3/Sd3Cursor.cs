using SeisPS.Formats.Files;
using SeisPS.Formats.Samples;
using SeisPS.Formats.Traces;

namespace SeisPS.Formats.Sd3;

/// <summary>The traces of an SD3 file: X, Y and Z of one geophone after another.</summary>
internal sealed class Sd3Cursor : FileCursor
{
    private readonly Sd3Walker _walker;
    private Sd3Trace? _trace;
    private Sd3Component _component = Sd3Component.Z;

    public Sd3Cursor(Sd3Layout layout, TraceOptions options, Reporter reporter)
        : base(layout.File, options, reporter)
    {
        _walker = new Sd3Walker(layout, reporter, options.Salvage);
        layout.File.ReadAhead = InputFile.Sequential;
        Sd3Reader.ReportTime(layout, reporter);
        Sd3Reader.ReportIfEmpty(layout, reporter);
    }

    public override bool IsComplete => !_walker.MetDamage;

    protected override SeisTrace? LoadNext()
    {
        bool isRecordDone = _component == Sd3Component.Z;
        if (isRecordDone && !_walker.Read())
            return null;
        _component = isRecordDone ? Sd3Component.X : _component + 1;
        _trace?.Load(_walker, _component);
        return _trace ??= new Sd3Trace(_walker, _component);
    }
}
