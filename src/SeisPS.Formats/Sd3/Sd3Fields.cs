using SeisPS.Formats.Binary;
using static SeisPS.Formats.Binary.FieldTable;

namespace SeisPS.Formats.Sd3;

/// <summary>The two headers of SD3 version 2: ten 32-bit words each.</summary>
internal static class Sd3Fields
{
    public const int HeaderLength = 40;
    public const int CurrentVersion = 2;
    public const int Components = 3;

    /// <summary>A coordinate that is not known.</summary>
    public const int Undefined = -999_999_999;

    // The file header.
    public static readonly BinaryField Version = Signed(1, 4);
    public static readonly BinaryField SampleInterval = Signed(5, 8);
    public static readonly BinaryField SampleCount = Signed(9, 12);
    public static readonly BinaryField Mode = Signed(13, 16);
    public static readonly BinaryField Address = Signed(17, 20);
    public static readonly BinaryField Date = Signed(21, 24);
    public static readonly BinaryField Time = Signed(25, 28);
    public static readonly BinaryField SourceX = Signed(29, 32);
    public static readonly BinaryField SourceY = Signed(33, 36);

    // Printed as a receiver's value, but it follows the source's X and Y, and each record has its own.
    public static readonly BinaryField SourceElevation = Signed(37, 40);

    // The record header.
    public static readonly IReadOnlyList<BinaryField> SensorState =
        [new("SensorState", 1, 4), new("SensorState", 5, 8), new("SensorState", 9, 12)];
    public static readonly IReadOnlyList<BinaryField> Inclination =
        [new("Inclination", 13, 16), new("Inclination", 17, 20), new("Inclination", 21, 24)];
    public static readonly BinaryField ReceiverX = Signed(25, 28);
    public static readonly BinaryField ReceiverY = Signed(29, 32);
    public static readonly BinaryField ReceiverElevation = Signed(33, 36);
    public static readonly BinaryField Reserved = Signed(37, 40);

    /// <summary>A coordinate in metres.</summary>
    public static double? Metres(BinaryField field, ReadOnlySpan<byte> header, ByteOrder order) =>
        field.ReadInteger(header, order) is not Undefined and long millimetres ? millimetres / 1000.0 : null;
}
