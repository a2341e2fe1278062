namespace SeisPS.Formats.Cards;

/// <summary>The channels of a relation record and the stations that they stand on, which are evenly spaced.</summary>
internal readonly record struct ChannelRange(int FromChannel, int ToChannel, int Increment, double FromReceiver, double ToReceiver)
{
    /// <summary>How many stations the channels need.</summary>
    public int Count { get; } = (Increment == 1 ? Math.Abs(ToChannel - FromChannel) : Math.Abs(ToChannel - FromChannel) / Increment) + 1;

    /// <summary>The difference between the numbers of neighbouring stations.</summary>
    public double Step => Count == 1 ? 0 : (ToReceiver - FromReceiver) / (Count - 1);

    /// <summary>
    /// Whether the channels divide evenly among the stations. Whole station numbers need a whole step, or a half;
    /// fractional ones a step of whole hundredths.
    /// </summary>
    public bool IsEven
    {
        get
        {
            int rest = Increment == 1 ? 0 : Math.Abs(ToChannel - FromChannel) % Increment;
            if (rest != 0 && rest != Increment - 1)
                return false;
            if (Count == 1)
                return FromReceiver.Equals(ToReceiver);
            double steps = Step * (double.IsInteger(FromReceiver) && double.IsInteger(ToReceiver) ? 2 : 100);
            return steps != 0 && Math.Abs(steps - Math.Round(steps)) < 1e-6;
        }
    }

    public static ChannelRange Of(CardRecord relation) => new(
        relation.Integer(Item.FromChannel) ?? 0, relation.Integer(Item.ToChannel) ?? 0, Math.Max(1, relation.Integer(Item.ChannelIncrement) ?? 1),
        relation.Number(Item.FromReceiver) ?? double.NaN, relation.Number(Item.ToReceiver) ?? double.NaN);

    public static ChannelRange Of(CardReader reader) => new(
        (int)reader[Item.FromChannel], (int)reader[Item.ToChannel], reader[Item.ChannelIncrement] is > 1 and double increment ? (int)increment : 1,
        reader[Item.FromReceiver], reader[Item.ToReceiver]);

    /// <summary>
    /// The channels of one station: SPS, relation item 11, has its components on those that a step skips.
    /// </summary>
    public IEnumerable<int> ComponentsAt(int position) =>
        Enumerable.Range(ChannelAt(position), ToChannel < FromChannel ? 1 : Increment);

    public int ChannelAt(int position) => FromChannel + (position * (ToChannel < FromChannel ? -Increment : Increment));

    public double ReceiverAt(int position) => Math.Round(FromReceiver + (position * Step), 6);

    /// <summary>Says how channels and stations disagree.</summary>
    public string Mismatch(string? line) =>
        double.IsNaN(FromReceiver + ToReceiver)
            ? Invariant($"channels {FromChannel}-{ToChannel} cannot be spread over receivers of line {line} whose names are not numbers.")
            : Invariant($"channels {FromChannel}-{ToChannel}{(Increment > 1 ? $" in steps of {Increment}" : "")} are {Words.Count(Count, "channel")}, but receivers {FromReceiver}-{ToReceiver} of line {line} are {Words.Count((long)Math.Abs(ToReceiver - FromReceiver) + 1, "station")}.");
}
