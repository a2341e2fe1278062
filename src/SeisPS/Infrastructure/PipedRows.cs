using System.Collections;
using System.Runtime.CompilerServices;
using SeisPS.Formats.Tables;
using SeisPS.Formats.Text;

namespace SeisPS.Infrastructure;

/// <summary>Reads piped objects that are not ours: rows of a table, custom objects and hashtables.</summary>
/// <param name="take">Gets the rows of data in their order, some only once later ones have come.</param>
internal sealed class PipedRows(Action<LooseRow> take, Reporter reporter)
{
    // The rows of Import-SeisTable keep their place in the file, without a property that would be taken for data.
    private static readonly ConditionalWeakTable<PSObject, StrongBox<Place>> Imported = [];

    private readonly RowStream _stream = new(take, reporter);
    private long _count;

    public static PSObject ToObject(LooseRow row)
    {
        var made = new PSObject();
        foreach ((string name, object? value) in row.Cells)
            made.Properties.Add(new PSNoteProperty(IsReserved(name) ? name + "_" : name, value));
        Imported.Add(made, new StrongBox<Place>(row.Place));
        return made;
    }

    /// <param name="number">The object's place in the pipeline, from 1, where others than rows come too.</param>
    public void Add(PSObject row, long? number = null)
    {
        _count = number ?? _count + 1;
        (string Name, object? Value)[] cells = row.BaseObject is IDictionary table
            ? [.. Tables.Entries(table)]
            : [.. row.Properties.Where(property => property.IsGettable).Select(CellOf)];
        if (Imported.TryGetValue(row, out StrongBox<Place>? place))
        {
            _stream.Add(new LooseRow(cells, place.Value));
            return;
        }

        _stream.Add(
            [.. cells.Select(cell => cell.Name.Trim().Trim('\uFEFF'))],
            new RawRow([.. cells.Select(cell => cell.Value)], Place.AtRow("the piped input", _count)));
    }

    /// <summary>Comes before an object that is no row, so that the order is kept.</summary>
    public void Flush() => _stream.Flush();

    public void Finish() => _stream.Finish();

    private static bool IsReserved(string name) =>
        name.ToUpperInvariant() is "PSOBJECT" or "PSBASE" or "PSADAPTED" or "PSEXTENDED" or "PSTYPENAMES";

    private static (string, object?) CellOf(PSPropertyInfo property) =>
        (property.Name, property.Value is PSObject wrapped ? wrapped.BaseObject : property.Value);
}
