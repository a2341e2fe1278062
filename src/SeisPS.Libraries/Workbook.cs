using System.Globalization;
using System.Text;
using ExcelDataReader;

namespace SeisPS.Libraries;

/// <summary>Steps through the sheets of an .xlsx or .xls file with ExcelDataReader.</summary>
internal sealed class Workbook : IDisposable
{
    // Excel keeps a time of day as a moment of its day zero.
    private const int LastYearOfTimes = 1899;

    private readonly IExcelDataReader _reader;

    public Workbook(Stream stream)
    {
        // The library asks for code page 1252 by its number.
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        var configuration = new ExcelReaderConfiguration { FallbackEncoding = Encoding.GetEncoding(1251) };
        _reader = Guard(() => ExcelReaderFactory.CreateReader(stream, configuration));
        if (_reader.ResultsCount <= 0)
        {
            _reader.Dispose();
            throw new LibraryException("It has no sheet.");
        }
    }

    public string Name => _reader.Name ?? "";

    public bool IsHidden => _reader.VisibleState is not (null or "visible");

    /// <summary>The cells of the rectangle that holds all of the sheet, with the empty ones.</summary>
    public long Extent => (long)_reader.RowCount * _reader.FieldCount;

    public bool NextSheet() => Guard(_reader.NextResult);

    /// <summary>
    /// The sheet's rows, from row 1. A cell is null, text, a double, a bool, a DateTime or a TimeSpan. Cells that are
    /// merged down a column each have the value.
    /// </summary>
    public List<object?[]> ReadRows() => Guard(() =>
    {
        List<object?[]> rows = [];
        while (_reader.Read())
            rows.Add([.. Enumerable.Range(0, _reader.FieldCount).Select(CellAt)]);
        long filled = 0;
        foreach (CellRange range in _reader.MergeCells ?? [])
        {
            for (int row = range.FromRow + 1; row <= range.ToRow && row < rows.Count && filled++ < Extent; row++)
            {
                if (range.FromColumn < rows[row].Length)
                    rows[row][range.FromColumn] = rows[range.FromRow][range.FromColumn];
            }
        }

        return rows;
    });

    public void Dispose() => _reader.Dispose();

    // The library lets out whatever its parsers of ZIP, XML and BIFF throw.
    private static T Guard<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (ExcelDataReader.Exceptions.InvalidPasswordException)
        {
            throw new LibraryException("It is locked with a password.");
        }
        catch (Exception error) when (error is not (OutOfMemoryException or OperationCanceledException))
        {
            throw new LibraryException(error.Message);
        }
    }

    private object? CellAt(int column) => _reader.GetValue(column) switch
    {
        null => _reader.GetCellError(column) is { } error ? $"#{error}" : null,
        DateTime { Year: <= LastYearOfTimes } time => time.TimeOfDay,
        int number => AsShown(number, column),
        double number => AsShown(number, column),
        var value => value,
    };

    // A format such as 0000 is how a sheet gives a number its leading zeros.
    private object AsShown(double number, int column)
    {
        string format = _reader.GetNumberFormatString(column, CultureInfo.InvariantCulture) ?? "";
        bool isAllZeros = format.Length is > 1 and < 20 && !format.AsSpan().ContainsAnyExcept('0');
        bool isPadded = isAllZeros && double.IsInteger(number) && number >= 0 && number < Math.Pow(10, format.Length - 1);
        return isPadded ? number.ToString(format, CultureInfo.InvariantCulture) : number;
    }
}
