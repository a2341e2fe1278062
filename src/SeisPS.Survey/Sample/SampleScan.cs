using SeisPS.Libraries;

namespace SeisPS.Survey.Sample;

/// <summary>An observer's log for each line as if scanned: a ruled sheet of record, shot point, depth and uphole time.</summary>
internal static class SampleScan
{
    private const int Dpi = 200;
    private const int Width = 1656;
    private const int Height = 2339;
    private const int Margin = 160;
    private const int RowHeight = 48;
    private const int ColumnWidth = 330;
    private const int RowsOnAPage = 40;
    private const int Dot = 5;

    // Digits of three dots by five; each octal figure is one row of dots.
    private static readonly string[] Digits = ["75557", "26227", "71747", "71717", "55711", "74717", "74757", "71111", "75757", "75717"];

    public static void Write(SamplePlan plan, SampleFolder folder)
    {
        foreach (SampleLine line in plan.Lines)
            folder.Write($"scans/{line.Name}.tif", file => TiffFile.WriteGroup4(file.Stream, Width, Height, Dpi, line.Shots.Chunk(RowsOnAPage).Select(shots => Page(line, shots))));
    }

    private static byte[] Page(SampleLine line, SampleShot[] shots)
    {
        byte[] page = new byte[Width / 8 * Height];
        Print(page, Margin, Margin - RowHeight, line.Number);
        for (int row = 0; row <= shots.Length; row++)
            Blacken(page, Margin, Margin + (row * RowHeight), 4 * ColumnWidth, 2);
        for (int column = 0; column <= 4; column++)
            Blacken(page, Margin + (column * ColumnWidth), Margin, 2, shots.Length * RowHeight);
        for (int row = 0; row < shots.Length; row++)
        {
            int[] cells = [shots[row].FieldRecord, shots[row].Source.Point, (int)shots[row].Depth, shots[row].Uphole];
            for (int column = 0; column < cells.Length; column++)
                Print(page, Margin + (column * ColumnWidth) + 20, Margin + (row * RowHeight) + 12, cells[column]);
        }
        return page;
    }

    private static void Print(byte[] page, int x, int y, int number)
    {
        foreach (char digit in Invariant($"{number}"))
        {
            for (int dot = 0; dot < 15; dot++)
            {
                if (((Digits[digit - '0'][dot / 3] - '0') & (4 >> (dot % 3))) != 0)
                    Blacken(page, x + (dot % 3 * Dot), y + (dot / 3 * Dot), Dot, Dot);
            }
            x += 4 * Dot;
        }
    }

    private static void Blacken(byte[] page, int left, int top, int width, int height)
    {
        for (int y = top; y < top + height; y++)
        {
            for (int x = left; x < left + width; x++)
                page[(y * Width / 8) + (x / 8)] |= (byte)(0x80 >> (x % 8));
        }
    }
}
