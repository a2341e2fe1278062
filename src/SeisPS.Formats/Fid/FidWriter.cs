using SeisPS.Formats.Files;
using SeisPS.Formats.Text;

namespace SeisPS.Formats.Fid;

/// <summary>Writes a FID file in the form of RD 2.1, in ISO 8859-1.</summary>
internal static class FidWriter
{
    /// <param name="records">Single records, which are packed into intervals.</param>
    public static void Write(OutputFile file, FidHeader header, IReadOnlyList<FidRecord> records)
    {
        var rows = new RowWriter(file, TextStyle.For(TextEncodings.Latin1));
        rows.Write(string.Join(", ", header.Fields.Select(text => Quote(text, "the header", file.Path))) + ";");
        foreach (FidRecord record in FidIntervals.Pack(records))
            rows.Write(Format(record, FidLayout.Full));
    }

    /// <summary>The record with its semicolon, spaced as in the RD's example.</summary>
    public static string Format(FidRecord record, FidField[] form) =>
        string.Join(", ", form.Select(field => Format(record, field))).TrimEnd() + ";";

    private static string Format(FidRecord record, FidField field)
    {
        object? value = field.ValueOf(record);
        if (field.IsText || value is null)
            return Quote((string?)value, Invariant($"{field.Name} of record {record.FieldRecord}"), record.Place);
        double number = Convert.ToDouble(value, CultureInfo.InvariantCulture);
        return double.IsInteger(number) && number >= field.Min && number <= field.Max
            ? TextNumber.Format(number)
            : throw FileRules.DoesNotFit.At(
                record.Place,
                $"record {record.FieldRecord} has {number} for {field}, which holds a whole number from {field.Min} to {field.Max}.",
                field == FidLayout.ShotPoint ? "Make the shot points whole, as Update-SeisNumbering -Multiply 10 does." : null);
    }

    private static string Quote(string? text, string what, Place place)
    {
        if (string.IsNullOrEmpty(text))
            return "";
        if (text.Any(letter => letter == '"' || char.IsControl(letter)))
            throw FileRules.DoesNotFit.At(place, $"{what} is '{text}', but FID text cannot hold a double quote or a control character.", "Change the text; -Transliterate turns double quotes into single ones.");
        if (text.AsSpan().ContainsAnyExceptInRange(' ', 'ÿ'))
            throw TextRules.Unencodable.At(place, $"{what} is '{text}', which ISO 8859-1 cannot hold.", "Write it in English, as RD 2 asks, or use -Transliterate.");
        return $"\"{text}\"";
    }
}
