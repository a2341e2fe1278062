using SeisPS.Formats.Facts;

namespace SeisPS.Survey.Archive.Checks;

/// <summary>What one file says of a thing, and where.</summary>
internal sealed record Claim<T>(Held File, Spot Spot, T Value)
{
    public Place Place => File.At(Spot);

    public string Where => File.Where(Spot);
}

/// <summary>Compares all that the files say of one thing.</summary>
internal static class Agreement
{
    private const int MostCandidates = 32;

    /// <summary>
    /// The claims that contradict the one that most agree with, each with that one. Of equals, the first is believed,
    /// so the claims of the most direct source come first.
    /// </summary>
    public static IEnumerable<(Claim<T> Odd, Claim<T> Witness)> Dissent<T>(
        IReadOnlyList<Claim<T>> claims, Func<T, T, bool> agree)
    {
        if (claims.All(claim => agree(claims[0].Value, claim.Value)))
            return [];

        int Support(Claim<T> candidate) => claims.Count(claim => agree(candidate.Value, claim.Value));

        Claim<T> witness = claims.DistinctBy(claim => claim.File).Take(MostCandidates)
            .Concat(claims.Take(MostCandidates))
            .MaxBy(Support) ?? claims[0];
        return claims.Where(claim => !agree(witness.Value, claim.Value)).Select(claim => (claim, witness));
    }

    public static IEnumerable<Claim<Statement>> ClaimsOn(Topic topic, IEnumerable<Held> files) =>
        files.SelectMany(file => file.StatementsOn(topic), (file, said) => new Claim<Statement>(file, said.Spot, said));

    public static bool AreOfSeveralFiles<T>(IReadOnlyList<Claim<T>> claims) =>
        claims.Any(claim => claim.File != claims[0].File);
}
