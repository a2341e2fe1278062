using CsCheck;
using static SeisPS.Tests.Archive.Planted;

namespace SeisPS.Tests.Archive;

/// <summary>
/// For each fact that a delivery states twice, one file is made to say otherwise, and a finding must name it.
/// </summary>
public sealed class TwiceStatedFactTests
{
    private static readonly Dictionary<
        string,
        (Func<Choice, string> File, Action<Planted, string, Choice> Change)
    > Facts = new()
    {
        ["line, in SEG-D"] = (FieldFile, (survey, file, c) => survey.Patch(file, 69, (byte)(0x0E + c.Amount))),
        ["line, in the FID"] = Text(FidFile, "599822", c => Invariant($"{599822 + c.Amount}")),
        ["line, in P1/90"] = Text(P190, "599822", c => Invariant($"{599822 + c.Amount}")),
        ["line, in the sources"] = Text(S, "599822", c => Invariant($"{599822 + c.Amount}")),
        ["line, in the velocities"] = Text(H2, "599822", c => Invariant($"{599822 + c.Amount}")),
        ["line, on card 37"] = Text(Stack, "599822", c => Invariant($"{599822 + c.Amount}")),
        ["line, in the binary header"] =
            In(Shots, (survey, file, c) => survey.Patch(file, 3207, (byte)(0x0E + c.Amount))),
        ["line, in a trace"] = Field(Stack, 189, c => c.Amount),
        ["record, in SEG-Y"] = Record(9, c => 10 * c.Amount),
        ["record, in a relation"] = Column(X, 'X', 8, c => Invariant($"{10 * c.Amount,4}")),
        ["shot point, in SEG-D"] =
            (FieldFile, (survey, file, c) => survey.Patch(file, 74, (byte)(102 + c.Shot + c.Amount))),
        ["shot point, in the FID"] =
            In(FidFile, (survey, _, c) => survey.WriteFid(n => (102 + n + (n == c.Shot ? c.Amount : 0), 1))),
        ["shot point, in a relation"] = Column(X, 'X', 35, c => Invariant($"{102 + c.Shot + c.Amount}")),
        ["shot point, in the sources"] = Column(S, 'S', 23, c => Invariant($"{200 + c.Amount}")),
        ["shot point, in P1/90"] = Column(P190, 'S', 23, c => Invariant($"{200 + c.Amount}")),
        ["shot point, in the gathers"] = Record(17, c => c.Amount),
        ["shot point, in one trace"] = Field(Shots, 17, c => c.Amount),
        ["shot point, in the stack"] = Field(Stack, 17, c => 4 + c.Amount),
        ["shot point, on card 36"] = Text(Stack, "SP 102", c => Invariant($"SP {102 + c.Amount}")),
        ["receiver, in SEG-D"] =
            (FieldFile, (survey, file, c) => survey.Patch(file, ReceiverPointAt(c.Channel), (byte)(120 + c.Amount))),
        ["receivers, in a relation"] =
            Column(X, 'X', 64, c => Invariant($"{101 + (c.Shot % 8),8}{104 + (c.Shot % 8),8}")),
        ["source position, in SPS"] = Column(S, 'S', 56, c => Invariant($"{6_790_200 + c.Amount,8}.0")),
        ["source position, in P1/90"] = Column(P190, 'S', 56, c => Invariant($"{6_790_200 + c.Amount}.0")),
        ["source position, in the gathers"] = Record(77, c => 100 * c.Amount),
        ["receiver position, in SPS"] = Column(R, 'R', 56, c => Invariant($"{6_790_200 + c.Amount,8}.0")),
        ["receiver position, in the gathers"] = Field(Shots, 85, c => 100 * c.Amount),
        ["CDP position, in bytes 181-188"] = Field(Stack, 185, c => 100 * c.Amount),
        ["CDP position, in bytes 73-88"] = Field(Stack, 73, c => 100 * c.Amount),
        ["offset"] = Field(Shots, 37, c => 200 + c.Amount),
        ["height, in SPS"] = Column(S, 'S', 66, c => Invariant($"{130 + c.Amount,4}.0")),
        ["height, in P1/90"] = Column(P190, 'G', 65, c => Invariant($"{130 + c.Amount,4}.0")),
        ["source height, in the gathers"] = Record(45, c => 100 * c.Amount),
        ["receiver height, in the gathers"] = Field(Shots, 41, c => 100 * c.Amount),
        ["time, in SEG-D"] = (FieldFile, (survey, file, c) => survey.Patch(file, 13, (byte)(0x10 + c.Amount))),
        ["year, in SEG-D"] = (FieldFile, (survey, file, c) => survey.Patch(file, 10, (byte)(0x80 + c.Amount))),
        ["day, in SPS"] = Column(S, 'S', 72, c => Invariant($"{41 + c.Amount,3}")),
        ["time, in P1/90"] = Column(P190, 'S', 74, c => Invariant($"{10 + c.Amount}")),
        ["day, in the gathers"] = Record(157, c => c.Amount),
        ["date, in the FID"] = Text(FidFile, "10/02", c => Invariant($"{10 + c.Amount}/02")),
        ["dates, in SPS"] = Text(R, "10.02.1998", c => Invariant($"{10 + c.Amount}.02.1998")),
        ["dates, in P1/90"] = Text(P190, "10.02.1998", c => Invariant($"10.02.{1998 - c.Amount}")),
        ["clock, in SPS"] = Text(S, "GMT       0; ", c => Invariant($"GMT       +{c.Amount};")),
        ["date of the velocities"] = Text(H2, "February 1998", c => Invariant($"February {1997 - c.Amount}")),
        ["date of the stack"] =
            In(Stack, (survey, file, c) => survey.Card(file, 20, Invariant($"BY PARTY 59, MAY {1997 - c.Amount}"))),
        ["format, on card 7"] = Text(Shots, "REEL SEG-Y", _ => "REEL SEG-D"),
        ["shot point, in the report"] = Text(Report, "107          5", c => Invariant($"1{c.Amount}7          5")),
        ["interval, in SEG-D"] =
            (FieldFile, (survey, file, c) => survey.Patch(file, 22, (byte)(0x20 + (16 * c.Amount)))),
        ["interval, in SPS"] = Text(X, "2MSEC", c => Invariant($"{1 + c.Amount}MSEC")),
        ["interval, on card 6"] = Text(Shots, "INTERVAL 2000", c => Invariant($"INTERVAL 2{c.Amount}00")),
        ["interval, in the binary header"] =
            In(Shots, (survey, file, c) => survey.Patch(file, 3216, (byte)(7 + c.Amount))),
        ["length, in SPS"] = Text(S, "0.04SEC", c => Invariant($"{c.Amount}.00SEC")),
        ["channels, in SPS"] = Text(R, "1,4; ", c => Invariant($"1,{c.Amount}0;")),
        ["channels, on card 5"] = Text(Shots, "RECORD 4 ", c => Invariant($"RECORD {c.Amount}4")),
        ["auxiliary channels, in the binary header"] =
            In(Shots, (survey, file, c) => survey.Patch(file, 3215, (byte)(2 + c.Amount))),
        ["unit, in the binary header"] =
            (c => c.Shot % 2 == 0 ? Shots : Stack, (survey, file, _) => survey.Patch(file, 3255, 2)),
        ["unit, on card 7"] = Text(Shots, "SYSTEM METERS", _ => "SYSTEM FEET  "),
        ["zone, on card 2"] = Text(Shots, "zone 43N", c => Invariant($"zone {43 - c.Amount}N")),
        ["zone, on card 38"] =
            In(Stack, (survey, file, c) => survey.Card(file, 38, Invariant($"WGS 84, UTM ZONE {43 - c.Amount}N"))),
        ["datum, on card 38"] =
            In(Stack, (survey, file, _) => survey.Card(file, 38, "DATUM PULKOVO 1942, UTM ZONE 43N")),
        ["client"] = (AnyHeader, (survey, file, _) => survey.Replace(file, "Sample client", "Another buyer")),
        ["area"] = (AnyHeader, (survey, file, _) => survey.Replace(file, "Lesnoye", "Rechnoe")),
        ["contractor"] = (c => new[] { S, P190, FidFile }[c.Shot % 3],
            (survey, file, c) => survey.Replace(file, "Party 59", Invariant($"Party {c.Amount}1"))),
        ["point of a velocity function"] = Text(H2, "   108", c => Invariant($"   {c.Amount}08")),
    };

    public static TheoryData<string> Names => [.. Facts.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void A_finding_names_the_file_that_says_otherwise(string fact) =>
        Gen.Select(
            Gen.Int[1, 8],
            Gen.Int[1, 4],
            Gen.Int[2, 8],
            (shot, channel, amount) => new Choice(shot, channel, amount)).ForAll(
            choice =>
            {
                using var survey = new Planted();
                string file = Facts[fact].File(choice);
                Facts[fact].Change(survey, file, choice);

                string name = file.Replace('/', Path.DirectorySeparatorChar);
                Assert.Contains(
                    survey.Check().SelectMany(result => result.Findings),
                    finding => finding.Severity != Severity.Info
                        && $"{finding.Path} {finding.Message}".Contains(name, StringComparison.Ordinal));
            },
            cases: 4);

    private static string FieldFile(Choice choice) => Invariant($"field/{choice.Shot:0000}.segd");

    private static string AnyHeader(Choice choice) => new[] { S, R, X, P190, H2, Shots, Stack, S }[choice.Shot - 1];

    private static (Func<Choice, string>, Action<Planted, string, Choice>) In(
        string file, Action<Planted, string, Choice> change) =>
        (_ => file, change);

    private static (Func<Choice, string>, Action<Planted, string, Choice>) Text(
        string file, string old, Func<Choice, string> value) =>
        In(file, (survey, _, choice) => survey.Replace(file, old, value(choice)));

    private static (Func<Choice, string>, Action<Planted, string, Choice>) Column(
        string file, char letter, int column, Func<Choice, string> value) =>
        In(file, (survey, _, choice) => survey.Put(file, letter, choice.Shot, column, value(choice)));

    /// <summary>Adds to a field of one seismic trace.</summary>
    private static (Func<Choice, string>, Action<Planted, string, Choice>) Field(
        string file, int position, Func<Choice, int> amount) =>
        In(file, (survey, _, choice) =>
        {
            int trace = file == Stack
                ? choice.Shot + choice.Channel + 1
                : ((choice.Shot - 1) * TracesInAShot) + 2 + choice.Channel;
            survey.Add(file, trace, trace, position, amount(choice));
        });

    /// <summary>Adds to a field of all traces of a shot gather.</summary>
    private static (Func<Choice, string>, Action<Planted, string, Choice>) Record(
        int position, Func<Choice, int> amount) =>
        In(Shots, (survey, _, choice) =>
            survey.Add(
                Shots, ((choice.Shot - 1) * TracesInAShot) + 1, choice.Shot * TracesInAShot, position, amount(choice)));

    private sealed record Choice(int Shot, int Channel, int Amount);
}
