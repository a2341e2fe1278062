using SeisPS.Formats.Binary;
using static SeisPS.Formats.Binary.FieldTable;

namespace SeisPS.Formats.Seg2;

/// <summary>The binary parts of a SEG-2 file. Bytes count from 1 here, and from 0 in the standard.</summary>
internal static class Seg2Fields
{
    /// <summary>The bytes before the file's pointers, and those before a trace's strings.</summary>
    public const int FixedLength = 32;

    public const int PointerLength = 4;
    public const int FileMark = 0x3A55;
    public const int TraceMark = 0x4422;

    public static class File
    {
        public static readonly BinaryField Mark = Unsigned(1, 2);
        public static readonly BinaryField Revision = Unsigned(3, 4);
        public static readonly BinaryField PointerBytes = Unsigned(5, 6);
        public static readonly BinaryField TraceCount = Unsigned(7, 8);
        public static readonly BinaryField TerminatorLength = Unsigned(9, 9);
        public static readonly BinaryField Terminator = Unsigned(10, 11);
    }

    public static class Trace
    {
        public static readonly BinaryField Mark = Unsigned(1, 2);
        public static readonly BinaryField DescriptorLength = Unsigned(3, 4);
        public static readonly BinaryField SampleBytes = Unsigned(5, 8);
        public static readonly BinaryField SampleCount = Unsigned(9, 12);
        public static readonly BinaryField FormatCode = Unsigned(13, 13);
    }
}
