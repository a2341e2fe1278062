namespace SeisPS.Tests.Archive;

/// <summary>TIFF files laid out by hand from TIFF 6.0, section 2, so that LibTiff reads what it did not write.</summary>
internal static class Tiffs
{
    public const int Group4 = 4, Lzw = 5, Inch = 2, Centimetre = 3;

    public static byte[] Of(params Page[] pages)
    {
        using var stream = new MemoryStream();
        using var writer = new BinaryWriter(stream);
        writer.Write("II*\0"u8);
        foreach (Page page in pages)
        {
            int data = (int)stream.Position + 4;
            writer.Write(data + 24);
            foreach (int word in (int[])[(int)(page.X * 100), 100, (int)((page.Y ?? page.X) * 100), 100, 0, 0])
                writer.Write(word);
            (int Tag, int Type, int Count, int Value)[] tags =
            [
                (254, 4, 1, page.IsThumbnail ? 1 : 0), (256, 3, 1, 8), (257, 3, 1, 8), (258, 3, 1, 1), (259, 3, 1, page.Compression), (262, 3, 1, 0),
                (273, 4, page.Strips, data + 16), (278, 3, 1, 8), (279, 4, 1, page.Bytes), (282, 5, 1, data), (283, 5, 1, data + 8), (296, 3, 1, page.Unit),
                .. page.MoreTags ?? [],
            ];
            writer.Write((short)tags.Length);
            foreach ((int tag, int type, int count, int value) in tags)
            {
                writer.Write(tag | (type << 16));
                writer.Write(count);
                writer.Write(value);
            }
        }
        writer.Write(0);
        return stream.ToArray();
    }

    internal sealed record Page(double X = 200, double? Y = null, int Compression = Group4, int Unit = Inch, int Bytes = 8, int Strips = 1, bool IsThumbnail = false, (int, int, int, int)[] MoreTags = null);
}
