using System.Text;
using SeisPS.Formats.Facts;
using SeisPS.Formats.Files;
using SeisPS.Formats.Text;

namespace SeisPS.Formats.Fid;

/// <summary>Checks one FID file against RD 2.</summary>
internal sealed class FidChecker
{
    private readonly IFidPolicyCheck[] _policies;
    private readonly Reporter _reporter;
    private readonly FidReader _reader;
    private readonly HashSet<string> _said = [];
    private readonly List<string> _lines = [];
    private readonly HashSet<string> _lineKeys = [];
    private bool _headerAwaitsLine;

    private FidChecker(InputFile file, Reporter reporter, Encoding? encoding)
    {
        _reporter = reporter;
        _reader = new FidReader(file, reporter, encoding) { OnStatement = CheckStatement };
        _policies = [.. reporter.Rules.Policies.OfType<IFidPolicy>().Select(policy => policy.Start(_reader, reporter))];
    }

    private Place Here => _reader.Rows.Place;

    /// <param name="onRecord">Sees every record that the file stands for.</param>
    /// <returns>Whether the file has the short form of the example in RD 5.</returns>
    public static bool Check(
        InputFile file, Reporter reporter, Encoding? encoding = null, Action<FidRecord>? onRecord = null)
    {
        var checker = new FidChecker(file, reporter, encoding);
        checker.Check(onRecord);
        return checker._said.Contains(nameof(FidRules.ShortForm));
    }

    private void Check(Action<FidRecord>? onRecord)
    {
        Dictionary<string, NumberRanges> listed = [];
        (string? Line, int Record) lastDuplicate = (null, int.MinValue);
        foreach (FidRecord record in FidIntervals.Expand(_reader.Read().Select(CheckRecord), _reporter))
        {
            onRecord?.Invoke(record);
            if (!listed.TryGetValue(record.Line ?? "", out NumberRanges? numbers))
                listed[record.Line ?? ""] = numbers = new NumberRanges();
            long? row = record.Row;
            if (numbers.TryAdd(record.FieldRecord, ref row))
                continue;
            // Two intervals that overlap are one fault, however many records they share.
            if (!record.IsInterpolated || lastDuplicate != (record.Line, record.FieldRecord - 1))
            {
                _reporter.Report(
                    FidRules.DuplicateRecord,
                    record.Place,
                    $"record {record.FieldRecord} is already listed by row {row}.");
            }
            lastDuplicate = (record.Line, record.FieldRecord);
        }
        foreach (IFidPolicyCheck policy in _policies)
            policy.Finish(_lines);
    }

    private void CheckStatement(FidStatement statement)
    {
        foreach (IFidPolicyCheck policy in _policies)
            policy.CheckRow();
        if (statement.IsHeader)
        {
            CheckHeader(statement);
        }
        else if (_reader.Header is null && _said.Add(nameof(FidRules.NoHeader)))
        {
            _reporter.Report(
                FidRules.NoHeader,
                Here,
                $"no header row, which starts with \"{FidHeader.Prefix}\", comes before this one.");
        }
        if (statement.Form == FidLayout.Short && _said.Add(nameof(FidRules.ShortForm)))
        {
            _reporter.Report(
                FidRules.ShortForm,
                Here,
                "the records have nine fields, as in the example of RD 5; their one time is read as RecorderTime.");
        }
        if (!statement.IsHeader && statement.Form is null)
            return;
        if (statement.HasTypographicQuotes && _said.Add(nameof(statement.HasTypographicQuotes)))
            _reporter.Report(FidRules.Punctuation, Here, "text stands in typographic quotes, here for the first time.");
        if (!statement.IsTerminated && !(statement.Fields.Count < statement.Form?.Length))
            _reporter.Report(FidRules.Punctuation, Here, "the row does not end with a semicolon.");
        if (Array.Find(
            FidLayout.Full, field => field.IsText && statement[field] is { IsQuoted: false, Length: > 0 }) is { } bare)
        {
            _reporter.Report(FidRules.Punctuation, Here, $"{bare} is not in quotes.");
        }
    }

    private void CheckHeader(FidStatement statement)
    {
        var header = FidHeader.From(statement);
        _headerAwaitsLine = statement.Fields.Count == FidHeader.ShortFieldCount;
        if (statement.Fields.Count is not (FidHeader.FullFieldCount or FidHeader.ShortFieldCount))
        {
            _reporter.Report(
                FidRules.Header,
                Here,
                $"the header has {Words.Count(statement.Fields.Count, "field")}, not {FidHeader.FullFieldCount}.");
        }
        if (header.Id[FidHeader.Prefix.Length..] is not [>= '0' and <= '9', ..])
            _reporter.Report(FidRules.Header, Here, $"'{header.Id}' has no serial number after {FidHeader.Prefix}.");
        if (header.Contractor is null)
            _reporter.Report(FidRules.Header, Here, "the header names no contractor.");
        if (header.DateText is null)
        {
            _reporter.Report(FidRules.Header, Here, "the header has no date.");
        }
        else if (header.Date is null)
        {
            _reporter.Report(
                FidRules.Header,
                Here,
                $"'{header.DateText}' is not a date in the form {header.DateFormat ?? "DD-MM-YYYY"}.");
        }
        if (header.LineFormat is { } format && LookAlikes.ToLatin(format).AsSpan().ContainsAnyExcept("PYL-"))
        {
            _reporter.Report(
                FidRules.Header, Here, $"the form of line names is '{format}', which is not made of P, Y and L.");
        }
    }

    private FidRecord CheckRecord(FidRecord record)
    {
        foreach (FidField field in FidLayout.Full.Where(
            field => field.ValueOf(record) is null && IsNeeded(field, record)))
        {
            _reporter.Report(FidRules.MissingField, Here, $"{field} of record {record.FieldRecord} is empty.");
        }
        foreach (IFidPolicyCheck policy in _policies)
            policy.CheckRecord(record);
        if (record.ShotPoint is { } point && !double.IsInteger(point))
        {
            _reporter.Report(
                FidRules.BadField, Here, $"{FidLayout.ShotPoint} is {point}, which is not a whole number.");
        }
        if (record.RecorderTime - record.NavigationTime is { } apart
            && Math.Abs(apart) > _reporter.Rules.ToleranceOf(FidRules.TimesDiffer))
        {
            _reporter.Report(
                FidRules.TimesDiffer,
                Here,
                $"the two times of record {record.FieldRecord} are {Math.Abs(apart)} s apart.");
        }
        if (record.Line is { } line && _lineKeys.Add(LineName.Key(line)))
        {
            if (_lines.Count > 0 && !_headerAwaitsLine)
            {
                _reporter.Report(
                    FidRules.SeveralLines, Here, $"line {line} starts here, in the file of line {_lines[0]}.");
            }
            _lines.Add(line);
            _headerAwaitsLine = false;
        }
        return record;
    }

    // A test has no shot, and a lost record no place on a tape, whatever the rule set requires.
    private bool IsNeeded(FidField field, FidRecord record)
    {
        if (field == FidLayout.Line)
            return true;
        if (field == FidLayout.Media || field == FidLayout.TapeFile)
            return record.Status != (int)FidStatus.Missing;

        bool isOfShot = field == FidLayout.ShotPoint || field == FidLayout.NavigationTime;
        bool isRequired =
            _reporter.Rules.RequiredIn(SeisFormat.Fid).Contains(field.Name, StringComparer.OrdinalIgnoreCase);
        return isRequired && (record.IsProduction || !isOfShot);
    }
}
