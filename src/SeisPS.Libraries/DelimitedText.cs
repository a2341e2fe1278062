using System.Globalization;
using CsvHelper;
using CsvHelper.Configuration;

namespace SeisPS.Libraries;

/// <summary>Cuts delimited text into cells with CsvHelper.</summary>
internal static class DelimitedText
{
    /// <summary>The records, each with the row that it starts on, from 1. An empty row has one empty cell.</summary>
    public static IEnumerable<(long Row, string[] Cells)> Read(string text, char separator)
    {
        long row = 1;
        var configuration = new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            Delimiter = separator.ToString(),
            IgnoreBlankLines = false,
            WhiteSpaceChars = [],
            ExceptionMessagesContainRawData = false,
            BadDataFound = bad => RefuseOpenQuote(bad.Field, row),
        };
        using var parser = new CsvParser(new StringReader(text), configuration);
        for (; parser.Read(); row = parser.RawRow + 1)
            yield return (row, parser.Record ?? []);
    }

    // A quote inside a cell is just a character. One that opens a cell and never closes it swallows other rows.
    private static void RefuseOpenQuote(string cell, long row)
    {
        if (cell.StartsWith('"'))
            throw new LibraryException("a cell starts with a quote, and does not end with one.", row);
    }
}
