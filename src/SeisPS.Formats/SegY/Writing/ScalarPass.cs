using SeisPS.Formats.Binary;
using SeisPS.Formats.Traces;
using F = SeisPS.Formats.SegY.SegYTraceFields;

namespace SeisPS.Formats.SegY.Writing;

/// <summary>
/// Gives a new file one scalar for each group of fields. The best one is known only after the last trace, so where the
/// traces have come to differ, the file is gone over again.
/// </summary>
internal sealed class ScalarPass(SegYFileWriter file, ScalingNotes notes, SinkStart start)
{
    private static readonly BinaryField[] Scalars =
        [F.CoordinateScalar, F.ElevationScalar, F.TimeScalar, F.ShotPointScalar];

    private readonly long[] _first = new long[Scalars.Length];
    private readonly bool[] _varies = new bool[Scalars.Length];
    private readonly HashSet<SegYLayout> _doubted = [], _cleared = [];
    private SegYLayout? _layout;
    private ulong _lastStamp;
    private bool _hasFirst;
    private bool _isCopy = true;
    private bool _hasRevision0;
    private bool _mixesMaps;

    /// <summary>Sees where a trace of a SEG-Y file came from.</summary>
    public void Meet(SegYLayout layout, in NativeHeader own, bool isChanged)
    {
        notes.Add(own.Edits as ScalingNotes);
        _isCopy &= !isChanged && (_layout is null || _layout == layout);
        if (layout != _layout)
        {
            _mixesMaps |= _layout is not null && !_layout.Traces.Mapped.SequenceEqual(layout.Traces.Mapped);
            _hasRevision0 |= layout is { HasFileHeaders: true, MajorRevision: 0 };
            _layout = layout;
        }
        if (layout.Traces.AssignsCdpPosition || _cleared.Contains(layout))
            return;
        if (own.Edits is ScalingNotes { HasCdpPosition: true } || layout.Traces.ShowsCdpPosition(own.Bytes))
            _cleared.Add(layout);
        else if ((F.CdpX.ReadBits(own.Bytes) | F.CdpY.ReadBits(own.Bytes)) != 0)
            _doubted.Add(layout);
    }

    /// <summary>Says that a trace of another format has come.</summary>
    public void MeetOtherFormat() => _isCopy = false;

    /// <param name="header">The standard header as it is written, but big-endian.</param>
    public void Add(ReadOnlySpan<byte> header)
    {
        ulong stamp = StampOf(header);
        if (_hasFirst && stamp == _lastStamp)
            return;
        _lastStamp = stamp;
        for (int i = 0; i < Scalars.Length; i++)
        {
            long scalar = Scalars[i].ReadInteger(header);
            if (!_hasFirst)
                _first[i] = scalar;
            else if (scalar != _first[i])
                _varies[i] |= !SegYScalars.AreAlike(scalar, _first[i]);
        }
        _hasFirst = true;
    }

    /// <param name="format">That of the new file's headers.</param>
    /// <param name="endsAt180">Whether the new file assigns no scalars after that byte.</param>
    public void Run(SegYTraceFormat format, bool endsAt180)
    {
        foreach ((string what, string? fix) in notes.Remarks())
            start.Losses.Add(LossRules.Rounded, start.Path, what, fix, count: 0);
        bool hasCdpPosition = _doubted.IsSubsetOf(_cleared);
        CommonScalar[] groups =
        [
            .. Scalars.Where((scalar, index) => _varies[index] && IsToBeOne(scalar, endsAt180))
                .Where(scalar => format[scalar] is { IsCovered: false } field && field.Stored.Overlaps(scalar))
                .Select(scalar => new CommonScalar(format, scalar, hasCdpPosition, pinsUnassigned: true)),
        ];
        if (groups.Length == 0)
            return;
        file.ReadHeaders(header =>
        {
            foreach (CommonScalar group in groups)
                group.See(header);
        });
        Rewrite(groups);
    }

    // All four scalars in one number, since most headers have those of the one before.
    private static ulong StampOf(ReadOnlySpan<byte> header) =>
        F.CoordinateScalar.ReadBits(header)
        | (F.ElevationScalar.ReadBits(header) << 16)
        | (F.TimeScalar.ReadBits(header) << 32)
        | (F.ShotPointScalar.ReadBits(header) << 48);

    // A copy of one file keeps the scalars that it had.
    private bool IsToBeOne(BinaryField scalar, bool endsAt180)
    {
        bool isUnassigned = (endsAt180 && scalar.First > F.CommonLength)
            || (_hasRevision0 && scalar == F.ShotPointScalar);
        return !isUnassigned && !_mixesMaps && (!_isCopy || notes.Rescaled.Contains(scalar));
    }

    private void Rewrite(CommonScalar[] groups)
    {
        List<(CommonScalar Group, long Scalar)> chosen = [];
        foreach (CommonScalar group in groups)
        {
            if (group.Chosen is { } scalar)
                chosen.Add((group, scalar));
            else
                start.Losses.Add(LossRules.Scalars, start.Path, group.Failure.What, group.Failure.Fix, count: 0);
        }
        if (chosen.Count == 0)
            return;
        file.RewriteHeaders(header =>
        {
            foreach ((CommonScalar group, long scalar) in chosen)
                group.Rewrite(header, scalar);
        });
    }
}
