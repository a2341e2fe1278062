using System.Collections;
using SeisPS.Formats.Text;
using SeisPS.Survey.Tables;

namespace SeisPS.Infrastructure;

/// <summary>Lets a parameter for a hashtable also take the path of a table, or its rows.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class OrTableAttribute : ArgumentTransformationAttribute
{
    public override object? Transform(EngineIntrinsics engineIntrinsics, object? inputData) =>
        (inputData is PSObject wrapped ? wrapped.BaseObject : inputData) switch
        {
            string or FileInfo or PSCustomObject => new TableArgument([PSObject.AsPSObject(inputData)]),
            IList rows => new TableArgument([.. rows.OfType<object>().Select(PSObject.AsPSObject)]),
            _ => inputData,
        };
}

/// <summary>Paths or rows in the place of a hashtable. They are read once the cmdlet can report.</summary>
internal sealed class TableArgument(PSObject[] items) : Hashtable
{
    /// <summary>The path, if the item is one.</summary>
    public static string? PathOf(PSObject item) => item.BaseObject as string ?? (item.BaseObject as FileInfo)?.FullName;

    public List<LooseRow> Rows(Func<string, string> fullPath, Reporter reporter)
    {
        List<LooseRow> rows = [];
        var piped = new PipedRows(rows.Add, reporter);
        foreach (PSObject item in items)
        {
            if (PathOf(item) is { } path)
                rows.AddRange(TableFile.Read(fullPath(path), new TableOptions(), reporter));
            else
                piped.Add(item);
        }

        piped.Finish();
        return rows;
    }
}
