using System.Text;
using SeisPS.Formats.Fid;
using SeisPS.Formats.Files;
using SeisPS.Formats.Sd3;
using SeisPS.Formats.Segd;
using SeisPS.Formats.SegY;
using SeisPS.Formats.Sps;
using SeisPS.Formats.Ukooa;
using SeisPS.Formats.Velocity;

namespace SeisPS.Formats.Detection;

/// <summary>What a file is. A format that SeisPS knows but does not read is Unknown with a title.</summary>
/// <param name="Title">Completes "this is ...".</param>
/// <param name="Reader">The cmdlet that opens it.</param>
internal sealed record FileKind(SeisFormat Format, string? Title, string? Reader = null);

/// <summary>Tells formats by content, never by name.</summary>
internal static class FormatRegistry
{
    private static readonly FileKind Unrecognised = new(SeisFormat.Unknown, null);

    // The first match wins, so the surer signatures come first.
    private static readonly (FileKind Kind, Func<FileHead, bool> Matches)[] Formats =
    [
        (new(SeisFormat.Tiff, "a TIFF image", "Get-SeisFile"), head => head.Bytes is [0x49, 0x49, 42 or 43, 0, ..] or [0x4D, 0x4D, 0, 42 or 43, ..]),
        (new(SeisFormat.Segd, "SEG-D", "Get-SegdTrace"), SegdSignature.Matches),
        (new(SeisFormat.SegY, "SEG-Y", "Get-SegYTrace"), SegYSignature.Matches),
        (new(SeisFormat.Sd3, "SD3", "Get-Sd3Trace"), Sd3Signature.Matches),
        (new(SeisFormat.Fid, "a FID file", "Get-FidRecord"), FidSignature.Matches),
        (new(SeisFormat.UkooaP190, "UKOOA P1/90", "Get-UkooaPoint"), UkooaSignature.Matches),
        (new(SeisFormat.SegP1, "SEG-P1", "Get-UkooaPoint"), UkooaSignature.MatchesSegP1),
        (new(SeisFormat.Sps, "SPS", "Get-SpsPoint or Get-SpsRelation"), SpsSignature.Matches),
        (new(SeisFormat.EssoV2, "Esso V2", "Get-StackingVelocity"), VelocitySignature.MatchesEssoV2),
        (new(SeisFormat.StatoilH2, "Statoil H2", "Get-StackingVelocity"), VelocitySignature.MatchesStatoilH2),
        (new(SeisFormat.SeismicUnix, "a Seismic Unix file", "Get-SegYTrace"), SegYSignature.MatchesSeismicUnix),
    ];

    public static string TitleOf(SeisFormat format) => Array.Find(Formats, entry => entry.Kind.Format == format).Kind?.Title ?? "an unknown format";

    public static FileKind Identify(InputFile file, Encoding? encoding = null)
    {
        var head = new FileHead(file, encoding);
        if (ForeignFormats.Name(head) is { } foreign)
            return new FileKind(SeisFormat.Unknown, foreign);
        return Array.Find(Formats, entry => entry.Matches(head)).Kind ?? Unrecognised;
    }

    /// <summary>The file's format; Unknown also if it cannot be opened.</summary>
    public static SeisFormat FormatOf(string path)
    {
        try
        {
            using InputFile file = InputFile.Open(path);
            file.ReadAhead = FileHead.Size;
            return Identify(file).Format;
        }
        catch (Exception error) when (FileRules.Explain(error, path) is not null)
        {
            return SeisFormat.Unknown;
        }
    }

    /// <summary>The file's format if it is one of those wanted; otherwise throws an error that says what the file is.</summary>
    public static SeisFormat Require(InputFile file, Encoding? encoding, params SeisFormat[] wanted)
    {
        FileKind kind = Identify(file, encoding);
        return wanted.Contains(kind.Format) ? kind.Format : throw WrongFormat(file.Path, kind, wanted);
    }

    public static SeisException WrongFormat(string path, FileKind kind, params SeisFormat[] wanted)
    {
        string names = string.Join(" or ", wanted.Select(TitleOf));
        return FileRules.WrongFormat.At(
            path,
            kind.Title is null ? $"this is not {names}, nor any format that SeisPS knows." : $"this is {kind.Title}, not {names}.",
            kind.Reader is null ? null : $"Read it with {kind.Reader}.");
    }
}
