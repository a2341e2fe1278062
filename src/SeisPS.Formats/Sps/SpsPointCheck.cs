using SeisPS.Formats.Cards;
using SeisPS.Formats.Files;
using SeisPS.Formats.Points;
using SeisPS.Formats.Text;

namespace SeisPS.Formats.Sps;

internal sealed class SpsPointCheck(
    StationSet set, int file, CardReader reader, GeometryCheckOptions options) : PointCheck(reader, options)
{
    private const int SecondsADay = 86400;

    private readonly Dictionary<(char Id, char First, char Second), bool> _defined = [];
    private Station? _lastReceiver;
    private Station? _lastSource;
    private int _lastLine = -1;

    protected override void HeaderChanged() => _defined.Clear();

    protected override void CheckRecord()
    {
        Station station = set.StationOf(Reader, file);
        (Reader.Id == 'S' ? set.Sources : set.Receivers).Add(station, Reader.Place);
        if (double.IsNaN(station.X + station.Y))
        {
            Report(
                SpsRules.MissingValue,
                $"{Reader.Layout[double.IsNaN(station.X) ? Item.Easting : Item.Northing]} is blank.");
        }
        else
        {
            CheckArea(station.X, station.Y);
        }
        if (set.Names[station.Key.Line].Length == 0)
            Report(SpsRules.MissingValue, $"{Reader.Layout[Item.Line]} is blank.");
        CheckCode(Reader.Slice(Item.Code));
        if (Reader.Slice(Item.Code) is "PM")
            return;
        if (double.IsNaN(Reader[Item.Point]))
        {
            Report(
                SpsRules.TextName,
                $"{Reader.Layout[Item.Point]} is '{Reader.Name(Item.Point)}', which is not a number.");
        }
        if (station.Key.Line != _lastLine)
            CheckLineName(set.Names[station.Key.Line]);
        _lastLine = station.Key.Line;
        if (Reader.Id == 'R')
            CheckReceiverOrder(station);
        else if (station.Moment >= 0)
            CheckShotOrder(station);
    }

    private static string Describe(int moment) =>
        Invariant($"day {moment / SecondsADay}, {TimeSpan.FromSeconds(moment % SecondsADay)}");

    // Text names may be sorted letter by letter, or by the numbers in them.
    private static bool Descends(string first, string second) =>
        (LineName.Number(first), LineName.Number(second)) is ({ } a, { } b)
            ? b < a
            : string.CompareOrdinal(first, second) > 0 && FilePaths.NaturalOrder.Compare(first, second) > 0;

    private static bool Defines(string remark, string code) =>
        remark.Contains(code + ":", StringComparison.Ordinal)
        || remark.StartsWith(code + ",", StringComparison.Ordinal);

    private void CheckLineName(string line)
    {
        bool isText = line.Length > 0 && LineName.Number(line) is null;
        if (isText && Reader.Header is SpsHeader { Layout.IsRevision0: false })
        {
            Report(
                SpsRules.TextName, $"{Reader.Layout[Item.Line]} is '{line}', but SPS 2.1 has only numbers for lines.");
        }
    }

    private bool ComesBefore(StationKey key, StationKey other)
    {
        if (key.Line != other.Line)
            return Descends(set.Names[other.Line], set.Names[key.Line]);
        return (key.Point, key.Index).CompareTo((other.Point, other.Index)) < 0;
    }

    private void CheckReceiverOrder(in Station station)
    {
        if (_lastReceiver?.Key is { } last && !double.IsNaN(Reader[Item.Point]) && ComesBefore(station.Key, last))
        {
            Report(
                SpsRules.SortOrder,
                $"receiver {set.Names.Describe(station.Key)} comes after {set.Names.Describe(last)}.");
        }
        _lastReceiver = station;
    }

    // Days should count on past the new year, but a restart is no fault of order.
    private void CheckShotOrder(in Station station)
    {
        if (_lastSource is { } last && station.Moment < last.Moment && last.Moment - station.Moment < 300 * SecondsADay)
        {
            Report(
                SpsRules.SortOrder,
                $"the shot of {Describe(station.Moment)} comes after that of {Describe(last.Moment)}.");
        }
        _lastSource = station;
    }

    private void CheckCode(ReadOnlySpan<char> text)
    {
        if (text.Trim() is "" or "0" or "PM" or "KL")
            return;
        var key = (Reader.Id, text[0], text[^1]);
        if (!_defined.TryGetValue(key, out bool isAccepted))
            _defined[key] = isAccepted = Accepts(text.Trim().ToString());
        if (isAccepted)
            return;
        string kind = Reader.Id == 'S' ? "source" : "receiver";
        Report(SpsRules.UndefinedCode, $"the point code {text.Trim()} is not among the header's {kind} codes.");
    }

    // A header without any table is reported once for a code, and not at each point.
    private bool Accepts(string code)
    {
        var header = (SpsHeader)Reader.Header;
        var tables = Reader.Id == 'S' ? header.SourceCodes : header.ReceiverCodes;

        // The standard's own example defines the codes of markers in remarks, as "BM: permanent mark".
        if (tables.Any(table => table.Code == code) || header.Remarks.Any(remark => Defines(remark, code)))
            return true;
        if (tables.Count > 0)
            return false;
        string lacking = Reader.Id == 'S' ? "source codes (H700 and on)" : "receiver codes (H600 and on)";
        Report(
            SpsRules.UndefinedCode,
            $"the point code is {code}, here and perhaps further on, but the header has no table of {lacking}.");
        return true;
    }
}
