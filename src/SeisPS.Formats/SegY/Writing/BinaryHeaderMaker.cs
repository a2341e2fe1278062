using SeisPS.Formats.Binary;
using B = SeisPS.Formats.SegY.SegYBinaryFields;

namespace SeisPS.Formats.SegY.Writing;

/// <summary>The binary header of a new file, from its parent's and from the traces.</summary>
/// <param name="isFixed">Whether all traces have one length.</param>
internal sealed class BinaryHeaderMaker(SegYDraft file, int extendedTextCount, bool isFixed)
{
    private readonly byte[] _block = file.Shape.Parent is { } parent ? [.. parent.Block] : new byte[B.BlockLength];
    private readonly SegYShape _shape = file.Shape;
    private readonly SegYTotals _totals = file.Totals;

    /// <summary>The textual and the binary header together.</summary>
    public byte[] Make(SegYText text)
    {
        text.Bytes.CopyTo(_block);
        if (_shape.Kept is { } kept)
            Amend(kept);
        else
            MakeAnew(_shape.Parent);
        if (file.Order is { } order)
            DescribeOrder(order);
        else if (_shape.Parent is { } parent && HasOtherRecords(parent))
            PutEnsemble();
        if (file.LineNumber is { } number)
            Put(B.LineNumber, number);
        return _block;
    }

    // Only what the traces now contradict is touched.
    private void Amend(SegYLayout parent)
    {
        bool hasTraces = _totals.TraceCount > 0;
        if (parent.Binary(B.FormatCode) != _shape.Format.Code)
            Put(B.FormatCode, _shape.Format.Code);
        if (hasTraces && isFixed && (_totals.MaxSamples != parent.SampleCount || parent.HasStaleCounts))
            PutWide(B.SampleCount, _totals.MaxSamples);

        bool hasNewInterval = _totals.IsResampled
            && !_totals.IntervalsDiffer
            && _totals.Interval != parent.SampleInterval;
        if (hasTraces && hasNewInterval)
            PutWide(B.SampleInterval, _totals.Interval);
        bool variesAnew = (!isFixed && parent.IsRegular)
            || (_totals.IntervalsDiffer && parent.Binary(B.FixedLength) == 1);
        if (variesAnew && parent.MajorRevision >= 1)
            Put(B.FixedLength, 0);
        if (file.Relocation?.Unit is { } unit)
            Put(B.MeasurementSystem, (int)unit);
        if (parent.Binary(B.TraceCount) > 0)
            Put(B.TraceCount, _totals.TraceCount);
    }

    private bool HasOtherRecords(SegYLayout parent)
    {
        bool hasOtherTraces = parent.TraceCount is { } count && count != _totals.TraceCount;
        bool isByRecord = Stated(B.Sorting) is SegYCodes.AsRecorded or SegYCodes.CommonSource;
        return hasOtherTraces && isByRecord && parent.Binary(B.DataTraces) > 0;
    }

    private void DescribeOrder(NewOrder order)
    {
        long old = Stated(B.Sorting);
        if (old is SegYCodes.Unsorted or SegYCodes.SingleFold or SegYCodes.Stacked)
            return;

        // Rev 0 has codes for records and for CDPs alone.
        bool isStillByRecord = order.Sorting == SegYCodes.CommonSource
            && (old == SegYCodes.AsRecorded || _shape.Revision == 0);
        bool isStillByCdp = order.Sorting == SegYCodes.CdpEnsemble && old == SegYCodes.CommonMidpoint;
        int code = isStillByRecord ? SegYCodes.AsRecorded : order.Sorting;
        if (!isStillByCdp)
            Put(B.Sorting, code > SegYCodes.Stacked && _shape.Revision == 0 ? SegYCodes.Unsorted : code);
        if (order.Ensemble is not { } ensemble || Stated(B.DataTraces) == 0)
            return;
        PutWide(B.DataTraces, ensemble);
        PutWide(B.AuxiliaryTraces, order.Sorting == SegYCodes.CommonSource ? _totals.MostAuxiliary : 0);
    }

    private long Stated(BinaryField field) => field.ReadInteger(_block, _shape.Order);

    private void MakeAnew(SegYLayout? parent)
    {
        if (parent is not null)
            Inherit(parent);
        bool hasTraces = _totals.TraceCount > 0;
        Put(B.FormatCode, _shape.Format.Code);
        PutWide(B.SampleCount, hasTraces ? _totals.MaxSamples : parent?.SampleCount ?? 0);
        PutWide(B.SampleInterval, hasTraces ? _totals.Interval : parent?.SampleInterval ?? 0);
        Put(B.MeasurementSystem, (int?)file.LengthUnit ?? parent?.Binary(B.MeasurementSystem) ?? 0);
        if (parent is null || file.Target.Profile.IsBinding)
            DescribeData();
        if (file.Recording is not null)
        {
            PutWide(B.OriginalSampleCount, _totals.MaxSamples);
            PutWide(B.OriginalSampleInterval, _totals.Interval);
        }
        if (_shape.Revision >= 1)
            PutRevision1();
        if (_shape.Revision >= 2)
            PutRevision2();
    }

    private void Inherit(SegYLayout parent)
    {
        foreach (BinaryField field in B.Table.Fields)
            InheritField(parent, field);
        bool HasWideTwin(BinaryField field) => B.WideOf(field) is not null && parent.MajorRevision >= 2;

        foreach (BinaryField field in B.Descriptive.Where(HasWideTwin))
        {
            PutWide(field, parent.Binary(field) ?? 0);
        }
        if (parent.Order != ByteOrder.BigEndian && HasUnassignedValues(parent))
        {
            const string Loss = "the unassigned bytes of the binary header keep their old byte order.";
            file.Start.Losses.Add(LossRules.Dropped, parent.Path, Loss, count: 0);
        }
        bool losesTrailer = parent.TrailerCount > 0 && _shape.Revision < 2;
        if (parent.ExtendedTextCount > extendedTextCount || losesTrailer)
        {
            file.Start.Losses.Add(
                LossRules.Dropped,
                parent.Path,
                "the extended text or the trailer is left out, as the revision has none.",
                "-Revision 2 keeps both.",
                count: 0);
        }
    }

    // A field that only one of the two revisions has would be misread.
    private void InheritField(SegYLayout parent, BinaryField field)
    {
        bool wasAssigned = B.RevisionOf(field) <= parent.MajorRevision;
        bool isAssigned = B.RevisionOf(field) <= _shape.Revision;
        ulong bits = field.ReadBits(parent.Block, parent.Order);
        if (wasAssigned || isAssigned)
            field.WriteBits(_block, wasAssigned && isAssigned ? bits : 0);
        bool isRevisionMark = field == B.MajorRevision || field == B.MinorRevision;
        bool isLost = wasAssigned
            ? B.Descriptive.Contains(field)
            : !isRevisionMark && field != B.ExtendedTextCount && field != B.FixedLength;
        if (bits == 0 || wasAssigned == isAssigned || !isLost)
            return;
        string loss = wasAssigned
            ? $"{field} of the binary header is left out, as the revision has none."
            : "what the binary header has in bytes that only the new revision assigns is cleared.";
        file.Start.Losses.Add(LossRules.Dropped, parent.Path, loss, "Leave out -Revision to keep it.", count: 0);
    }

    private static bool HasUnassignedValues(SegYLayout parent)
    {
        byte[] rest = [.. parent.Block];
        int revision = Math.Max(1, parent.MajorRevision);
        foreach (BinaryField field in B.Table.Fields.Where(field => B.RevisionOf(field) <= revision))
        {
            field.WriteBits(rest, 0);
        }
        return rest.AsSpan(SegYText.Length).ContainsAnyExcept((byte)0);
    }

    private void DescribeData()
    {
        if (file.IsStacked)
        {
            Put(B.Sorting, SegYCodes.Stacked);
            Put(B.DataTraces, 1);
        }
        else
        {
            if (file.Recording is not null)
                Put(B.Sorting, SegYCodes.AsRecorded);
            if (B.Sorting.ReadInteger(_block) == SegYCodes.AsRecorded || B.DataTraces.ReadBits(_block) == 0)
                PutEnsemble();
        }
        if (_shape.Parent is null && file.Start.First.Polarity is { } polarity)
            Put(B.ImpulsePolarity, (int)polarity);
        if (file.Fold is { } fold)
            PutWide(B.Fold, fold);
        if (file.Target.Info?.Number("reel") is { } reel)
            Put(B.ReelNumber, reel);
        else if (B.ReelNumber.ReadInteger(_block) <= 0)
            Put(B.ReelNumber, 1);
    }

    private void PutEnsemble()
    {
        PutWide(B.DataTraces, _totals.MostSeismic);
        PutWide(B.AuxiliaryTraces, _totals.MostAuxiliary);
    }

    private void PutRevision1()
    {
        Put(B.MajorRevision, Math.Truncate(_shape.Revision));
        Put(B.MinorRevision, _shape.Revision > 2 ? 1 : 0);
        Put(B.FixedLength, isFixed && !_totals.IntervalsDiffer ? 1 : 0);
        Put(B.ExtendedTextCount, extendedTextCount > short.MaxValue ? -1 : extendedTextCount);
    }

    private void PutRevision2()
    {
        bool isRevision21 = _shape.Revision > 2;
        Put(B.ByteOrderMarker, B.ByteOrderMark);
        Put(isRevision21 ? B.ExtraTraceHeaders : B.ExtraTraceHeaders20, _shape.ExtraHeaders);
        if (isRevision21)
            Put(B.SurveyType, _shape.Parent?.Binary(B.SurveyType) ?? 0);
        Put(B.TraceCount, _totals.TraceCount);
        Put(B.FirstTraceOffset, B.BlockLength + ((long)extendedTextCount * SegYText.Length));
        Put(B.TrailerCount, _shape.Parent?.TrailerCount ?? 0);
    }

    private void Put(BinaryField field, double value) => field.Write(_block, value, file.Start.Path, _shape.Order);

    // What 16 bits do not hold is zero there, and stands in the wider twin that rev 2 has.
    private void PutWide(BinaryField field, double value)
    {
        bool fits = field.Holds(value);
        Put(field, fits ? value : 0);
        if (_shape.Revision >= 2 && B.WideOf(field) is { } wide)
        {
            Put(wide, fits ? 0 : value);
        }
        else if (!fits)
        {
            file.Start.Losses.Add(
                LossRules.Dropped,
                file.Start.Path,
                Invariant($"{field} of the binary header is left zero, as it cannot hold {value}."),
                "-Revision 2 has a wider field.",
                count: 0);
        }
    }
}
