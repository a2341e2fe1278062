namespace SeisPS.Formats.Samples;

/// <summary>A trace that came from no file.</summary>
internal sealed class MadeTrace : SeisTrace
{
    public MadeTrace(float[] samples) => SetSamples(samples);

    private protected override void ReadSamples(Span<float> destination) => throw new InvalidOperationException("The samples were given at the start.");
}
