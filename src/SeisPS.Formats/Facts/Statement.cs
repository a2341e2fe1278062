using SeisPS.Formats.Text;

namespace SeisPS.Formats.Facts;

/// <summary>What a header may say of a line or of the survey.</summary>
internal enum Topic
{
    Client,
    Contractor,
    Area,

    /// <summary>Microseconds.</summary>
    SampleInterval,

    /// <summary>Milliseconds.</summary>
    RecordLength,

    /// <summary>Of the full spread.</summary>
    Channels,

    /// <summary>The days within which the survey was shot, as <see cref="DateOnly.DayNumber"/>.</summary>
    SurveyDays,

    /// <summary>One day on which the line was shot, likewise.</summary>
    WorkDay,

    /// <summary>The days on which the data may have been processed, likewise.</summary>
    ProcessingDays,

    /// <summary>Hours by which the file's clock differs from GMT.</summary>
    ClockOffset,

    /// <summary>The number of a 6° zone, UTM or Gauss-Krueger.</summary>
    Zone,
}

/// <summary>A place in a file, with the name that its standard has for it, such as "card 6" or "H402".</summary>
internal sealed record Spot(string Label, long? Row = null, long? ByteOffset = null)
{
    public static Spot At(string label, Place place) => new(label, place.Row, place.ByteOffset);
}

/// <summary>One thing that a file says, to be compared with what other files say of the same.</summary>
/// <param name="Text">As a message quotes it.</param>
/// <param name="Low">With <paramref name="High"/>, the values that a number may stand for, as it is rounded.</param>
internal sealed record Statement(Topic Topic, Spot Spot, string Text, double Low = 0, double High = 0)
{
    /// <summary>Null for a text that is blank or a placeholder.</summary>
    public static Statement? OfName(Topic topic, Spot spot, string? text) =>
        text is null || Placeholder.Is(text) ? null : new Statement(topic, spot, text.Trim());

    /// <summary>Null for a text without a year.</summary>
    public static Statement? OfDays(Topic topic, Spot spot, string? text) =>
        text is not null && DatesInText.Span(text) is var (first, last)
            ? new Statement(topic, spot, text.Trim(), first, last)
            : null;

    public static Statement OfInterval(Spot spot, double microseconds) =>
        new(Topic.SampleInterval, spot, Invariant($"{microseconds / 1000} ms"), microseconds - 0.5, microseconds + 0.5);

    /// <summary>A length is counted to the last sample, or to one interval after it.</summary>
    public static Statement OfLength(Spot spot, int samples, double microseconds)
    {
        double step = microseconds / 1000;
        double toLast = (samples - 1) * step;
        return new(Topic.RecordLength, spot, Invariant($"{toLast:0.###} ms"), toLast, toLast + step);
    }

    public bool Overlaps(Statement other) => Low <= other.High && other.Low <= High;
}
