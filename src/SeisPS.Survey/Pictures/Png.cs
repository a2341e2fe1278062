using System.Buffers.Binary;
using System.IO.Compression;
using System.Text;

namespace SeisPS.Survey.Pictures;

/// <summary>Writes 8-bit RGB as PNG.</summary>
internal static class Png
{
    private static readonly uint[] CrcTable = [.. Enumerable.Range(0, 256).Select(entry => Enumerable.Range(0, 8).Aggregate((uint)entry, (crc, _) => (crc >> 1) ^ ((crc & 1) * 0xEDB88320)))];

    public static byte[] Encode(int width, int height, byte[] pixels, params (string Key, string Text)[] notes)
    {
        using var file = new MemoryStream();
        file.Write([0x89, .. "PNG\r\n\x1A\n"u8]);
        WriteChunk(file, "IHDR"u8, [.. Word((uint)width), .. Word((uint)height), 8, 2, 0, 0, 0]);
        foreach ((string key, string text) in notes)
            WriteChunk(file, "iTXt"u8, [.. Encoding.ASCII.GetBytes(key), 0, 0, 0, 0, 0, .. Encoding.UTF8.GetBytes(text)]);
        using var packed = new MemoryStream();
        using (var zlib = new ZLibStream(packed, CompressionLevel.Optimal, leaveOpen: true))
        {
            // Filter 1 stores each pixel less its left neighbour, which makes wide traces runs of zeros.
            byte[] row = new byte[1 + (3 * width)];
            row[0] = 1;
            for (int start = 0; start < 3 * width * height; start += 3 * width)
            {
                for (int i = 0; i < 3 * width; i++)
                    row[1 + i] = (byte)(pixels[start + i] - (i < 3 ? 0 : pixels[start + i - 3]));
                zlib.Write(row);
            }
        }
        WriteChunk(file, "IDAT"u8, packed.ToArray());
        WriteChunk(file, "IEND"u8, []);
        return file.ToArray();
    }

    private static void WriteChunk(Stream file, ReadOnlySpan<byte> type, byte[] data)
    {
        byte[] chunk = [.. type, .. data];
        uint crc = uint.MaxValue;
        foreach (byte b in chunk)
            crc = CrcTable[(byte)(crc ^ b)] ^ (crc >> 8);
        file.Write(Word((uint)data.Length));
        file.Write(chunk);
        file.Write(Word(~crc));
    }

    private static byte[] Word(uint value)
    {
        byte[] bytes = new byte[4];
        BinaryPrimitives.WriteUInt32BigEndian(bytes, value);
        return bytes;
    }
}
