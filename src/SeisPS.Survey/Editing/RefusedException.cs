namespace SeisPS.Survey.Editing;

/// <summary>A change or an undo that was not begun, with everything that stands in its way.</summary>
internal sealed class RefusedException(string folder, Finding[] obstacles) : Exception(Describe(folder, obstacles))
{
    public Finding[] Obstacles { get; } = obstacles;

    public Finding Summary { get; } = Summarise(folder, obstacles).Finding;

    public static void ThrowIfAny(string folder, FindingLog obstacles)
    {
        if (obstacles.Findings() is { Length: > 0 } found)
            throw new RefusedException(folder, found);
    }

    private static SeisException Summarise(string folder, Finding[] obstacles) =>
        ChangeRules.Refused.At(folder, $"nothing was changed, because of {Words.Count(obstacles.Sum(obstacle => obstacle.Count), "obstacle")}.");

    private static string Describe(string folder, Finding[] obstacles) =>
        string.Join(Environment.NewLine, obstacles.Select((obstacle, index) => Invariant($"({index + 1}) {obstacle}")).Prepend(Summarise(folder, obstacles).Message));
}
