using CsCheck;

namespace SeisPS.Tests.Hostile;

/// <summary>Damages the project's own files in the same ways in every run, and gives them to every reader and checker.</summary>
public sealed class MutationTests
{
    private const int CasesOfAKind = 150;

    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(60);

    private static readonly byte[][] AbsurdCounts =
    [
        [0, 0], [0, 0, 0, 0], [0xFF], [0xFF, 0xFF], [0xFF, 0xFF, 0xFF, 0xFF], [0x7F, 0xFF], [0x7F, 0xFF, 0xFF, 0xFF], [0xFF, 0xFF, 0xFF, 0x7F], [0x80, 0, 0, 0], [0x99, 0x99],
        .. new[] { "-1", "0", "99999", "2147483647", "99999999999999999999", "1e308", "NaN" }.Select(System.Text.Encoding.ASCII.GetBytes),
    ];

    public static TheoryData<string> ParserNames => [.. Parsers.Names];

    [Theory]
    [MemberData(nameof(ParserNames))]
    public async Task A_damaged_file_gives_findings_and_no_crash_hang_or_outsized_allocation(string parser)
    {
        using var scratch = new Scratch();
        byte[][] seeds = Seeds.Of(parser);
        Assert.NotEmpty(seeds);
        Assert.All(seeds, seed => Assert.DoesNotContain(Parsers.Run(parser, seed, scratch.Folder), IsOwnFormatsError));

        int noticed = 0;
        foreach ((string damage, byte[] input) in Mutations(seeds))
        {
            try
            {
                Finding[] findings = await Task.Run(() => Parsers.Run(parser, input, scratch.Folder)).WaitAsync(Patience, TestContext.Current.CancellationToken);
                noticed += findings.Any(IsOwnFormatsError) ? 1 : 0;
            }
            catch (Exception error)
            {
                Assert.Fail($"{damage}: {error}");
            }
        }

        // The damage reached the parser, and did not all fall on bytes that nothing reads.
        Assert.InRange(noticed, CasesOfAKind / 3, int.MaxValue);
    }

    private static bool IsOwnFormatsError(Finding finding) => finding.Severity == Severity.Error && !finding.Rule.StartsWith("rd.", StringComparison.Ordinal);

    private static IEnumerable<(string Damage, byte[] Input)> Mutations(byte[][] seeds)
    {
        var random = new PCG(1, 2026);
        int Below(int limit) => (int)random.Next((uint)limit);
        for (int i = 0; i < CasesOfAKind; i++)
        {
            byte[] seed = seeds[i % seeds.Length];
            string name = Invariant($"Seed {i % seeds.Length}");

            int at = Below(seed.Length);
            yield return (Invariant($"{name} cut at {at}"), seed[..at]);

            (at, int length) = (Below(seed.Length), Below(200));
            yield return (Invariant($"{name} without {length} bytes from {at}"), [.. seed[..at], .. seed.Skip(at + length)]);

            byte[] flipped = [.. seed];
            int[] places = [.. Enumerable.Range(0, 1 + Below(8)).Select(_ => Below(seed.Length))];
            foreach (int place in places)
                flipped[place] ^= (byte)(1 + Below(255));
            yield return ($"{name} with other bytes at {string.Join(", ", places)}", flipped);

            byte[] count = AbsurdCounts[Below(AbsurdCounts.Length)];
            at = Below(seed.Length);
            yield return (Invariant($"{name} with {Convert.ToHexString(count)} over {at}"), [.. seed[..at], .. count, .. seed.Skip(at + count.Length)]);

            // Counts in text are at the ASCII or EBCDIC digits, and counts in headers where the bytes are small but not nought.
            int[] numbers = [.. Enumerable.Range(0, seed.Length).Where(index => seed[index] is (>= 1 and <= 9) or (>= 0x30 and <= 0x39) or (>= 0xF0 and <= 0xF9))];
            at = numbers[Below(numbers.Length)];
            yield return seed[at] > 9
                ? (Invariant($"{name} with {Convert.ToHexString(count)} put in at {at}"), [.. seed[..at], .. count, .. seed[(at + 1)..]])
                : (Invariant($"{name} with {Convert.ToHexString(count)} up to {at}"), [.. seed.Take(at + 1 - count.Length), .. count, .. seed[(at + 1)..]]);
        }
    }
}
