using SeisPS.Formats.Detection;
using SeisPS.Formats.Files;
using SeisPS.Formats.Traces;

namespace SeisPS.Survey.Traces;

/// <summary>Opens the traces of a file of any format, with the steps that the options ask for.</summary>
internal static class TraceFiles
{
    public static IEnumerable<FileFormat> Formats => FormatRegistry.All.Where(format => format is ITraceFormat);

    /// <summary>Throws for options that cannot be met, before anything is read.</summary>
    public static void Check(TraceOptions options)
    {
        if (options.Format is { } id && FormatRegistry.Of(id) is not ITraceFormat)
        {
            string names = string.Join(", ", Formats.Select(format => format.Info.Id));
            throw FileRules.BadArgument.At(
                Place.Nowhere, $"-Format {id} is no format of traces.", $"Use one of {names}.");
        }
        if (options.SampleInterval is { } interval && !(interval > 0 && double.IsFinite(interval)))
        {
            throw FileRules.BadArgument.At(
                Place.Nowhere, $"-SampleInterval is {interval}.", "Give it in microseconds, above 0.");
        }
        if (!((options.FromTime ?? double.MinValue) <= (options.ToTime ?? double.MaxValue)))
        {
            throw FileRules.BadArgument.At(
                Place.Nowhere, $"no time lies between -FromTime {options.FromTime} and -ToTime {options.ToTime}.");
        }
    }

    public static TraceCursor Open(string path, TraceOptions options, Reporter reporter) =>
        Open(InputFile.Open(path), options, reporter);

    /// <summary>The cursor owns the file, which is closed also if this throws.</summary>
    public static TraceCursor Open(InputFile file, TraceOptions options, Reporter reporter)
    {
        try
        {
            file.ReadAhead = FileHead.Size;
            return WithSteps(FormatOf(file, options, reporter).Open(file, options, reporter), options, reporter);
        }
        catch
        {
            file.Dispose();
            throw;
        }
    }

    public static TraceCursor Open(ITraceHolder holder, TraceOptions options, Reporter reporter)
    {
        RequireNoDetection(options);
        reporter.Reading.DependOn(holder.Reading);

        // What one record lacks, the next may have.
        return WithSteps(holder.OpenTraces(options, reporter), options, reporter, explains: false);
    }

    /// <summary>Traces that are piped have been read already.</summary>
    public static void RequireNoDetection(TraceOptions options)
    {
        if (options.Format is null && options.ByteOrder is null)
            return;
        throw FileRules.BadArgument.At(
            Place.Nowhere,
            "-Format and -ByteOrder say how to read a file, and what is piped has been read already.",
            "Give them to Get-SeisTrace, or name the files here.");
    }

    /// <param name="explains">Whether to say at the end why a filter found nothing.</param>
    public static TraceCursor WithSteps(
        TraceCursor cursor, TraceOptions options, Reporter reporter, bool explains = true)
    {
        if (!cursor.IsFiltered && !options.Filter.TakesAll)
            cursor = new FilterCursor(cursor, options.Filter, explains ? reporter : null);
        if (options.Raw || options.SampleInterval is not null)
            cursor = new OverruleCursor(cursor, options.SampleInterval, options.Raw);
        if (options.FromTime is not null || options.ToTime is not null)
            cursor = new TimeWindowCursor(cursor, options.FromTime, options.ToTime, reporter);
        return cursor;
    }

    private static ITraceFormat FormatOf(InputFile file, TraceOptions options, Reporter reporter)
    {
        FileFormat found = options.Format is { } id ? FormatRegistry.Of(id) : FormatRegistry.Identify(file);
        if (found is ITraceFormat format)
            return format;
        bool isUnknown = found == FormatRegistry.Unrecognised;
        IEnumerable<ITraceFormat> salvagers = isUnknown && options.Salvage ? Formats.Cast<ITraceFormat>() : [];
        if (salvagers.FirstOrDefault(each => each.CanSalvage(file, reporter)) is { } salvager)
            return salvager;
        SeisException error = FormatRegistry.WrongFormat(file.Path, found, [.. Formats.Select(each => each.Info.Id)]);
        throw isUnknown
            ? FileRules.WrongFormat.At(
                file.Path, error.Finding.Message, "If you know its format, read it with Get-SeisTrace -Format.")
            : error;
    }
}
