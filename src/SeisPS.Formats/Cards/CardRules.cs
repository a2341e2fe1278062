namespace SeisPS.Formats.Cards;

/// <summary>The rules that SPS and P1/90 both have, each under its own ids, for the code that they share.</summary>
internal sealed record CardRules(
    Rule BadField, Rule UnknownRecord, Rule StrayText, Rule LongRow, Rule FieldRange, Rule NoRecords, Rule MissingHeader, Rule HeaderFormat,
    Rule HeaderConflict, Rule DuplicatePoint, Rule UnknownSource, Rule UnknownReceiver, Rule ShotWithoutRelation, Rule ChannelCount,
    Rule ChannelTwice, Rule ChannelOrder, Rule NotCrossChecked, Rule NoProjection)
{
    /// <summary>Null, as the two below, for a format that makes no such demand.</summary>
    public Rule? SharedRecord { get; init; }

    public Rule? UndefinedCode { get; init; }

    public Rule? SortOrder { get; init; }
}
