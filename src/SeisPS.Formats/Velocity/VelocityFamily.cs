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

        void Note(StackingVelocity pick)
        {
            facts.RecordCount++;
            if (last?.IsAtPointOf(pick) != true)
            {
                var point = new PointFact(pick.Point, double.NaN, double.NaN, pick.Row ?? 0);
                functions.Add(inspection.NoteLine(pick.Line), PointRole.Velocity, point);
            }

            last = pick;
        }

        if (inspection.Checks)
        {
            VelocityChecker.Check(inspection.File, Info.Id, inspection.Reporter, onPick: Note);
            return;
        }

        foreach (StackingVelocity pick in VelocityReader.Open(inspection.File, Info.Id, inspection.Reporter).Read())
            Note(pick);
    }

    public FileEditor EditorFor(FileEdits file, ISurveyChange change) => new VelocityEditor(file, change, Info.Id);
}
