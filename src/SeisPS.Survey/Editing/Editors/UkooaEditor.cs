using SeisPS.Formats;
using SeisPS.Formats.Cards;
using SeisPS.Formats.Text;
using SeisPS.Formats.Ukooa;

namespace SeisPS.Survey.Editing.Editors;

/// <summary>P1/90 and SEG-P1. Under an H0203, a line's name is that prefix and the record's field together.</summary>
internal sealed class UkooaEditor(FilePlan file, SurveyChange change, SeisFormat format) : CardEditor(file, change, format)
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

    public override void Rename(LineRenames renames)
    {
        if (Inventory.Prefixed.TryGetValue(File.Path, out var prefixed))
        {
            foreach (IGrouping<string, (string Prefix, string Stored)> lines in prefixed.Where(line => !IsShortName(line.Prefix, line.Stored)).GroupBy(line => line.Prefix))
                _newPrefixes[lines.Key] = NewPrefix(lines.Key, [.. lines.Select(line => (line.Stored, renames.NewName(lines.Key + line.Stored, PrefixField.Width, File.Path) ?? lines.Key + line.Stored))]);
        }
        base.Rename(renames);
    }

    protected override CardReader Open(Reporter reporter)
    {
        UkooaReader reader = UkooaReader.Open(File.Path, reporter, GivenEncoding);
        // The groups of a streamer have channel numbers and no line.
        reader.Wanted = Format == SeisFormat.UkooaP190 ? UkooaLayout.PointIds + "X" : null;
        return reader;
    }

    // Vessel, antenna, tailbuoy and echo sounder are logged by shot.
    protected override NumberKind? KindOf(char id) => id switch { 'G' => NumberKind.ReceiverPoint, 'Q' => NumberKind.Cdp, 'C' => null, _ => NumberKind.SourcePoint };

    protected override RowShape? ShapeOf(ReadOnlySpan<char> row)
    {
        if (IsPrefixRow(row))
            _prefix = PrefixField.ReadText(row) is { } text && text.AsSpan().IndexOfAny(" /") < 0 && text.ToUpperInvariant() is not ("NA" or "NONE" or "-") ? text : null;
        return base.ShapeOf(row);
    }

    protected override string? NameIn(TextField field)
    {
        if (base.NameIn(field) is not { } name || !TakesPrefix(name))
            return base.NameIn(field);
        if (_isSurvey && !Inventory.Prefixed.TryAdd(File.Path, [(_prefix, name)]))
            Inventory.Prefixed[File.Path].Add((_prefix, name));
        return !_isSurvey && IsShortName(_prefix, name) ? name : _prefix + name;
    }

    protected override string? Stored(string name, string? renamed, TextField field)
    {
        if (base.NameIn(field) is not { } stored || stored == name || _prefix is null)
            return renamed;
        return (renamed ?? name)[_newPrefixes[_prefix].Length..] is var rest && rest != stored ? rest : null;
    }

    protected override void RenameInText(LineRenames renames)
    {
        string? renamed = !IsPrefixRow(Rows.Text) || _prefix is null ? null
            : _newPrefixes.GetValueOrDefault(_prefix) ?? renames.NewName(_prefix, PrefixField.Width, Rows.Place);
        if (renamed is not null && renamed != _prefix)
        {
            Rewrite(Columns.WithText(Rows.Text.ToString(), PrefixField, renamed, Rows.Place));
            File.Tally(PrefixCode).Add(_prefix, renamed, Rows.Row);
        }
        else if (Rows.Text is not ['R', ..])
        {
            base.RenameInText(renames);
        }
    }

    // The prefix stays if it can. Otherwise the records do, and failing that the prefix is what the new names share.
    private static string NewPrefix(string old, (string Stored, string Name)[] lines)
    {
        if (Array.TrueForAll(lines, line => line.Name.Length > old.Length && line.Name.StartsWith(old, StringComparison.Ordinal)))
            return old;
        if (lines[0].Name[..Math.Max(0, lines[0].Name.Length - lines[0].Stored.Length)] is var head && Array.TrueForAll(lines, line => line.Name == head + line.Stored))
            return head;
        int excess = lines.Max(line => line.Name.Length) - UkooaLayout.Usual.Point.Columns(Item.Line).Width;
        return lines[0].Name[..Math.Clamp(excess, 0, lines.Min(line => Math.Min(line.Name.Length - 1, line.Name.AsSpan().CommonPrefixLength(lines[0].Name))))];
    }

    private bool IsPrefixRow(ReadOnlySpan<char> row) => Format == SeisFormat.UkooaP190 && row.StartsWith(PrefixCode);

    [System.Diagnostics.CodeAnalysis.MemberNotNullWhen(true, nameof(_prefix))]
    private bool TakesPrefix(string name) => _prefix is not null && !name.StartsWith(_prefix, StringComparison.Ordinal);

    // The user, or the other files, may know the line by the record's field alone.
    private bool IsShortName(string prefix, string name) =>
        !Change.Names(prefix + name) && (Change.Names(name) || (Inventory.Find(name) is not null && Inventory.Find(prefix + name)?.Formats.Count == 1));
}
