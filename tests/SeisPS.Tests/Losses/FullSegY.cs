using SeisPS.Tests.SegY;
using static SeisPS.Tests.Losses.StandardBytes;

namespace SeisPS.Tests.Losses;

/// <summary>Makes SEG-Y and Seismic Unix files in which every field has a value of its own.</summary>
internal sealed class FullSegY(Random random)
{
    public const int TraceCount = 3, SampleCount = 8;

    // These would make other records, shots or kinds of the traces if they varied.
    private static readonly string[] OfRecord =
    [
        "FieldRecord", "SourcePoint", "SourceX", "SourceY", "SourceElevation", "Year", "Day", "Hour", "Minute",
        "Second",
    ];

    private readonly bool _isLittle = random.Next(2) == 0;
    private readonly bool _isInFeet = random.Next(2) == 0;
    private readonly int _units = random.Next(2) == 0 ? 1 : random.Next(2, 5);
    private readonly int _start = random.Next(50);

    public FullFile SegY()
    {
        int revision = random.Next(4);
        var made = new MadeSegY(TraceCount, SampleCount, _isLittle);
        bool hasExtension = revision == 3;
        if (hasExtension)
            made.WithExtension();
        made.Binary(3501, 1, Math.Min(revision, 2)).Binary(3297, 4, revision >= 2 ? 0x01020304 : 0);
        Dictionary<string, double> ofFile = FillBinary(made);
        RealValues[] traces = FillTraces(made, last: revision == 0 ? 180 : 240, hasExtension, _isInFeet);
        foreach (RealValues trace in traces)
        {
            foreach ((string name, double value) in ofFile)
                trace[OfFile(name)] = value;
        }
        return new FullFile(made.Bytes, traces, _isInFeet);
    }

    public FullFile SeismicUnix()
    {
        var made = new MadeSegY(TraceCount, SampleCount, _isLittle);
        RealValues[] traces = FillTraces(made, last: 180, hasExtension: false, isInFeet: false);
        string[] own = ["D1", "F1", "D2", "F2", "Ungpow", "Unscale"];
        for (int index = 0; index < own.Length; index++)
        {
            float value = 0.25f * (index + _start + 1);
            made.Each(181 + (4 * index), 4, _ => BitConverter.SingleToInt32Bits(value));
            Array.ForEach(traces, trace => trace[own[index]] = value);
        }
        return new FullFile(made.Bytes[3600..], traces);
    }

    public FullFile Passcal()
    {
        var made = new MadeSegY(1, SampleCount, _isLittle);
        RealValues trace = FillTraces(made, last: 180, hasExtension: false, isInFeet: false)[0];
        made.Trace(1, 201, 4, 2000).Trace(1, 205, 2, 1).Trace(1, 229, 4, SampleCount);
        made.Trace(1, 221, 4, BitConverter.SingleToInt32Bits(0.125f)).Trace(1, 225, 2, 4711);
        (trace["ScaleFactor"], trace["InstrumentNumber"]) = (0.125, 4711);
        for (int index = 0; index < SampleCount; index++)
            made.Trace(1, 241 + (4 * index), 4, 900 + index);
        trace["Sample"] *= 900 / MadeSegY.Sample(1, 1);
        return new FullFile(made.Traces[0], [trace]);
    }

    private Dictionary<string, double> FillBinary(MadeSegY made)
    {
        Dictionary<string, double> values = [];
        foreach ((int index, Field field) in Binary.Index())
        {
            values[field.Name] = field.Name switch
            {
                "DataTraces" => TraceCount,
                "Sorting" => 1,
                "MeasurementSystem" => _isInFeet ? 2 : 1,
                "ImpulsePolarity" or "Correlated" or "GainRecovered" => random.Next(1, 3),
                "VibratorPolarity" => random.Next(1, 9),
                _ => 400 + _start + index,
            };
            made.Binary(field.First, field.Width, (long)values[field.Name]);
        }
        return values;
    }

    private RealValues[] FillTraces(MadeSegY made, int last, bool hasExtension, bool isInFeet)
    {
        Dictionary<int, int> scalars = new()
        {
            [ElevationScalar] = Pick(0, 1, 10, -10, -100, -1000),
            [CoordinateScalar] = _units == 1 ? Pick(0, 1, -10, -100, -1000) : Pick(-100, -1000),
            [ShotPointScalar] = Pick(0, 1, -10),
            [TimeScalar] = Pick(0, 1, 10, -10),
        };
        Dictionary<string, long> codes = new()
        {
            ["TraceId"] = Pick(1, 1, 11, 12),
            ["DataUse"] = Pick(1, 2),
            ["GainType"] = Pick(1, 2, 3),
            ["Year"] = 1998,
            ["Hour"] = 6,
            ["Minute"] = 15,
            ["Second"] = 31,
            ["TimeBasis"] = Pick(1, 2, 4),
            ["Weighting"] = Pick(0, 3),
            ["SampleUnit"] = Pick(1, 2, 3),
        };
        foreach ((int first, int scalar) in scalars.Where(pair => pair.Key <= last))
            made.Each(first, 2, _ => scalar);
        made.Each(89, 2, _ => _units);
        foreach ((int index, Field field) in Trace.Index().Where(each => each.Item.First <= last))
        {
            made.Each(field.First, field.Width, number => codes.TryGetValue(field.Name, out long code)
                ? code
                : Stored(field, index, number, scalars[CoordinateScalar]));
        }
        if (hasExtension)
            FillExtension(made);
        return
        [
            .. made.Traces.Select((trace, index) => ValuesOf(trace, index + 1, hasExtension ? 480 : last, isInFeet)),
        ];
    }

    private long Stored(Field field, int index, int number, int coordinateScalar)
    {
        long own = 11 + _start + (4 * index) + (OfRecord.Contains(field.Name) ? 0 : number);
        if (field.Name == "Day")
            return 41 + _start;
        if (field.Name == "ShotPoint")
            return 5000 + own;
        if (field.Scalar != CoordinateScalar)
            return own;

        // The degrees, minutes and seconds of 12 34 56 are valid in each unit.
        long whole = _units == 3 ? 56 : 123456;
        return (whole * Math.Max(-coordinateScalar, 1)) + (_units == 1 ? own : own % 97);
    }

    private void FillExtension(MadeSegY made)
    {
        foreach ((int index, Field field) in Extension.Index())
        {
            bool isAngle = _units > 1 && field.Name[^1] is 'X' or 'Y';
            double Value(int number) =>
                (isAngle ? 20 : 700 + _start) + index + 0.25 + (OfRecord.Contains(field.Name) ? 0 : number);
            made.Each(field.First, 8, number => BitConverter.DoubleToInt64Bits(Value(number)));
        }
    }

    private RealValues ValuesOf(byte[] trace, int number, int last, bool isInFeet)
    {
        Dictionary<string, double> values = Values(trace, last, _isLittle);
        values["Sample"] = MadeSegY.Sample(number, 1);
        values["SampleInterval"] = 2000;
        return new RealValues(values, isInFeet);
    }

    private int Pick(params int[] choices) => choices[random.Next(choices.Length)];
}
