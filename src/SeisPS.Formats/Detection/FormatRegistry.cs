using System.Text;
using SeisPS.Formats.Files;

namespace SeisPS.Formats.Detection;

/// <summary>Tells formats by content, never by name.</summary>
internal static class FormatRegistry
{
    /// <summary>What a file is that no signature matches.</summary>
    public static FileFormat Unrecognised { get; } =
        new NamedFormat(new(SeisFormat.Unknown, "no format that SeisPS knows"));

    /// <summary>The formats that SeisPS reads. The first match wins, so the surer signatures come first.</summary>
    public static IReadOnlyList<FileFormat> All { get; } =
    [
        new Tiff.TiffFormat(),
        new Seg2.Seg2Format(),
        new Segd.SegdFormat(),
        new SegY.SegYFormat(),
        new Sd3.Sd3Format(),
        new Fid.FidFormat(),
        new P111.P111Format(),
        new Ukooa.P184Format(),
        new Ukooa.UkooaFormat(),
        new Ukooa.SegP1Format(),
        new Sps.SpsFormat(),
        new Velocity.EssoV2Format(),
        new Velocity.StatoilH2Format(),
        new SegY.PasscalFormat(),
        new SegY.SeismicUnixFormat(),
    ];

    public static FileFormat Of(SeisFormat id) => All.FirstOrDefault(format => format.Info.Id == id) ?? Unrecognised;

    public static string TitleOf(SeisFormat id) => id == SeisFormat.Unknown ? "an unknown format" : Of(id).Info.Title;

    public static FileFormat Identify(InputFile file, Encoding? encoding = null)
    {
        var head = new FileHead(file, encoding);
        if (ForeignFormats.Name(head) is { } title)
        {
            return new NamedFormat(
                new(SeisFormat.Unknown, title) { MayHoldLineNames = ForeignFormats.HidesText(title) });
        }
        return All.FirstOrDefault(format => format.Matches(head)) ?? Unrecognised;
    }

    /// <summary>The file's format; Unknown also if it cannot be opened.</summary>
    public static SeisFormat FormatOf(string path)
    {
        try
        {
            using InputFile file = InputFile.Open(path);
            file.ReadAhead = FileHead.Size;
            return Identify(file).Info.Id;
        }
        catch (Exception error) when (FileRules.Explain(error, path) is not null)
        {
            return SeisFormat.Unknown;
        }
    }

    /// <summary>
    /// The file's format if it is one of those wanted; otherwise throws an error that says what the file is.
    /// </summary>
    public static SeisFormat Require(InputFile file, Encoding? encoding, params SeisFormat[] wanted)
    {
        FileFormat format = Identify(file, encoding);
        return wanted.Contains(format.Info.Id) ? format.Info.Id : throw WrongFormat(file.Path, format, wanted);
    }

    public static SeisException WrongFormat(string path, FileFormat found, params SeisFormat[] wanted)
    {
        string names = string.Join(" or ", wanted.Select(TitleOf));
        string cause = found == Unrecognised
            ? $"this is not {names}, nor any format that SeisPS knows."
            : $"this is {found.Info.Title}, not {names}.";
        return FileRules.WrongFormat.At(
            path, cause, found.Info.Reader is { } reader ? $"Read it with {reader}." : null);
    }
}
