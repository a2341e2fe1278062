namespace SeisPS.Formats.Samples;

/// <summary>
/// The samples as a script left them, beside those of the file. A script sees floats, so one that it left alone stands
/// for the stored value, which may have more digits.
/// </summary>
/// <param name="originals">Empty where floats hold every value of the file's encoding.</param>
internal readonly ref struct ScriptedSamples(ReadOnlySpan<float> values, StoredSamples originals)
{
    public ReadOnlySpan<float> Values { get; } = values;

    public StoredSamples Originals { get; } = originals;

    public bool IsUntouched(int index) =>
        index < Originals.Count && Values[index].Equals((float)(OriginalAt(index) * Originals.Scale));

    public double OriginalAt(int index) =>
        ScalarCodec.Value(Originals.Encoding, Originals.Order, Originals.Bytes, index);

    /// <summary>Whether the script changed only some samples, and to values that the file's encoding holds.</summary>
    public bool FitOriginalEncoding()
    {
        bool keepsSome = false;
        for (int i = 0; i < Values.Length && Originals.Count > 0; i++)
        {
            if (IsUntouched(i))
                keepsSome |= Values[i] != 0;
            else if (ExactWords.Of(Originals.Encoding, Values[i]) is null)
                return false;
        }
        return keepsSome;
    }

    /// <summary>Notes the loss if the floats are written in place of the samples that were left alone.</summary>
    public void NoteRounding(LossLog losses, Place place)
    {
        for (int i = 0; i < Originals.Count; i++)
        {
            if (IsUntouched(i) && SampleRounding.Note(Originals, i, losses, place))
                return;
        }
    }
}
