using SeisPS.Formats.Cards;
using SeisPS.Formats.Files;
using SeisPS.Formats.Geodesy;
using SeisPS.Formats.Points;
using SeisPS.Formats.Sps;

namespace SeisPS.Formats.Translation;

/// <summary>Writes SPS: another revision of SPS, or a translation of P1/90 and SEG-P1.</summary>
internal sealed class SpsTarget(TranslationOptions options) : IPointTarget
{
    public CardWriter NewWriter(OutputFile file, Reporter reporter) =>
        new SpsWriter(file, reporter, options.Revision)
        {
            LineMap = options.LineMap,
            DropZonePrefix = options.DropZonePrefix,
        };

    public void Write(IReadOnlyList<PointInput> inputs, IPointOutputs outputs, Reporter reporter)
    {
        bool isLand = inputs.Select(input => input.File)
            .Any(file => file.Format is not SpsFormat && file.Receivers + file.Relations > 0);
        var translator = new SpsTranslator(options, reporter, isLand);
        foreach (PointInput input in inputs)
        {
            if (input.File.Format is SpsFormat)
                Revise(input, outputs, hasOwnOutput: outputs.IsFolder || inputs.Count == 1, reporter);
            else
                Translate(input, outputs, translator, reporter);
        }
    }

    private static void Translate(PointInput input, IPointOutputs outputs, SpsTranslator translator, Reporter reporter)
    {
        translator.Dropped = new DroppedValues();
        foreach (CardRecord record in input.Records(wanted: null, reporter).SelectMany(translator.Translate))
            outputs.WriterFor(input, $".{char.ToLowerInvariant(record.Id)}01").Write(record);
        translator.Dropped.Report(reporter, input.File.Path, "SPS");
    }

    private void Revise(PointInput input, IPointOutputs outputs, bool hasOwnOutput, Reporter reporter)
    {
        CardWriter writer = outputs.WriterFor(input, Path.GetExtension(input.File.Path));
        CardHeader? original = null;
        CardHeader? restated = null;
        foreach (CardRecord record in input.Records(SpsFormat.AllIds, reporter))
        {
            if (options.System is { } system && record.Header is { } header && header != original)
            {
                original = header;
                restated = header.Copy();
                GeodesyWriter.Restate(restated, system);
            }

            record.Header = restated ?? record.Header;
            writer.Write(record);
        }

        if (writer.Count == 0 && hasOwnOutput)
            writer.Header = input.LastHeader;
    }
}
