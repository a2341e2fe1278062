using System.Text;

namespace SeisPS.Survey.Tables;

/// <summary>What the user says of a table. Null leaves a choice to the file.</summary>
internal sealed record TableOptions
{
    /// <summary>A sheet's name, or its number from 1.</summary>
    public string? Sheet { get; init; }

    /// <summary>For each property, the heading of its column or the column's number from 1.</summary>
    public IReadOnlyDictionary<string, string> Columns { get; init; } = new Dictionary<string, string>();

    public Encoding? Encoding { get; init; }

    public char? Separator { get; init; }

    public char? DecimalMark { get; init; }

    /// <summary>The row of the headings, from 1; 0 if there is none.</summary>
    public int? HeadingRow { get; init; }
}
