using SeisPS.Formats.Text;

namespace SeisPS.Formats.Cards;

/// <summary>One H record.</summary>
public sealed class HeaderRecord : ISelection
{
    /// <summary>The columns before the value.</summary>
    internal const int LabelWidth = 32;

    private readonly CardHeader _owner;

    internal HeaderRecord(CardHeader owner, string code, CardRow row) => (_owner, Code, Stored) = (owner, code, row);

    /// <summary>As the standard spells it: H18 also where the file has H180.</summary>
    public string Code { get; }

    /// <summary>The label that the file gives the record; null for a remark, which has none.</summary>
    public string? Description => IsRemark ? null : Columns(_owner.CodeWidth, LabelWidth).Trim();

    /// <summary>The text from column 33, or all of a remark, without the closing semicolon of SPS.</summary>
    public string? Value
    {
        get => _owner.Clean(Data, IsRemark) is { Length: > 0 } value ? value : null;
        set => Data = _owner.Dress(Code, value ?? "");
    }

    public string? Path => _owner.Path;

    public long? Row => Stored.Row > 0 ? Stored.Row : null;

    internal CardRow Stored { get; }

    internal Place Place => Place.AtRow(Path, Row);

    internal bool IsRemark => Code == _owner.RemarkCode;

    /// <summary>The value's columns as they stand.</summary>
    internal string Data
    {
        get => Columns(Start, int.MaxValue);
        set
        {
            int room = RowReader.CardLength - Start;
            if (value.Length > room || value.Any(char.IsControl))
                throw Files.FileRules.DoesNotFit.At(Place, $"'{value}' does not fit {Code}, which holds {room} printable characters.");
            Stored.Text = (Columns(0, Start).PadRight(Start) + value).PadRight(Math.Min(Stored.Text.Length, Start + room));
            _owner.Changed();
        }
    }

    private int Start => IsRemark ? _owner.CodeWidth : LabelWidth;

    public override string ToString() => SafeText.Printable($"{Code} {Value}".TrimEnd());

    private string Columns(int from, int to) => from >= Stored.Text.Length ? "" : Stored.Text[from..Math.Min(to, Stored.Text.Length)];
}
