using SeisPS.Formats.Geodesy;
using SeisPS.Formats.Sps;
using SeisPS.Formats.Ukooa;

namespace SeisPS.Formats.Translation;

/// <summary>What a conversion between SPS, P1/90 and SEG-P1 may be told.</summary>
internal sealed record TranslationOptions(IProjections Projections)
{
    /// <summary>The parameter that gives <see cref="System"/>.</summary>
    public const string SystemParameter = "-ReferenceSystem";

    public SpsLayout? Revision { get; init; }

    public IReadOnlyDictionary<string, string>? LineMap { get; init; }

    public bool DropZonePrefix { get; init; }

    /// <summary>The system that the input is in, whatever its header says.</summary>
    public ReferenceSystem? System { get; init; }

    /// <summary>
    /// Whether columns 65-70 of P1/90 are the elevation or the water depth; null to tell from the data.
    /// </summary>
    public bool? HoldsElevation { get; init; }

    /// <summary>The P1/90 points that become SPS sources.</summary>
    public UkooaPointKind SourceKind { get; init; }
}
