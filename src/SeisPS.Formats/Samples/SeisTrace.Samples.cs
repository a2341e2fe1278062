using System.Runtime.InteropServices;
using SeisPS.Formats.Files;

namespace SeisPS.Formats.Samples;

// The samples stay in the file until a script asks for them.
public abstract partial class SeisTrace
{
    [ThreadStatic]
    private static byte[]? _scratch;

    private float[]? _samples;
    private SampleRange _stored;

    /// <summary>Whether a script has had the samples, so that they may differ from the file's.</summary>
    internal bool SamplesWereTaken => _samples is not null;

    private protected ref readonly SampleRange Stored => ref _stored;

    /// <summary>
    /// The samples, read when first asked for and then kept, so that they can be edited. PowerShell shows this as the
    /// Samples property; as a method it stays out of Export-Csv and ConvertTo-Json.
    /// </summary>
    public float[] GetSamples()
    {
        if (_samples is null)
        {
            float[] samples = new float[_stored.Count];
            CopySamplesTo(samples);
            _samples = samples;
        }
        return _samples;
    }

    public void SetSamples(float[] samples)
    {
        ArgumentNullException.ThrowIfNull(samples);
        _samples = samples;
    }

    /// <summary>Fills <see cref="SampleCount"/> values without keeping them, for work on many traces.</summary>
    internal void CopySamplesTo(Span<float> destination)
    {
        if (_samples is null)
            Decode(_stored.Read(ref _scratch), destination);
        else
            _samples.CopyTo(destination);
    }

    /// <summary>The samples as the file stores them, or as a script left them.</summary>
    /// <param name="mayPeek">Only for the cursor that holds the trace's file open.</param>
    internal StoredSamples ReadSamples(ref byte[]? buffer, bool mayPeek = false)
    {
        if (_samples is not null)
            return StoredSamples.Of(_samples);
        return mayPeek ? _stored.Peek(ref buffer) : _stored.Read(ref buffer);
    }

    /// <summary>The samples that a script has had, beside the file's if those may have more digits.</summary>
    internal ScriptedSamples ReadScripted(ref byte[]? buffer)
    {
        float[] values = GetSamples();
        if (_stored.File is null || _stored.Packing is not null || !SampleRounding.MayRound(_stored.Encoding))
            return new ScriptedSamples(values, default);
        try
        {
            return new ScriptedSamples(
                values, _stored.Slice(0, Math.Min(values.Length, _stored.Count)).Read(ref buffer));
        }
        catch (Exception error) when (FileRules.Explain(error, null) is not null)
        {
            // The file is gone or has changed, and the samples in hand are all that there is.
            return new ScriptedSamples(values, default);
        }
    }

    /// <summary>Notes the loss of a writer that takes the samples as floats, if there is one.</summary>
    internal void NoteRounding(LossLog losses)
    {
        if (SamplesWereTaken)
            ReadScripted(ref _scratch).NoteRounding(losses, Place);
        else if (SampleRounding.MayRound(_stored.Encoding))
            SampleRounding.Note(_stored.Read(ref _scratch), losses, Place);
    }

    /// <summary>Keeps a run of the samples, which stay at their times.</summary>
    /// <param name="first">Counts from 0.</param>
    internal void Narrow(int first, int count)
    {
        if (first == 0 && count == SampleCount)
            return;
        int skipped = Math.Min(first, _stored.Count);
        _stored = _stored.Slice(skipped, Math.Min(count, _stored.Count - skipped));
        _samples = _samples?[first..(first + count)];
        Postpone(first * SampleInterval / 1000);
        MayBeEdited = true;
    }

    /// <summary>Goes back to the file's bits if a script only looked at the samples, or cut their ends off.</summary>
    internal void ForgetUnchangedSamples()
    {
        if (_samples is null || _stored.File is null || _samples.Length > _stored.Count)
            return;
        int first = IndexIn(_stored, _samples);
        if (first >= 0)
        {
            (_stored, _samples) =
                (_samples.Length == _stored.Count ? _stored : _stored.Slice(first, _samples.Length), null);
        }
    }

    /// <summary>Drops the factor to physical units, as -Raw asks. Throws if a script has changed the samples.</summary>
    internal virtual void UseStoredValues()
    {
        if (_stored.File is not null && _stored.Scale != 1 && _samples is not null)
        {
            throw FileRules.BadArgument.At(
                Place,
                "the samples were changed after they were descaled, so their stored values are not known.",
                "Give -Raw to the cmdlet that reads the traces.");
        }
        _stored = _stored with { Scale = 1 };
    }

    /// <summary>Says where the file holds the samples, and forgets any that were taken.</summary>
    private protected void UseStoredSamples(in SampleRange range) => (_stored, _samples) = (range, null);

    /// <summary>A format overrides this to refuse words that it cannot have written.</summary>
    private protected virtual void Decode(in StoredSamples stored, Span<float> samples) => stored.Decode(samples);

    private static int IndexIn(SampleRange range, ReadOnlySpan<float> samples)
    {
        float[] stored = new float[range.Count];
        try
        {
            range.Read(ref _scratch).Decode(stored);
        }
        catch (Exception error) when (FileRules.Explain(error, null) is not null)
        {
            // The file is gone or has changed, and the samples in hand are all that there is.
            return -1;
        }
        return MemoryMarshal.Cast<float, int>(stored).IndexOf(MemoryMarshal.Cast<float, int>(samples));
    }

    private string Checksum()
    {
        float[] samples = new float[SampleCount];
        try
        {
            CopySamplesTo(samples);
        }
        catch (Exception error) when (FileRules.Explain(error, null) is not null)
        {
            return "unreadable";
        }
        byte[] hash = System.Security.Cryptography.SHA256.HashData(MemoryMarshal.AsBytes(samples.AsSpan()));
        return "#" + Convert.ToHexString(hash, 0, 8);
    }
}
