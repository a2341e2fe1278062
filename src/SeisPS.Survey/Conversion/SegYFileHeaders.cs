using SeisPS.Formats.Binary;
using SeisPS.Formats.Files;
using SeisPS.Formats.Samples;
using SeisPS.Formats.SegY;
using SeisPS.Formats.SegY.Checks;
using SeisPS.Formats.Text;
using B = SeisPS.Formats.SegY.SegYBinaryFields;
using F = SeisPS.Formats.SegY.SegYTraceFields;

namespace SeisPS.Survey.Conversion;

/// <summary>The textual and the binary header of a new file, from its parent's, the survey information and the traces.</summary>
internal sealed class SegYFileHeaders
{
    private const int AsRecorded = 1, Stacked = 4;

    private readonly string _path;
    private readonly SegYConversionOptions _options;
    private readonly SegYShape _shape;
    private readonly SegYFacts _facts;
    private readonly LossLog _losses;
    private readonly string? _named;
    private readonly bool _looks3D;

    public SegYFileHeaders(string path, SegYConversionOptions options, SegYShape shape, SegYFacts facts, string? line, LossLog losses, CancellationToken cancellation)
    {
        (_path, _options, _shape, _facts, _losses) = (path, options, shape, facts, losses);
        _named = options.Line ?? line ?? options.Info?["line"];
        SegYSummary? origin = MakesCards || options.Geometry is not null ? Glance(shape.Origin, cancellation) : null;
        (IsStacked, _looks3D) = (options.Stacked ?? origin?.IsStacked ?? false, origin?.Is3D ?? false);
        ParentLine = shape.Parent?.Text is { } text && SegYCardText.FindLineNames(text) is [var first, ..] ? first.Text : null;
        LineNumber = NumberOf(_named ?? ParentLine ?? options.Geometry?.OnlyLine);
    }

    public bool IsStacked { get; }

    public bool Is3D => _looks3D || (F.Crossline.ReadBits(_facts.First) != 0 && F.Inline.ReadBits(_facts.First) != F.Inline.ReadBits(_facts.Last));

    /// <summary>The line's number as far as it is known before the first trace.</summary>
    public double? LineNumber { get; }

    /// <summary>A trace that came from SEG-D or SD3, described for the cards.</summary>
    public FieldOrigin? Field { get; private set; }

    public StationLines Lines { get; set; }

    /// <summary>Whether traces of a SEG-Y file with another line came in.</summary>
    public bool MixesLines { get; set; }

    /// <summary>The number that the binary header gets, once all traces are known.</summary>
    public double? FinalLineNumber => _named is not null || MakesCards ? NumberOf(Line) : null;

    public SegYText? ReplacedText { get; private set; }

    public int? MeasurementSystem =>
        _options.Geometry is { } geometry && !(IsStacked && ParentUnits is not null) ? geometry.MeasurementSystem
        : _options.Info?[SurveyInfo.Units] is not null ? _options.Info.MeasurementSystem
        : ParentUnits ?? _options.Info?.MeasurementSystem ?? (Field?.IsMetric == true || (_shape.Parent is null && !_facts.HasCoordinates) ? 1 : null);

    /// <summary>A bare number from SEG-D is no name that the data bank takes.</summary>
    public string? Line => _named ?? (_options.Geometry is null ? null : _facts.SourceLine) ?? ParentLine ?? (IsStacked ? _options.Geometry?.OnlyLine : null)
        ?? (_options.ForDataBank || _facts.SourceLine == "0" ? null : _facts.SourceLine);

    /// <summary>After stack an ensemble is one trace, unless something states the fold that went into it.</summary>
    public double? Fold =>
        _options.Info?["fold"] is { } given && TextNumber.TryParseTyped(given, out double fold) ? fold
        : _shape.Parent?.Binary(B.Fold) is > 0 and double stated ? stated
        : IsStacked ? Math.Max(_facts.MostFold, 1) : null;

    private string? ParentLine { get; }

    private int? ParentUnits => _shape.Parent?.Binary(B.MeasurementSystem) is 1 or 2 ? (int?)_shape.Parent.Binary(B.MeasurementSystem) : null;

    private bool MakesCards => _shape.Parent is null || _options.ForDataBank || _options.Info is not null;

    public void Describe(SeisTrace trace, TraceHeaderMaker maker) => Field = new FieldOrigin(trace, maker.HoldsSensorReadings);

    /// <summary>Throws what <see cref="Build"/> would for a missing or oversized value, before the long part of the work.</summary>
    public void CheckEarly()
    {
        if (MakesCards)
            MakeCards();
    }

    public byte[] Build(int extendedTextCount, bool isFixed)
    {
        byte[] block = _shape.Parent is { } parent ? [.. parent.Block] : new byte[B.BlockLength];
        SegYText text = MakesCards ? MakeCards() : AmendText(block);
        if ((MixesLines || (Field is not null && _shape.Parent is not null)) && SpareFields.OneLineCard(text) is > 0 and int card)
            text.SetCard(card, SegYText.Prefix(card), _path);
        text.Bytes.CopyTo(block);
        if (MakesCards)
            NoteLostCards(text);
        if (_shape.IsKept)
            AmendBinary(block, isFixed);
        else
            MakeBinary(block, extendedTextCount, isFixed);
        if (FinalLineNumber is { } number)
            Put(block, B.LineNumber, number);
        return block;
    }

    // The reader that hands out the traces may be in the middle of its walk, so the file is opened once more.
    private static SegYSummary? Glance(SegYLayout? origin, CancellationToken cancellation)
    {
        if (origin is null)
            return null;
        using InputFile file = InputFile.Open(origin.Path);
        var options = new SegYOptions { FormatCode = origin.SampleFormat.Code, SampleCount = origin.IsLengthGiven ? origin.SampleCount : null, HeaderMap = [.. origin.Traces.Fields.Where(each => each.IsMapped)] };
        return SegYSummary.Glance(SegYLayout.Read(file, new FindingLog(RuleSet.Everything), options), cancellation);
    }

    // RD 3.2: a letter after the number names a segment of the same line. A cube goes by its first inline, as is the custom.
    private double? NumberOf(string? line) =>
        _options.Info?[SurveyInfo.LineNumber] is { } given && TextNumber.TryParseTyped(given, out double number) ? number
        : LineName.BareNumber(line is [.., >= '0' and <= '9', >= 'A' and <= 'Z'] ? line[..^1] : line) is { } bare && B.LineNumber.Holds(bare) ? bare
        : line == ParentLine && _shape.Parent?.Binary(B.LineNumber) is > 0 and double stated ? stated
        : Is3D && F.Inline.ReadInteger(_facts.First) is > 0 and long inline ? inline
        : null;

    private SegYText MakeCards()
    {
        var cards = new SegYCards(_path, _options, _shape, _facts, this);
        SegYText text = cards.Make();
        if (!_options.ForDataBank)
            return text;
        List<string> missing = cards.Missing;
        if (Line is not null && NumberOf(Line) is null)
            missing.Add($"{SurveyInfo.LineNumber} (-Info; the name {Line} gives none)");
        if (MeasurementSystem is null)
            missing.Add($"{SurveyInfo.Units} (-Info: metres or feet)");
        if (!_facts.HasCoordinates)
            missing.Add("coordinates (-Geometry)");
        foreach (BinaryField field in (ReadOnlySpan<BinaryField>)(!IsStacked ? [F.FieldRecord, F.Channel] : Is3D ? [F.Inline, F.Crossline] : [F.Cdp, F.SourcePoint]))
        {
            if ((field.ReadBits(_facts.First) | field.ReadBits(_facts.Last)) == 0)
                missing.Add($"{field.Name} (set it on the piped traces, or read them with a -HeaderMap)");
        }
        return missing.Count == 0 ? text
            : throw ConversionRules.MissingValue.At(_path, $"the data bank's headers {(IsStacked ? "after" : "before")} stack need: {string.Join("; ", missing)}.", "Get-Help ConvertTo-SegY -Full shows an -Info file.");
    }

    private void NoteLostCards(SegYText text)
    {
        if (_shape.Parent?.Text is not { } old)
            return;
        string all = string.Concat(text.Cards);
        if (Enumerable.Range(1, SegYText.CardCount - 2).Any(card => RdCardText.HasText(old, card) && !all.Contains(SegYCardText.Body(old, card), StringComparison.Ordinal)))
        {
            ReplacedText = old;
            _losses.Add(LossRules.Dropped, _shape.Parent.Path, "the textual header is made anew, and not all of the old one is on it.", "-Report keeps the old cards.", count: 0);
        }
    }

    private SegYText AmendText(byte[] block)
    {
        var text = new SegYText(block, _shape.Parent!.Text!.Encoding);
        if (_options.Line is { } line)
        {
            List<CardValue> names = [.. SegYCardText.FindLineNames(text).Where(name => ParentLine!.StartsWith(name.Text, StringComparison.Ordinal)).OrderByDescending(name => name.Column)];
            names.ForEach(name => SegYCardText.Replace(text, name, line, _path));
            if (names.Count == 0)
            {
                int free = Enumerable.Range(1, SegYText.CardCount - 2).FirstOrDefault(card => SegYCardText.Body(text, card).Length == 0);
                text.SetCard(free > 0 ? free : throw FileRules.DoesNotFit.At(_path, "no card is free for the line's name.", "Give -Info, which makes the cards anew."), $"{SegYText.Prefix(free)}LINE NAME {line}", _path);
            }
        }
        if (!_shape.IsKept && SegYCardText.Body(text, 39).StartsWith("SEG", StringComparison.Ordinal) && text[39].Contains("REV", StringComparison.Ordinal))
            text.SetCard(39, SegYText.Prefix(39) + SegYCards.RevisionMark(_shape.Revision), _path);
        if (_options.Encoding is { } encoding && encoding.CodePage != text.Encoding.CodePage)
        {
            string[] cards = text.Cards;
            text = SegYText.Blank(encoding);
            for (int card = 1; card <= cards.Length; card++)
                text.SetCard(card, cards[card - 1], _path);
        }
        return text;
    }

    // Only what the traces now contradict is touched.
    private void AmendBinary(byte[] block, bool isFixed)
    {
        SegYLayout parent = _shape.Parent!;
        if (parent.Binary(B.FormatCode) != _shape.Format.Code)
            Put(block, B.FormatCode, _shape.Format.Code);
        if (_facts.TraceCount > 0 && isFixed && _facts.MaxSamples != parent.SampleCount)
            PutWide(block, B.SampleCount, _facts.MaxSamples);
        if (_facts.TraceCount > 0 && !_facts.IntervalsDiffer && _facts.IsResampled && _facts.Interval != parent.SampleInterval)
            PutWide(block, B.SampleInterval, _facts.Interval);
        if (!isFixed && parent.IsRegular && parent.MajorRevision >= 1)
            Put(block, B.FixedLength, 0);
        if (parent.Binary(B.TraceCount) > 0)
            Put(block, B.TraceCount, _facts.TraceCount);
        if (_facts.TraceCount != (parent.TraceCount ?? _facts.TraceCount) && parent.Binary(B.Sorting) == AsRecorded && parent.Binary(B.DataTraces) > 0)
            PutEnsemble(block);
    }

    private void MakeBinary(byte[] block, int extendedTextCount, bool isFixed)
    {
        SegYLayout? parent = _shape.Parent;
        if (parent is not null)
        {
            B.Table.Reorder(block, parent.Order, ByteOrder.BigEndian);

            // A field that only one of the two revisions has would be misread.
            foreach (BinaryField field in B.Table.Fields.Where(field => B.RevisionOf(field) <= parent.MajorRevision != B.RevisionOf(field) <= _shape.Revision))
                field.WriteBits(block, 0);
            if (parent.ExtendedTextCount > extendedTextCount || (parent.TrailerCount > 0 && _shape.Revision < 2))
                _losses.Add(LossRules.Dropped, parent.Path, "the extended text or the trailer is left out, as the revision has none.", "-Revision 2 keeps both.", count: 0);
        }
        Put(block, B.FormatCode, _shape.Format.Code);
        PutWide(block, B.SampleCount, _facts.TraceCount == 0 ? parent?.SampleCount ?? 0 : _facts.MaxSamples);
        PutWide(block, B.SampleInterval, _facts.TraceCount == 0 ? parent?.SampleInterval ?? 0 : _facts.Interval);
        Put(block, B.MeasurementSystem, MeasurementSystem ?? parent?.Binary(B.MeasurementSystem) ?? 0);
        if (parent is null || _options.ForDataBank)
            Complete(block);
        if (Field is not null)
        {
            PutWide(block, B.OriginalSampleCount, _facts.MaxSamples);
            PutWide(block, B.OriginalSampleInterval, _facts.Interval);
        }
        if (_shape.Revision >= 1)
            PutRevision(block, extendedTextCount, isFixed);
    }

    private void Complete(byte[] block)
    {
        if (IsStacked || Field is not null)
            Put(block, B.Sorting, IsStacked ? Stacked : AsRecorded);
        if (!IsStacked && (B.Sorting.ReadInteger(block) == AsRecorded || B.DataTraces.ReadBits(block) == 0))
            PutEnsemble(block);
        if (IsStacked)
            Put(block, B.DataTraces, 1);
        if (Fold is { } fold)
            PutWide(block, B.Fold, fold);
        if (_options.Info?["reel"] is { } reel && TextNumber.TryParseTyped(reel, out double number))
            Put(block, B.ReelNumber, number);
        else if (B.ReelNumber.ReadInteger(block) <= 0)
            Put(block, B.ReelNumber, 1);
    }

    private void PutEnsemble(byte[] block)
    {
        PutWide(block, B.DataTraces, _facts.MostSeismic);
        PutWide(block, B.AuxiliaryTraces, _facts.MostAuxiliary);
    }

    private void PutRevision(byte[] block, int extendedTextCount, bool isFixed)
    {
        Put(block, B.MajorRevision, Math.Truncate(_shape.Revision));
        Put(block, B.MinorRevision, _shape.Revision > 2 ? 1 : 0);
        Put(block, B.FixedLength, isFixed && !_facts.IntervalsDiffer ? 1 : 0);
        Put(block, B.ExtendedTextCount, extendedTextCount > short.MaxValue ? -1 : extendedTextCount);
        if (_shape.Revision < 2)
            return;
        Put(block, B.ByteOrderMarker, B.ByteOrderMark);
        Put(block, _shape.Revision > 2 ? B.ExtraTraceHeaders : B.ExtraTraceHeaders20, _shape.ExtraHeaders);
        if (_shape.Revision > 2)
            Put(block, B.SurveyType, _shape.Parent?.Binary(B.SurveyType) ?? 0);
        Put(block, B.TraceCount, _facts.TraceCount);
        Put(block, B.FirstTraceOffset, B.BlockLength + ((long)extendedTextCount * SegYText.Length));
        Put(block, B.TrailerCount, _shape.Parent?.TrailerCount ?? 0);
    }

    private void Put(byte[] block, BinaryField field, double value) => field.Write(block, value, _path, _shape.Order);

    // What 16 bits do not hold is zero there, and stands in the wider twin that rev 2 has.
    private void PutWide(byte[] block, BinaryField field, double value)
    {
        bool fits = field.Holds(value);
        Put(block, field, fits ? value : 0);
        if (_shape.Revision >= 2)
            Put(block, B.WideOf(field)!, fits ? 0 : value);
        else if (!fits)
            _losses.Add(LossRules.Dropped, _path, Invariant($"{field} of the binary header is left zero, as it cannot hold {value}."), "-Revision 2 has a wider field.", count: 0);
    }
}
