namespace SeisPS.Formats.SegY;

/// <summary>Finds the scalar that serves all of some values best.</summary>
internal sealed class ScalarChoice
{
    private readonly double[] _losses = new double[SegYScalars.Legal.Length];

    public void Clear() => Array.Clear(_losses);

    /// <param name="mayRound">False for a value that must stay exactly what it is.</param>
    public void Add(SegYField field, double value, bool mayRound)
    {
        for (int i = 0; i < _losses.Length && value != 0; i++)
        {
            double loss = field.LossOf(value, SegYScalars.Legal[i]);
            _losses[i] = Math.Max(_losses[i], loss > 0 && !mayRound ? double.PositiveInfinity : loss);
        }
    }

    /// <summary>Rules out every scalar but one.</summary>
    public void Require(long scalar)
    {
        for (int i = 0; i < _losses.Length; i++)
        {
            if (!SegYScalars.AreAlike(SegYScalars.Legal[i], scalar))
                _losses[i] = double.PositiveInfinity;
        }
    }

    public bool IsExact(long scalar)
    {
        int index = SegYScalars.Legal.IndexOf(scalar is 0 or -1 ? 1 : (int)scalar);
        return index >= 0 && _losses[index] == 0;
    }

    /// <summary>The scalar that loses least, and that loss, which is infinite if no scalar holds the values.</summary>
    public (int Scalar, double Loss) Best()
    {
        (int Scalar, double Loss) best = (1, double.PositiveInfinity);
        for (int i = 0; i < _losses.Length; i++)
        {
            // Of the scalars that lose nothing, the last that does not multiply is the plainest.
            int scalar = SegYScalars.Legal[i];
            if (_losses[i] < best.Loss || (_losses[i] == 0 && scalar <= 1))
                best = (scalar, _losses[i]);
        }
        return best;
    }
}
