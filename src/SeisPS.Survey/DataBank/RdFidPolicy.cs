using System.Text;
using SeisPS.Formats.Fid;
using SeisPS.Formats.Text;

namespace SeisPS.Survey.DataBank;

/// <summary>Checks what RD 2 demands of a FID file beyond its being readable.</summary>
[RuleTable]
internal sealed class RdFidPolicy : IFidPolicy
{
    public static readonly Rule LineFormat = new(
        "rd.fid-line-format",
        Severity.Warning,
        "A line's name, without its owner and part letter, is as long as the form that the FID header states.")
    {
        Clause = "RD 2.1 and 3.2",
        Fix = "State the form that the name has, with P for the party, Y for the year and L for the line.",
    };

    public static readonly Rule NotLatin1 = new("rd.fid-encoding", Severity.Error, "A FID file is ISO 8859-1 text.")
    {
        Clause = FidRules.Types,
        Fix = "Write the text in English, and save it as ASCII or ISO 8859-1 without a byte-order mark.",
    };

    public static readonly Rule NoShotPoint = new(
        "rd.fid-shot-point", Severity.Error, "Every production record of a FID file has a shot point.")
    {
        Clause = FidRules.Table,
        Fix = "Fill in the shot point, or give the record the status of a noise or test record.",
    };

    public static readonly Rule FileName = new(
        "rd.fid-name", Severity.Error, "A FID file's name holds the name of its line and ends in .FID.")
    {
        Clause = FidRules.Description,
        Fix = "Rename the file, as in RU-599822.FID.",
    };

    public IFidPolicyCheck Start(FidReader reader, Reporter reporter) => new Check(reader, reporter);

    private sealed class Check(FidReader reader, Reporter reporter) : IFidPolicyCheck
    {
        private const string Extension = ".FID";

        private readonly HashSet<string> _lines = [];
        private bool _hasSaidEncoding;

        private RowReader Rows => reader.Rows;

        public void CheckRow()
        {
            if (_hasSaidEncoding || IsLatin1())
                return;

            _hasSaidEncoding = true;
            string encoding = TextEncodings.NameOf(Rows.Style.Encoding ?? TextEncodings.Utf8);
            reporter.Report(
                NotLatin1,
                Rows.Place,
                $"the text is {encoding}, which ISO 8859-1 does not read the same from this row on.");
        }

        public void CheckRecord(FidRecord record)
        {
            if (record is { ShotPoint: null, IsProduction: true })
            {
                reporter.Report(
                    NoShotPoint,
                    Rows.Place,
                    $"record {record.FieldRecord} is a production record without a shot point.");
            }
            if (record.Line is { } line && _lines.Add(LineName.Key(line)))
                CheckForm(line);
        }

        public void Finish(IReadOnlyList<string> lines)
        {
            string name = Path.GetFileName(Rows.Path);
            string stem = Path.GetFileNameWithoutExtension(name);
            string? onlyLine = lines is [var only] ? only : null;
            string fix = $"Rename it to {onlyLine ?? stem}{Extension}.";
            if (onlyLine is not null && !LineMention.IsIn(LookAlikes.ToLatin(stem), onlyLine))
                reporter.Report(FileName, Rows.Path, $"the file of line {onlyLine} is named {name}.", fix);
            else if (!name.EndsWith(Extension, StringComparison.OrdinalIgnoreCase))
                reporter.Report(FileName, Rows.Path, $"the name does not end in {Extension}.", fix);
        }

        private bool IsLatin1() =>
            !Rows.Style.HasByteOrderMark
            && !Rows.Text.ContainsAnyExceptInRange('\0', 'ÿ')
            && Rows.Bytes.StartsWith(Encoding.Latin1.GetBytes(Rows.Text.ToString()));

        private void CheckForm(string line)
        {
            if (reader.Header?.LineFormat is not { } form || FidHeader.OwnName(line) is not { } own)
                return;
            if (own.Length != form.Count(letter => letter != '-'))
            {
                reporter.Report(
                    LineFormat, Rows.Place, $"line {line} does not have the form {form} that the header states.");
            }
        }
    }
}
