using System.Text.RegularExpressions;
using SeisPS.Formats.Facts;

namespace SeisPS.Survey.Archive.Checks;

/// <summary>The client, the contractor and the area of a line, by all its headers.</summary>
internal static partial class PartyChecks
{
    // Endings differ, as in Ozernaya and Ozernoye.
    private const int StemLength = 5;

    private static readonly HashSet<string> CommonWords =
    [
        "OF", "THE", "AND", "AREA", "FIELD", "BLOCK", "PARTY", "CREW", "SEISMIC", "SURVEY", "LTD", "INC", "COMPANY",
        "OOO", "OAO", "ZAO", "JSC", "RUSSIA", "LAND", "MARINE", "2D", "3D", "L2D", "L3D", "ООО", "ОАО", "ЗАО", "ПАРТИЯ",
        "ПЛОЩАДЬ",
    ];

    public static void Run(Holdings held, Reporter reporter)
    {
        using var mismatches = new Mismatches(reporter);
        foreach (IGrouping<string?, Held> line in held.FilesByGroup)
        {
            Claim<Name>[] contractors = NamesOn(Topic.Contractor, line);

            // RD table 7 takes the operator for the client of a stack.
            Claim<Name>[] clients = Array.FindAll(
                NamesOn(Topic.Client, line),
                client =>
                    client.File.Kind != DataKind.Stack || !contractors.Any(other => client.Value.IsLike(other.Value)));
            Compare(contractors, "contractor");
            Compare(clients, "client");
            Compare(NamesOn(Topic.Area, line), "area");

            void Compare(Claim<Name>[] claims, string what)
            {
                if (Agreement.AreOfSeveralFiles(claims))
                    held.Ledger.Made(line.Key, Subject.Parties);
                foreach (var (odd, witness) in Agreement.Dissent(claims, (first, second) => first.MayBe(second)))
                {
                    mismatches.Once(
                        ComparisonRules.Party,
                        new Claim<Statement>(odd.File, odd.Spot, odd.Value.Said),
                        $"the {what} is '{odd.Value.Said.Text}' by {odd.Spot.Label}, "
                        + $"but '{witness.Value.Said.Text}' by {witness.Where}.");
                }
            }
        }
    }

    // The owner and the year in the name of a survey are those of many areas.
    private static bool IsProperName(string word) => word.Length > 2 && word.All(char.IsLetter);

    private static Claim<Name>[] NamesOn(Topic topic, IEnumerable<Held> files) =>
    [
        .. Agreement.ClaimsOn(topic, files)
            .Select(claim => new Claim<Name>(claim.File, claim.Spot, new Name(claim.Value))),
    ];

    [GeneratedRegex(@"[\p{L}0-9]{2,}|[0-9]")]
    private static partial Regex Word();

    private sealed class Name(Statement said)
    {
        private readonly HashSet<string> _stems =
        [
            .. Word().Matches(said.Text.ToUpperInvariant())
                .Select(word => word.Value)
                .Where(word => !CommonWords.Contains(word) && (said.Topic != Topic.Area || IsProperName(word)))
                .Select(word => word[..Math.Min(word.Length, StemLength)]),
        ];

        private readonly bool _isLatin = !said.Text.Any(letter => char.IsLetter(letter) && !char.IsAscii(letter));

        public Statement Said => said;

        public bool IsLike(Name other) => _stems.Overlaps(other._stems);

        /// <summary>Names in two alphabets cannot be told apart.</summary>
        public bool MayBe(Name other) =>
            IsLike(other) || _isLatin != other._isLatin || _stems.Count == 0 || other._stems.Count == 0;
    }
}
