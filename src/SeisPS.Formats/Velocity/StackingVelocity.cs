using SeisPS.Formats.Text;

namespace SeisPS.Formats.Velocity;

/// <summary>The unit in which an Esso V2 file stores velocities.</summary>
public enum VelocityUnit
{
    Metres,
    Feet,
}

/// <summary>One pick of a velocity function. The properties from UtmZone to WaterDepth are those of Esso V2 alone.</summary>
public sealed class StackingVelocity : ISelection
{
    public string Line { get; set; } = "";

    public double? LineNumber => LineName.Number(Line);

    /// <summary>The shot point, or in Statoil H2 possibly the CDP.</summary>
    public double Point { get; set; }

    /// <summary>Two-way time.</summary>
    public double TimeMs { get; set; }

    /// <summary>Metres a second, whatever the file's unit.</summary>
    public double Velocity { get; set; }

    public string? Reshoot { get; set; }

    /// <summary>How the file stores the velocity.</summary>
    public VelocityUnit Unit { get; set; }

    public int? UtmZone { get; set; }

    public string? Country { get; set; }

    public string? DataType { get; set; }

    public string? Qualifier { get; set; }

    public string? Date { get; set; }

    public int? Weight { get; set; }

    /// <summary>As stored, since the format gives it no unit.</summary>
    public int? WaterDepth { get; set; }

    public string? Path { get; set; }

    public long? Row { get; set; }

    internal Place Place => Place.AtRow(Path, Row);

    /// <summary>The rows that the pick was read from, so that what was not changed is written back as it was.</summary>
    internal StoredRows? Origin { get; init; }

    public override string ToString() => RecordText.Of(this);

    internal StackingVelocity Copy() => (StackingVelocity)MemberwiseClone();

    /// <summary>Whether both belong to one velocity function, if they follow each other.</summary>
    internal bool IsAtPointOf(StackingVelocity other) => Point == other.Point && Line == other.Line && Reshoot == other.Reshoot;
}

/// <summary>A row as it was read.</summary>
internal readonly record struct StoredRow(string Text, string? Ending);

/// <summary>What a velocity file holds besides its picks.</summary>
internal sealed class VelocitySource(SeisFormat format, TextStyle style)
{
    public SeisFormat Format { get; } = format;

    public TextStyle Style { get; } = style;

    /// <summary>The rows before the first pick.</summary>
    public List<StoredRow> Header { get; } = [];

    /// <summary>The first row that could not be read, which writing the picks back would lose.</summary>
    public Place? LostRow { get; set; }

    /// <summary>Whether the file was read to its end.</summary>
    public bool IsWhole { get; set; }
}

/// <summary>The row of an Esso V2 pick or the rows of a Statoil H2 function, with the blank rows that follow.</summary>
internal sealed class StoredRows(VelocitySource source)
{
    public VelocitySource Source { get; } = source;

    public List<StoredRow> Rows { get; } = [];

    /// <summary>Whether the rows can be patched: they are sound, and in the columns of the standard.</summary>
    public bool IsRegular { get; set; } = true;
}
