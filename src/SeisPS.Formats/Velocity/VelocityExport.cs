using SeisPS.Formats.Files;
using SeisPS.Formats.Text;

namespace SeisPS.Formats.Velocity;

/// <summary>One file of picks, from wherever they come. Its format is that of the first pick's file, unless one is given.</summary>
internal sealed class VelocityExport(OutputFile file, VelocityOptions options, Reporter reporter)
{
    // Slower than any wave: such a number is in km/s, or has lost its thousands to a separator.
    private const double LeastVelocity = 20;

    private readonly Dictionary<VelocitySource, string?> _sources = [];
    private VelocityWriter? _writer;

    /// <summary>A pick from a row of a table, whose columns are named as the properties are.</summary>
    /// <param name="line">For a row that has none.</param>
    public static StackingVelocity FromRow(LooseRow row, string? line)
    {
        row.WithStandIn(nameof(StackingVelocity.Point), "Cdp", "SourcePoint", "ShotPoint");
        bool isInFeet = row.ColumnOf(nameof(StackingVelocity.Velocity))?.Unit?.IsFeet == true;
        var pick = new StackingVelocity
        {
            Line = row.Text(nameof(StackingVelocity.Line))
                ?? line
                ?? throw FileRules.BadArgument.At(row.Place, "Line is missing.", "Add a Line column, or give -Line."),
            Point = Mandatory(row, nameof(StackingVelocity.Point)),
            TimeMs = Mandatory(row, nameof(StackingVelocity.TimeMs)),
            Velocity = Mandatory(row, nameof(StackingVelocity.Velocity)),
            Reshoot = row.Text(nameof(StackingVelocity.Reshoot)),
            Unit = row.Choice<VelocityUnit>(nameof(StackingVelocity.Unit))
                ?? (isInFeet ? VelocityUnit.Feet : VelocityUnit.Metres),
            UtmZone = row.Integer(nameof(StackingVelocity.UtmZone)),
            Country = row.Text(nameof(StackingVelocity.Country)),
            DataType = row.Text(nameof(StackingVelocity.DataType)),
            Qualifier = row.Text(nameof(StackingVelocity.Qualifier)),
            Date = row.Text(nameof(StackingVelocity.Date)),
            Weight = row.Integer(nameof(StackingVelocity.Weight)),
            WaterDepth = row.Integer(nameof(StackingVelocity.WaterDepth)),
            Path = row.Place.Path,
            Row = row.Place.Row,
        };
        return pick.Velocity >= LeastVelocity
            ? pick
            : throw FileRules.BadArgument.At(row.Place, $"Velocity is {pick.Velocity}, which is no speed in m/s.", "Give metres a second, without a thousands separator.");
    }

    public void Write(StackingVelocity pick)
    {
        VelocitySource? source = pick.Origin?.Source;
        if (source is not null)
            _sources.TryAdd(source, pick.Path);
        _writer ??= VelocityWriter.Create(file, Complete(source), source, reporter);
        _writer.Write(pick);
    }

    public void Commit()
    {
        if (_writer is null)
            throw FileRules.NoInput.At(file.Path, "there are no picks to write.");
        foreach ((VelocitySource source, string? path) in _sources)
        {
            if ((source.LostRow is not null || !source.IsWhole) && path is not null && FilePaths.SameFile(path, file.Path))
                throw FileRules.SameAsInput.At(source.LostRow ?? path, "the file was not read in full, so writing the picks over it would lose the rest.");
        }
        _writer.Finish();
        file.Commit();
    }

    private static double Mandatory(LooseRow row, string name) => row.Number(name) ?? throw row.Missing(name);

    private VelocityOptions Complete(VelocitySource? source)
    {
        SeisFormat format = options.Format != SeisFormat.Unknown ? options.Format
            : source?.Format ?? throw FileRules.BadArgument.At(file.Path, "the picks come from no velocity file, so the format is not known.", "Give -Format EssoV2 or -Format StatoilH2.");
        if (format == SeisFormat.StatoilH2 && options.Unit == VelocityUnit.Feet)
            throw FileRules.BadArgument.At(file.Path, "Statoil H2 holds metres a second only.", "Leave out -Unit, or give -Format EssoV2.");
        if (format == SeisFormat.EssoV2 && options.Header.Count > 0)
            throw FileRules.BadArgument.At(file.Path, "Esso V2 has no header.", "Leave out -Header, or give -Format StatoilH2.");
        string[] cards = [.. H2Layout.Cards.Select(card => card.Name)];
        if (options.Header.Keys.FirstOrDefault(name => !cards.Contains(name, StringComparer.OrdinalIgnoreCase)) is { } unknown)
            throw FileRules.BadArgument.At(file.Path, $"a Statoil H2 header has no row '{unknown}'.", Spelling.Suggest(unknown, cards));
        return options with { Format = format };
    }
}
