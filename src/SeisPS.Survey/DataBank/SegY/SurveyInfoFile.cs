using SeisPS.Formats.Geodesy;
using SeisPS.Formats.SegY.Writing;
using SeisPS.Formats.Text;
using SeisPS.Libraries;
using SeisPS.Survey.Archive;
using SeisPS.Survey.Coordinates;
using SeisPS.Survey.Yaml;

namespace SeisPS.Survey.DataBank.SegY;

/// <summary>Reads an -Info file, whose keys are the names of the RD's card entries.</summary>
internal static class SurveyInfoFile
{
    private const int Version = 1;
    private const string VersionKey = "version";

    // These come from the traces, so that a header cannot contradict its data.
    private static readonly string[] Derived =
    [
        "DataTraces", "AuxiliaryTraces", "SampleInterval", "SampleCount", "BytesPerSample", "ReelFormat",
        "MeasurementSystem", "CoordinateUnits", "LineName",
    ];

    private static readonly string[] Keys =
    [
        .. RdHeaders.AllEntries.Select(entry => entry.Name).Except([.. Derived, ""]).Select(SurveyInfo.KeyOf),
        SurveyInfo.LineNumber, SurveyInfo.Units, SurveyInfo.Datum, VersionKey, SurveyKinds.Key,
    ];

    public static SurveyInfo Read(YamlFile file)
    {
        Dictionary<string, string[]> values = [];
        foreach (YamlEntry entry in file.Mapping(file.Root, "the survey information", Keys))
        {
            // A delivery's survey.yaml may serve as its -Info file.
            if (entry.Key == SurveyKinds.Key)
                continue;
            if (!values.TryAdd(entry.Key, LinesOf(file, entry)))
                throw file.Error(entry.Line, $"'{entry.Key}' is given twice.");
            Check(file, entry);
        }
        var info = new SurveyInfo(file.Path, values);
        return new SurveyInfo(file.Path, values) { System = SystemOf(info) };
    }

    private static ReferenceSystem? SystemOf(SurveyInfo info)
    {
        string projection = info["projection"] ?? "";
        if (!info.HasCodeAlone)
        {
            ReferenceSystem? worded = ReferenceSystems.FromWords($"{projection}, {info[SurveyInfo.Datum]}").System;
            return worded?.Grid is null ? null : worded;
        }

        string digits = string.Concat(projection.Where(char.IsAsciiDigit));
        return int.TryParse(digits, CultureInfo.InvariantCulture, out int code) ? ReferenceSystems.ByCode(code) : null;
    }

    private static string[] LinesOf(YamlFile file, YamlEntry entry) =>
    [
        .. file.Sequence(entry.Value, entry.Key)
            .Select(item => TextEncodings.Composed(file.Text(item, entry.Key)))
            .SelectMany(
                text => text.Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)),
    ];

    private static void Check(YamlFile file, YamlEntry entry)
    {
        switch (entry.Key)
        {
            case VersionKey when file.Number(entry.Value, VersionKey) != Version:
                throw file.Error(
                    entry.Line, $"the file is of version {entry.Value.Text}, and this SeisPS reads version {Version}.");
            case SurveyInfo.Units:
                file.OneOf(file.Text(entry.Value, entry.Key), entry.Line, "a unit", ["metres", "meters", "feet"]);
                break;
            case SurveyInfo.LineNumber or "fold" when !double.IsInteger(file.Number(entry.Value, entry.Key)):
                throw file.Error(entry.Line, $"{entry.Key} must be a whole number, not {entry.Value.Text}.");
        }
    }
}
