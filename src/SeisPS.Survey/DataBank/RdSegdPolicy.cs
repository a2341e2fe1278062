using SeisPS.Formats.Segd;

namespace SeisPS.Survey.DataBank;

/// <summary>Checks field records against RD 4.</summary>
[RuleTable]
internal sealed class RdSegdPolicy : ISegdPolicy
{
    public static readonly Rule FormatCode = new(
        "rd.segd-format-code",
        Severity.Error,
        "Field records use code 8015, 8022, 8024, 8036, 8042, 8044, 8048 or 8058.")
    {
        Clause = "RD 4",
        Fix = "Convert it with ConvertTo-Segd -FormatCode 8058.",
    };

    public static readonly Rule Revision = new(
        "rd.segd-revision",
        Severity.Warning,
        "Field records are of a SEG-D revision that the RD's appendices describe, 2.1 at most.")
    {
        Clause = "RD 4, appendix 5",
        Fix = "Agree the revision with the data bank, or convert it with ConvertTo-Segd -FormatCode 8058.",
    };

    public Action<SegdHeader> Start(Reporter reporter)
    {
        HashSet<Rule> said = [];
        return header =>
        {
            bool isTaken = header.FormatCode is not (8038 or >= 8080);
            if (!isTaken && said.Add(FormatCode))
            {
                var place = Place.AtByte(header.File.Path, header.Offset + SegdFields.General1.FormatCode.First - 1);
                reporter.Report(
                    FormatCode, place, $"format code {header.FormatCode} is not among those that the data bank takes.");
            }

            if (header.IsRev3 && said.Add(Revision))
                reporter.Report(Revision, header.Place, $"the record is of revision {header.Revision}.");
        };
    }
}
