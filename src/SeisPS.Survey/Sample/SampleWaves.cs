namespace SeisPS.Survey.Sample;

/// <summary>The sample survey's wave field in millivolts: flat reflectors, a first arrival, ground roll and noise.</summary>
internal static class SampleWaves
{
    private const double Step = SamplePlan.SampleInterval / 1000.0;

    public static float[] Shot(SamplePlan plan, SampleShot shot, SampleStation receiver)
    {
        double offset = Math.Abs(receiver.Point - shot.Source.Point) * SamplePlan.StationSpacing, shift = -(receiver.Static + shot.Source.Static) - 22;
        float[] samples = Noise(plan, (shot.FieldRecord * 10007) + receiver.Point, 0.02);
        AddWavelet(samples, 20 + (offset / 1.7) + shift, 35, 4 / Math.Sqrt(1 + (offset / 50)));
        AddWavelet(samples, 60 + (offset / 0.42), 11, 1.5 / Math.Sqrt(1 + (offset / 50)));
        foreach (SampleReflector reflector in SamplePlan.Reflectors)
        {
            double time = double.Hypot(reflector.TimeMs, 1000 * offset / reflector.Velocity);
            AddWavelet(samples, time + shift, 30, reflector.Strength * 300 / time);
        }
        return samples;
    }

    public static float[] Stacked(SamplePlan plan, SampleCdp cdp)
    {
        float[] samples = Noise(plan, -cdp.Cdp, 0.04);
        foreach (SampleReflector reflector in SamplePlan.Reflectors)
            AddWavelet(samples, reflector.TimeMs, 30, reflector.Strength);
        return samples;
    }

    /// <summary>A pulse at the given time, as the time break and the uphole geophone record it.</summary>
    public static float[] Pulse(SamplePlan plan, double timeMs)
    {
        float[] samples = new float[plan.Samples];
        AddWavelet(samples, timeMs, 80, 100);
        return samples;
    }

    // A generator of our own, since the samples must stay the same in every version of .NET and be quick by the gigabyte.
    private static float[] Noise(SamplePlan plan, int key, double level)
    {
        float[] samples = new float[plan.Samples];
        ulong state = ((ulong)(uint)plan.Seed << 32) | (uint)key;
        float last = 0, scale = (float)(level / int.MaxValue);
        for (int i = 0; i < samples.Length; i++)
        {
            state = ((state ^ (state >> 29)) * 6364136223846793005) + 1442695040888963407;
            samples[i] = last = (0.5f * last) + ((int)(state >> 32) * scale);
        }
        return samples;
    }

    // A Ricker wavelet.
    private static void AddWavelet(float[] samples, double timeMs, double hertz, double amplitude)
    {
        double reach = 1200 / hertz;
        for (int i = (int)Math.Max(0, (timeMs - reach) / Step); i < samples.Length && i * Step < timeMs + reach; i++)
        {
            double phase = Math.PI * hertz * ((i * Step) - timeMs) / 1000;
            samples[i] += (float)(amplitude * (1 - (2 * phase * phase)) * Math.Exp(-phase * phase));
        }
    }
}
