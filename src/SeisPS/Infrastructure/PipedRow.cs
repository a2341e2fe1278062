using System.Collections;
using SeisPS.Formats.Files;
using SeisPS.Formats.Text;

namespace SeisPS.Infrastructure;

/// <summary>Reads piped objects that are not ours: rows of Import-Csv, custom objects and hashtables.</summary>
internal static class PipedRow
{
    /// <param name="number">The object's place in the pipeline, from 1.</param>
    public static LooseRow From(PSObject row, long number)
    {
        IEnumerable<(string Name, object? Value)> cells = row.BaseObject is IDictionary table
            ? table.Keys.Cast<object>().Select(key => (Invariant($"{key}"), table[key]))
            : row.Properties.Where(property => property.IsGettable).Select(property => (property.Name, (object?)property.Value));
        var loose = new LooseRow(cells.Select(cell => (cell.Name, cell.Value is PSObject wrapped ? wrapped.BaseObject : cell.Value)), Place.AtRow("the piped input", number));
        if (loose.Names.Count == 1 && loose.Names.First() is var name && name.IndexOfAny([';', '\t', ',', '|']) is >= 0 and int at)
        {
            throw FileRules.BadArgument.At(loose.Place, $"the row has a single column, named '{name}'.",
                $"Read the file with Import-Csv -Delimiter {(name[at] == '\t' ? "\"`t\"" : $"'{name[at]}'")}.");
        }
        return loose;
    }
}
