namespace SeisPS.Formats.Facts;

/// <summary>
/// A record that a file holds (SEG-D, SEG-Y) or describes (FID, SPS relations); or an interval of a FID file.
/// </summary>
internal sealed record RecordFact
{
    public int Number { get; set; }

    /// <summary>How many records with rising numbers this stands for.</summary>
    public int Count { get; set; } = 1;

    public string? Line { get; set; }

    public double? Point { get; set; }

    /// <summary>From one record of an interval to the next, as is <see cref="TapeStep"/>.</summary>
    public double? PointStep { get; set; }

    public int? Index { get; set; }

    /// <summary>A FID status, where the file gives one.</summary>
    public int? Status { get; set; }

    public int? TapeFile { get; set; }

    public int? TapeStep { get; set; }

    /// <summary>Seismic channels.</summary>
    public int? Channels { get; set; }

    public int? AuxiliaryChannels { get; set; }

    /// <summary>Microseconds.</summary>
    public double? SampleInterval { get; set; }

    public int? SampleCount { get; set; }

    public DateTime? Time { get; set; }

    public long? Row { get; set; }

    public long? ByteOffset { get; set; }

    public double? X { get; set; }

    public double? Y { get; set; }

    public double? Height { get; set; }

    public List<ChannelRun>? Spread { get; set; }

    public long LastNumber => (long)Number + Count - 1;

    /// <summary>Some of the records of an interval.</summary>
    public RecordFact Part(int first, int last)
    {
        int steps = first - Number;
        return this with
        {
            Number = first,
            Count = last - first + 1,
            Point = Point + (steps * (PointStep ?? 0)),
            TapeFile = TapeFile + (steps * (TapeStep ?? 0)),
        };
    }
}

/// <summary>
/// Channels that stand on evenly numbered points. In SEG-Y the points count the file's distinct positions.
/// </summary>
internal sealed record ChannelRun(
    int FirstChannel, int ChannelStep, int Count, string? Line, double FirstPoint, double PointStep, int Index)
{
    public double LastPoint => PointAt(Count - 1);

    public int ChannelAt(int index) => FirstChannel + (index * ChannelStep);

    public double PointAt(int index) => Math.Round(FirstPoint + (index * PointStep), 4);

    public IEnumerable<(int Channel, double Point)> Stations() =>
        Enumerable.Range(0, Count).Select(index => (ChannelAt(index), PointAt(index)));
}
