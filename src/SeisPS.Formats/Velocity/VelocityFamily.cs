using SeisPS.Formats.Detection;
using SeisPS.Formats.Editing;
using SeisPS.Formats.Facts;

namespace SeisPS.Formats.Velocity;

/// <summary>What the formats of stacking velocities share.</summary>
internal abstract class VelocityFamily(FormatInfo info) : FileFormat(info), IEditableFormat
{
    /// <summary>Whether a line's name has room for its owner prefix.</summary>
    protected abstract bool HoldsFullNames { get; }

    public override void Inspect(Inspection inspection)
    {
        FileFacts facts = inspection.Facts;
        facts.Role = DataRole.Velocities;
        facts.HoldsFullNames = HoldsFullNames;
        facts.RecordCount = 0;
        using var functions = new PointCollector(facts);
        StackingVelocity? last = null;
        HashSet<int> zones = [];

        void Note(StackingVelocity pick)
        {
            facts.RecordCount++;
            if (last?.IsAtPointOf(pick) != true)
            {
                var point = new PointFact(pick.Point, double.NaN, double.NaN, pick.Row ?? 0);
                functions.Add(inspection.NoteLine(pick.Line), PointRole.Velocity, point);
            }

            if (pick.UtmZone is > 0 and int zone && zones.Add(zone) && inspection.Checks)
            {
                inspection.State(
                    [new Statement(
                        Topic.Zone, Spot.At("columns 3-4", pick.Place), Invariant($"zone {zone}"), zone, zone)]);
            }
            last = pick;
        }

        if (inspection.Checks)
        {
            H2Card[] cards = VelocityChecker.Check(inspection.File, Info.Id, inspection.Reporter, onPick: Note);
            inspection.State(cards.Select(StatementOf));
            return;
        }

        foreach (StackingVelocity pick in VelocityReader.Open(inspection.File, Info.Id, inspection.Reporter).Read())
            Note(pick);
    }

    public FileEditor EditorFor(FileEdits file, ISurveyChange change) => new VelocityEditor(file, change, Info.Id);

    // The contractor is that of the processing, which no other file states in a form to compare.
    private static Statement? StatementOf(H2Card card)
    {
        var spot = Spot.At(Invariant($"C {card.Number}"), card.Place);
        return card.Name switch
        {
            "Client" => Statement.OfName(Topic.Client, spot, card.Value),
            "Area" => Statement.OfName(Topic.Area, spot, card.Value),
            "Date" => Statement.OfDays(Topic.ProcessingDays, spot, card.Value),
            _ => null,
        };
    }
}
