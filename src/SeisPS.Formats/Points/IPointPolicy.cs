using SeisPS.Formats.Cards;

namespace SeisPS.Formats.Points;

/// <summary>A data bank's demands of the headers of geometry files.</summary>
internal interface IPointPolicy : IPolicy
{
    /// <param name="needsGrid">Whether the file has grid coordinates, or names a projection.</param>
    void CheckHeader(CardHeader header, bool needsGrid, Reporter reporter);
}
