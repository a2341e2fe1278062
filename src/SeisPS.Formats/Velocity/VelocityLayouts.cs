using System.Text.RegularExpressions;
using SeisPS.Formats.Files;
using SeisPS.Formats.Text;
using static SeisPS.Formats.Text.TextFieldType;

namespace SeisPS.Formats.Velocity;

/// <summary>Esso V2: one pick a row. The two velocity fields are alternatives that share column 61.</summary>
internal static class EssoLayout
{
    public const string Mark = "V2";
    public const double MetresInAFoot = 0.3048;

    public static readonly TextField UtmZone = new(nameof(UtmZone), 3, 4, Integer);
    public static readonly TextField Country = new(nameof(Country), 5, 7);
    public static readonly TextField Line = new(nameof(Line), 8, 15);
    public static readonly TextField Point = new(nameof(Point), 16, 20, RightText);
    public static readonly TextField Reshoot = new(nameof(Reshoot), 21, 21);
    public static readonly TextField DataType = new(nameof(DataType), 22, 25);
    public static readonly TextField Qualifier = new(nameof(Qualifier), 26, 29);
    public static readonly TextField Date = new(nameof(Date), 30, 35);
    public static readonly TextField Time = new(nameof(Time), 36, 40, Integer);
    public static readonly TextField Weight = new(nameof(Weight), 50, 51, Integer);
    public static readonly TextField VelocityInFeet = new(nameof(VelocityInFeet), 57, 61, Integer);
    public static readonly TextField Velocity = new(nameof(Velocity), 61, 65, Integer);
    public static readonly TextField WaterDepth = new(nameof(WaterDepth), 72, 76, Integer);

    public static readonly TextField[] Fields = [UtmZone, Country, Line, Point, Reshoot, DataType, Qualifier, Date, Time, Weight, VelocityInFeet, Velocity, WaterDepth];

    public static bool IsPick(ReadOnlySpan<char> row) => row.StartsWith(Mark);

    /// <summary>A field in other columns than the standard's, for a file whose writer read the table differently.</summary>
    public static TextField Move(string name, int first, int last)
    {
        TextField field = Array.Find(Fields, field => field.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
            ?? throw FileRules.BadArgument.At(Place.Nowhere, $"Esso V2 has no field '{name}'.", Spelling.Suggest(name, Fields.Select(field => field.Name)));
        return first >= 1 && last >= first && last <= RowReader.MaxRowBytes
            ? field with { First = first, Last = last }
            : throw FileRules.BadArgument.At(Place.Nowhere, $"{first}-{last} are not columns for {field.Name}.", "Give the first and the last column, as in 62..66.");
    }
}

/// <summary>Statoil H2: a header of C rows, then for each function a first row and continuation rows of four picks.</summary>
internal static partial class H2Layout
{
    public const int PicksInARow = 4;
    public const string EndOfHeader = "CEND";

    public static readonly TextField Line = new(nameof(Line), 1, 16);
    public static readonly TextField Point = new(nameof(Point), 18, 23, Integer);
    public static readonly TextField Reshoot = new(nameof(Reshoot), 24, 24);
    public static readonly TextField PickCount = new(nameof(PickCount), 26, 27, Integer);

    /// <summary>Seconds and metres a second.</summary>
    public static readonly (TextField Time, TextField Velocity)[] Picks =
    [
        Pick(29, 34, 36, 40),
        Pick(42, 47, 49, 53),
        Pick(55, 60, 62, 66),
        Pick(68, 73, 75, 79),
    ];

    /// <summary>The columns between the fields.</summary>
    public static readonly int[] Gaps = [17, 25, 28, 35, 41, 48, 54, 61, 67, 74, 80];

    /// <summary>The numbered rows of the identification section.</summary>
    public static readonly (int Number, string Name, string Label)[] Cards =
    [
        (1, "Client", "CLIENT"),
        (2, "Area", "PROJECT NAME/AREA"),
        (3, "ProjectNumber", "PROJECT NUMBER"),
        (4, "Contractor", "CONTRACTOR"),
        (5, "Date", "DATE"),
        (50, "Format", "FORMAT"),
        (99, "History", "PROCESSING HISTORY"),
    ];

    /// <summary>The standard prints the terminator both as CEND and as C Cend.</summary>
    public static bool EndsHeader(ReadOnlySpan<char> row) =>
        row.Trim() is ['C' or 'c', .. var rest] && (rest.Trim().Equals("END", StringComparison.OrdinalIgnoreCase) || rest.Trim().Equals(EndOfHeader, StringComparison.OrdinalIgnoreCase));

    /// <summary>Whether the row is beyond doubt the first of a function, in its columns.</summary>
    public static bool IsFirstRow(ReadOnlySpan<char> row) =>
        !Line.IsBlank(row) && HasNumber(Point, row) && HasNumber(PickCount, row) && HasNumber(Picks[0].Velocity, row)
        && HasNumber(Picks[0].Time, row) && Picks[0].Time.Slice(row).Contains('.');

    /// <summary>The value of a numbered header row, which is empty if it has none; null for any other row.</summary>
    public static string? CardValue(string row, int number) =>
        row.TrimStart() is ['C', .. var rest] && rest.TrimStart().StartsWith(Invariant($"{number} "), StringComparison.Ordinal) && rest.IndexOf(':') is >= 0 and int colon
            ? rest[(colon + 1)..].Trim()
            : null;

    /// <summary>A time and a velocity, in whatever columns.</summary>
    [GeneratedRegex(@"\s[0-9]\.[0-9]{3,4}\s+[0-9]{3,4}\.(\s|$)")]
    public static partial Regex AnyPick();

    private static bool HasNumber(TextField field, ReadOnlySpan<char> row) => field.TryReadNumber(row, out double? value) && value is not null;

    private static (TextField, TextField) Pick(int timeFirst, int timeLast, int velocityFirst, int velocityLast) =>
        (new("Time", timeFirst, timeLast, TextFieldType.Decimal, 4), new("Velocity", velocityFirst, velocityLast, TextFieldType.Decimal));
}

internal enum VelocityRowKind
{
    Blank,
    Header,

    /// <summary>It names a line and a point: every Esso V2 pick, and the first row of a Statoil H2 function.</summary>
    Located,
    Continuation,

    /// <summary>A row among the Esso V2 picks that is not one.</summary>
    Foreign,
}

/// <summary>Says what each row of a velocity file is. It must be shown every row, in order.</summary>
internal sealed class VelocityRows(SeisFormat format)
{
    private bool _inHeader = true;

    public TextField Line => format == SeisFormat.EssoV2 ? EssoLayout.Line : H2Layout.Line;

    public TextField Point => format == SeisFormat.EssoV2 ? EssoLayout.Point : H2Layout.Point;

    public VelocityRowKind Classify(ReadOnlySpan<char> row)
    {
        if (row.IsWhiteSpace())
            return VelocityRowKind.Blank;
        if (format == SeisFormat.EssoV2)
        {
            _inHeader &= !EssoLayout.IsPick(row.TrimStart());
            return _inHeader ? VelocityRowKind.Header : EssoLayout.IsPick(row.TrimStart()) ? VelocityRowKind.Located : VelocityRowKind.Foreign;
        }
        // A line's name may start with C, so the first letter does not tell a header row.
        if (_inHeader && !H2Layout.IsFirstRow(row) && (row.TrimStart()[0] is 'C' or 'c' || !H2Layout.AnyPick().IsMatch(row)))
        {
            _inHeader = !H2Layout.EndsHeader(row);
            return VelocityRowKind.Header;
        }
        _inHeader = false;
        return row[..Math.Min(row.Length, H2Layout.PickCount.Last)].IsWhiteSpace() ? VelocityRowKind.Continuation : VelocityRowKind.Located;
    }
}
