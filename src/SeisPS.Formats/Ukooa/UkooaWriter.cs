using SeisPS.Formats.Cards;
using SeisPS.Formats.Detection;
using SeisPS.Formats.Files;
using SeisPS.Formats.Points;
using SeisPS.Formats.Text;

namespace SeisPS.Formats.Ukooa;

/// <summary>
/// Writes P1/90, or P1/84 or SEG-P1 for records that came from it. A shot brings its receiver groups; groups that come
/// by
/// themselves bring their shot.
/// </summary>
internal sealed class UkooaWriter(OutputFile file, Reporter reporter) : CardWriter(file, reporter)
{
    private readonly Queue<UkooaReceiver> _groups = [];
    private readonly DroppedValues _dropped = new();
    private UkooaPoint? _shot;
    private bool _groupsComeSingly;

    private UkooaHeader Current => (UkooaHeader)WrittenHeader;

    public override CardHeader DefaultHeader(CardRecord first) => UkooaHeader.New();

    // P1/90 lets a header be rewritten in mid-file.
    protected override bool Admits(CardHeader next, CardHeader current, Place place) =>
        ((UkooaHeader)next).WrittenFormat == ((UkooaHeader)current).WrittenFormat
            ? !next.Records.Select(record => record.ToString()).SequenceEqual(current.Records.Select(record => record.ToString()))
            : throw FileRules.BadArgument.At(
                place,
                $"{FormatRegistry.TitleOf(current.FileFormat)} and {FormatRegistry.TitleOf(next.FileFormat)} "
                + $"records cannot share a file.",
                "Convert the older file with ConvertTo-Ukooa first.");

    // Tailbuoy, vessel and antenna records may stand between a shot and its groups, and keep their place.
    protected override void Before(CardRecord? next)
    {
        if (next is UkooaReceiver group && group.Shot == _shot)
            return;
        bool ofSameShot = next is UkooaPoint { ShotRow: { } row } && row == _shot?.Row && next.Source == _shot.Source;
        while (_groups.TryPeek(out UkooaReceiver? first) && (!ofSameShot || first.Row < next?.Row))
            PutGroupRow();
    }

    protected override void Emit(CardRecord record)
    {
        if (record is UkooaReceiver group)
        {
            TakeGroup(group);
            return;
        }
        if (Current.SegP1 is not null && record.Id != ' ')
            throw FileRules.DoesNotFit.At(PlaceOf(record), "a SEG-P1 file has only one kind of record.", "Convert the file with ConvertTo-Ukooa first.");
        if (Current.SegP1 is null && record.Id == ' ')
        {
            throw FileRules.DoesNotFit.At(
                PlaceOf(record),
                "a SEG-P1 record cannot stand under a P1/90 header.",
                "Convert the file with ConvertTo-Ukooa first.");
        }
        PutRecord(
            record.ForCards(_dropped),
            Current.SegP1?.Record
                ?? (
                    record is UkooaPoint point
                        ? (point.IsTownship ? Current.Layout.Township : Current.Layout.Point)
                        : UkooaLayout.Relation));
        if (record is UkooaPoint shot && (shot.Id == 'S' || shot.Groups is not null))
        {
            (_shot, _groupsComeSingly) = (shot, false);
            shot.Groups?.ForEach(_groups.Enqueue);
        }
    }

    protected override void End()
    {
        _dropped.Report(Reporter, Destination, "P1/90");
        if (Current.SegP1 is null)
            Put("EOF");
    }

    private void TakeGroup(UkooaReceiver group)
    {
        if (group.Shot is { } shot && shot != _shot)
            Emit(shot);
        if (_shot is null)
            throw FileRules.BadArgument.At(PlaceOf(group), "the receiver group has no shot.", "Send its S record first.");
        if (!_groupsComeSingly)
            _groups.Clear();
        _groupsComeSingly = true;
        _groups.Enqueue(group);
        MarkWritten('S');
    }

    private void PutGroupRow()
    {
        UkooaReceiver first = _groups.Dequeue();
        List<UkooaReceiver> row = [first];
        while (row.Count < UkooaLayout.GroupsPerRow && _groups.TryPeek(out UkooaReceiver? next) && next.Streamer == first.Streamer && ReferenceEquals(next.Stored, first.Stored))
            row.Add(_groups.Dequeue());
        // A row that is still whole keeps its text.
        bool inPlace = row.Count == first.InRow.Count && row.Zip(row.Skip(1)).All(pair => pair.First.InRow.Slot < pair.Second.InRow.Slot);
        char[] text = (inPlace ? first.Stored : "").PadRight(RowReader.CardLength).ToCharArray();
        for (int i = 0; i < row.Count; i++)
        {
            PutAll(row[i].Lead, first.Source);
            Prepare(row[i]).WriteInto(text, Current.Layout.Groups[inPlace ? row[i].InRow.Slot : i], inPlace, PlaceOf(row[i]));
        }
        Put(new string(text, 0, inPlace ? Math.Max(first.Stored.Length, text.AsSpan().TrimEnd(' ').Length) : text.Length), first.Ending, first.Source);
        MarkWritten('R');
    }
}
