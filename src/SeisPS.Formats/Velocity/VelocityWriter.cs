using System.Text;
using SeisPS.Formats.Files;
using SeisPS.Formats.Text;

namespace SeisPS.Formats.Velocity;

/// <summary>How to write picks. What is null follows the file that the first pick came from.</summary>
internal sealed record VelocityOptions(SeisFormat Format)
{
    public Encoding? Encoding { get; init; }

    /// <summary>Esso V2.</summary>
    public VelocityUnit? Unit { get; init; }

    /// <summary>Statoil H2: values for the header's numbered rows, by the names of <see cref="H2Layout.Cards"/>.</summary>
    public IReadOnlyDictionary<string, string> Header { get; init; } = new Dictionary<string, string>();
}

/// <summary>Writes picks. In a row that was read from a file of the same format, only the fields that changed are touched.</summary>
internal abstract class VelocityWriter
{
    private readonly RowWriter _rows;
    private readonly TextStyle _style;
    private readonly Reporter _reporter;
    private readonly HashSet<string> _lost = [];

    protected VelocityWriter(OutputFile file, VelocityOptions options, VelocitySource? source, Reporter reporter)
    {
        (Options, _reporter) = (options, reporter);
        Source = source?.Format == options.Format ? source : null;
        _style = options.Encoding is null && Source is not null ? Source.Style : TextStyle.For(options.Encoding ?? TextEncodings.Latin1);
        _rows = new RowWriter(file, _style);
    }

    protected VelocityOptions Options { get; }

    /// <summary>The file of the first pick, if it has the format that is being written.</summary>
    protected VelocitySource? Source { get; }

    public static VelocityWriter Create(OutputFile file, VelocityOptions options, VelocitySource? source, Reporter reporter) =>
        options.Format == SeisFormat.EssoV2 ? new EssoWriter(file, options, source, reporter) : new H2Writer(file, options, source, reporter);

    public abstract void Write(StackingVelocity pick);

    /// <summary>Writes what is held back. Call it before the file is committed.</summary>
    public virtual void Finish()
    {
    }

    protected static char[] Widen(string text) => text.PadRight(RowReader.CardLength).ToCharArray();

    protected static void SetText(char[] row, TextField field, string? text, Place place)
    {
        if (field.ReadText(row) != (string.IsNullOrEmpty(text) ? null : text))
            field.WriteText(row, text, place);
    }

    protected static void SetNumber(char[] row, TextField field, double? value, Place place)
    {
        if (!field.TryReadNumber(row, out double? stored) || stored != value)
            field.WriteNumber(row, value, place);
    }

    protected static void SetLine(char[] row, TextField field, StackingVelocity pick)
    {
        if (string.IsNullOrWhiteSpace(pick.Line))
            throw FileRules.BadArgument.At(pick.Place, "the pick has no Line.");
        if (pick.Line.Length > field.Width)
            throw FileRules.DoesNotFit.At(pick.Place, $"'{pick.Line}' does not fit {field}, which holds {field.Width} characters.", "Give the picks a shorter Line, such as the name without its owner prefix.");
        if (LineName.Normalize(field.Slice(row)) != pick.Line)
            field.WriteText(row, pick.Line, pick.Place);
    }

    /// <summary>Writes a row made by <see cref="Widen"/>, as long as it was or as its fields need.</summary>
    protected void Put(char[] row, StoredRow stored, VelocitySource? from) =>
        Put(stored with { Text = new string(row, 0, Math.Max(stored.Text.Length, row.AsSpan().TrimEnd(' ').Length)) }, from);

    protected void Put(StoredRow row, VelocitySource? from) => _rows.Write(row.Text, from?.Style == _style && (!_style.IsCardImage || row.Text.Length == RowReader.CardLength) ? row.Ending : null);

    /// <summary>Warns once of each kind of loss.</summary>
    protected void Lose(string what, StackingVelocity pick)
    {
        if (_lost.Add(what))
            _reporter.Report(VelocityRules.Lost, pick.Place, what);
    }
}
