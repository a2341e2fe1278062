namespace SeisPS.Formats;

/// <summary>The formats that SeisPS reads.</summary>
public enum SeisFormat
{
    Unknown,
    Sps,
    UkooaP190,
    SegP1,
    Segd,
    SegY,
    SeismicUnix,
    Sd3,
    Fid,
    EssoV2,
    StatoilH2,
    Tiff,
    Seg2,
    Passcal,
    UkooaP184,
    IogpP111,
}
