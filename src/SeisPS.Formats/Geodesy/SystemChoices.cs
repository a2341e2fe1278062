namespace SeisPS.Formats.Geodesy;

/// <summary>The systems that a doubtful header may mean, spelled so that a parameter takes them.</summary>
internal static class SystemChoices
{
    private const int Most = 4;

    /// <param name="parameter">The one that names a system, such as -From.</param>
    public static string Advice(HeaderGeodesy header, (double Easting, double Northing)? sample, string parameter)
    {
        if (header.Prose.LocalSystem is { } local)
            return $"Put the parameters of {local} into a file, as about_SeisPS_ReferenceSystems shows, and name it with {parameter}.";

        IEnumerable<string> worded =
            from datum in DatumsOf(header)
            from grid in GridsOf(header, sample)
            select $"'{datum}{grid}'";
        string[] choices =
        [
            .. header
                .Prose.Codes.Select(entry => Invariant($"EPSG:{entry.Code}"))
                .Concat(worded)
                .Distinct()
                .Take(Most),
        ];
        return choices.Length == 0
            ? $"Name it with {parameter}: an EPSG code, words such as 'SK-42 zone 13', or a .prj file."
            : $"Settle it with {string.Join(" or ", choices.Select(choice => $"{parameter} {choice}"))}.";
    }

    private static IEnumerable<string> DatumsOf(HeaderGeodesy header)
    {
        Datum?[] bySpheroid =
        [
            .. new[] { Datum.Wgs84, Datum.Pulkovo1942, Datum.Ed50 }.Where(datum =>
                header.Datum?.Known is null && header.OwnDatum.Ellipsoid?.Matches(datum.Ellipsoid) == true),
        ];
        Datum?[] named =
        [
            header.Datum?.Known,
            header.OwnDatum.Named,
            .. header.Prose.Cards.Select(saying => saying.Words.Datum),
        ];
        return named.Concat(bySpheroid).OfType<Datum>().Select(datum => datum.Name).Distinct();
    }

    private static IEnumerable<string> GridsOf(HeaderGeodesy header, (double Easting, double Northing)? sample)
    {
        SystemWords[] words = [.. header.Prose.Cards.Concat(header.Prose.Remarks).Select(saying => saying.Words)];
        int[] zones = [.. words.SelectMany(said => said.Zones).Where(zone => zone is >= 1 and <= 120)];
        double[] meridians =
        [
            .. words
                .Select(said => said.Meridian)
                .Append(header.CentralMeridian)
                .Append(header.Origin?.Longitude)
                .OfType<double>(),
        ];
        bool isUtm = header.Method <= ProjectionMethod.UtmSouth || Array.Exists(words, said => said.IsUtm);
        bool isGaussKrueger =
            Array.Exists(words, said => said.IsGaussKrueger) || header.Likeliest?.Grid?.IsGaussKrueger == true;
        return
        [
            .. isUtm ? UtmZones(header, words, zones, meridians) : [],
            .. isGaussKrueger ? GaussKruegerZones(header, zones, meridians, sample) : [],
        ];
    }

    private static IEnumerable<string> UtmZones(
        HeaderGeodesy header,
        SystemWords[] words,
        int[] zones,
        double[] meridians)
    {
        bool?[] stated =
        [
            header.OriginGrid is { } origin ? origin.Northing > 0 : null,
            header.HasMethodCode ? header.Method == ProjectionMethod.UtmSouth : null,
            .. words.Select(said => said.IsSouth),
            .. words.Where(said => said.MayBeBandS).Select(_ => (bool?)false),
        ];
        bool[] hemispheres = stated.OfType<bool>().Distinct().ToArray() is { Length: > 0 } known
            ? known
            : [false, true];
        return from zone in zones
                .Select(zone => (double)zone)
                .Concat(meridians.Select(meridian => (meridian + 183) / 6))
               where double.IsInteger(zone) && zone is >= 1 and <= 60
               from south in hemispheres
               select Invariant($" UTM {zone}{(south ? 'S' : 'N')}");
    }

    private static IEnumerable<string> GaussKruegerZones(
        HeaderGeodesy header, int[] zones, double[] meridians, (double Easting, double Northing)? sample)
    {
        int[] prefixes = sample is { Easting: >= 3e6 and < 121e6, Northing: >= 1e6 }
            ? [(int)(sample.Value.Easting / 1e6)]
            : [];
        foreach (int zone in zones.Concat(prefixes))
        {
            bool isUsual =
                header.Prose.First(words => words.ZoneWidth) != 3
                && WordedSystems.IsUsuallySixDegrees(zone, header.Datum);
            if (!isUsual)
                yield return Invariant($" 3-degree Gauss-Krueger zone {zone}");
            if (zone <= 60)
                yield return Invariant($" {(isUsual ? "" : "6-degree ")}Gauss-Krueger zone {zone}");
        }

        foreach (double meridian in meridians.Where(meridian => double.IsInteger(meridian / 3)))
            yield return Invariant($" Gauss-Krueger CM {Math.Abs(meridian)}{(meridian < 0 ? 'W' : 'E')}");
    }
}
