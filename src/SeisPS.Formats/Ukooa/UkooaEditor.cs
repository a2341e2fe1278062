using SeisPS.Formats.Cards;
using SeisPS.Formats.Detection;
using SeisPS.Formats.Editing;
using SeisPS.Formats.Points;
using SeisPS.Formats.Text;

namespace SeisPS.Formats.Ukooa;

/// <summary>
/// P1/90, P1/84 and SEG-P1. Under an H0203, a line's name is that prefix and the record's field together.
/// </summary>
internal sealed class UkooaEditor(FileEdits file, ISurveyChange change, SeisFormat format) : CardEditor(
    file, change, format)
{
    private const string PrefixCode = "H0203";
    private static readonly TextField PrefixField = new(PrefixCode, HeaderRecord.LabelWidth + 1, RowReader.CardLength);

    private readonly Dictionary<string, string> _newPrefixes = [];
    private string? _prefix;
    private bool _isSurvey;

    public override void Survey()
    {
        _isSurvey = true;
        base.Survey();
    }

    public override void Rename(ILineRenames renames)
    {
        string NewName(string name) => renames.NewName(name, PrefixField.Width, File.Path) ?? name;

        ILookup<string, string> storedByPrefix = (Inventory.Prefixed.GetValueOrDefault(File.Path) ?? [])
            .Where(line => !IsShortName(line.Prefix, line.Stored))
            .ToLookup(line => line.Prefix, line => line.Stored);
        foreach (IGrouping<string, string> lines in storedByPrefix)
        {
            _newPrefixes[lines.Key] =
                NewPrefix(lines.Key, [.. lines.Select(stored => (stored, NewName(lines.Key + stored)))]);
        }

        base.Rename(renames);
    }

    protected override CardReader Open(Reporter reporter)
    {
        CardReader reader = ((PointFormat)FormatRegistry.Of(Format)).Open(
            File.Input.Reopen(),
            reporter,
            GivenEncoding,
            null);

        // The groups of a streamer have channel numbers and no line.
        reader.Wanted = Format == SeisFormat.SegP1 ? null : UkooaLayout.PointIds + "X";
        return reader;
    }

    protected override Numbering? KindOf(char id) => id switch
    {
        'G' => Numbering.ReceiverPoint,
        'Q' => Numbering.Cdp,
        'C' => null,

        // Vessel, antenna, tailbuoy and echo sounder are logged by shot.
        _ => Numbering.SourcePoint,
    };

    protected override RowShape? ShapeOf(ReadOnlySpan<char> row)
    {
        if (IsPrefixRow(row))
            _prefix = PrefixField.ReadText(row) is { } text && IsPrefix(text) ? text : null;
        return base.ShapeOf(row);
    }

    protected override string? NameIn(TextField field)
    {
        string? name = base.NameIn(field);
        if (name is null || _prefix is null || name.StartsWith(_prefix, StringComparison.Ordinal))
            return name;
        if (!_isSurvey)
            return IsShortName(_prefix, name) ? name : _prefix + name;

        if (!Inventory.Prefixed.TryAdd(File.Path, [(_prefix, name)]))
            Inventory.Prefixed[File.Path].Add((_prefix, name));
        return _prefix + name;
    }

    protected override string? Stored(string name, string? renamed, TextField field)
    {
        if (base.NameIn(field) is not { } stored || stored == name || _prefix is null)
            return renamed;

        string rest = (renamed ?? name)[_newPrefixes[_prefix].Length..];
        return rest == stored ? null : rest;
    }

    protected override void RenameInText(ILineRenames renames)
    {
        if (IsPrefixRow(Rows.Text) && TryRenamePrefix(renames))
            return;
        if (Rows.Text is not ['R', ..])
            base.RenameInText(renames);
    }

    private static bool IsPrefix(string text) =>
        text.AsSpan().IndexOfAny(" /") < 0 && text.ToUpperInvariant() is not ("NA" or "NONE" or "-");

    // The prefix stays if it can. Otherwise the records do, and failing that the prefix is what the new names share.
    private static string NewPrefix(string old, (string Stored, string Name)[] lines)
    {
        if (lines.All(line => line.Name.Length > old.Length && line.Name.StartsWith(old, StringComparison.Ordinal)))
            return old;

        (string firstStored, string firstName) = lines[0];
        string head = firstName[..Math.Max(0, firstName.Length - firstStored.Length)];
        if (lines.All(line => line.Name == head + line.Stored))
            return head;

        int excess = lines.Max(line => line.Name.Length) - UkooaLayout.Usual.Point.Columns(Item.Line).Width;
        int shared =
            lines.Min(line => Math.Min(line.Name.Length - 1, line.Name.AsSpan().CommonPrefixLength(firstName)));
        return firstName[..Math.Clamp(excess, 0, shared)];
    }

    private bool TryRenamePrefix(ILineRenames renames)
    {
        if (_prefix is null)
            return false;

        string? renamed = _newPrefixes.GetValueOrDefault(_prefix)
            ?? renames.NewName(_prefix, PrefixField.Width, Rows.Place);
        if (renamed is null || renamed == _prefix)
            return false;

        Rewrite(Columns.WithText(Rows.Text.ToString(), PrefixField, renamed, Rows.Place));
        File.Tally(PrefixCode).Add(_prefix, renamed, Rows.Row);
        return true;
    }

    private bool IsPrefixRow(ReadOnlySpan<char> row) => Format == SeisFormat.UkooaP190 && row.StartsWith(PrefixCode);

    // The user, or the other files, may know the line by the record's field alone.
    private bool IsShortName(string prefix, string name)
    {
        if (Change.Names(prefix + name))
            return false;

        bool othersUseIt = Inventory.Find(name) is not null && Inventory.Find(prefix + name)?.Formats.Count == 1;
        return Change.Names(name) || othersUseIt;
    }
}
