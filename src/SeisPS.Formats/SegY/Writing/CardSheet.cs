using SeisPS.Formats.Files;
using SeisPS.Formats.Geodesy;
using SeisPS.Formats.Text;

namespace SeisPS.Formats.SegY.Writing;

/// <summary>A new textual header on a template, with access to the header that it replaces.</summary>
internal sealed class CardSheet(CardTemplate template, SegYDraft file)
{
    /// <summary>The columns of a card after its number.</summary>
    public const int Width = SegYText.CardLength - 4;

    private readonly SegYText _text = template.Blank(file.Target.Encoding ?? TextEncodings.Ebcdic);
    private readonly SegYText? _old = file.Shape.Parent?.Text;
    private readonly SurveyInfo? _info = file.Target.Info;

    public static string Software { get; } = $"SEISPS {typeof(CardSheet).Assembly.GetName().Version?.ToString(3)}";

    public CardTemplate Template { get; } = template;

    /// <summary>Whether an entry must have a value.</summary>
    public Func<CardEntry, bool> Demands { get; init; } = _ => false;

    /// <summary>The demanded values that nothing gave, each with where to give it.</summary>
    public List<string> Missing { get; } = [];

    /// <summary>The projection in a few words: the user's, or else the geometry's.</summary>
    public string? Projection
    {
        get
        {
            if (file.Relocation is { } moved)
                return moved.System.ToString();
            if (_info?.System is { Grid: not null } named)
                return named.ToString();
            if (_info?["projection"] is { } given)
                return _info[SurveyInfo.Datum] is { } datum ? $"{given}, {datum}" : given;
            return file.Target.Geometry?.System is { Grid: not null } system ? system.ToString() : null;
        }
    }

    /// <summary>
    /// The whole reference system, by the user or the geometry, unless the user has words that SeisPS cannot read.
    /// </summary>
    public string? Geodesy => StatedSystem is { Grid: not null } system ? SystemCards.OnOneCard(system) : null;

    /// <summary>The same, spelled out for two cards.</summary>
    public string[]? GeodesyInFull => StatedSystem is { Grid: not null } system ? SystemCards.OnTwoCards(system) : null;

    /// <summary>Whether all that is known of the reference system is a code that SeisPS cannot spell out.</summary>
    public bool HasCodeAlone => _info?.HasCodeAlone == true && Geodesy is null;

    private ReferenceSystem? StatedSystem =>
        file.Relocation?.System
        ?? _info?.System
        ?? (_info?["projection"] is null || _info.HasCodeAlone ? file.Target.Geometry?.System : null);

    private Place ValuesFrom => _info?.Path ?? file.Start.Path;

    public static bool FitsCard(string text) => text.Length <= Width;

    public static string RevisionMark(double revision) => revision switch
    {
        0 => "",
        1 => "SEG Y REV1",
        _ => Invariant($"SEG-Y_REV{revision:0.0}"),
    };

    /// <summary>The entry's value on the old header, if that has the same label on the same card.</summary>
    public string? Old(string name)
    {
        CardEntry entry = Template[name];
        if (_old is null
            || entry.Label.Length == 0
            || !_old[entry.Card].Contains(entry.Label, StringComparison.Ordinal))
        {
            return null;
        }
        return Template.Read(_old, name) is { Length: > 0 } value ? value : null;
    }

    /// <summary>Those of the old header's cards that hold more than labels.</summary>
    public string[] OldCards(int first, int last)
    {
        if (_old is null)
            return [];
        return
        [
            .. Enumerable.Range(first, last - first + 1)
                .Where(card => CardTemplate.HasText(_old, card, file.Target.Profile.KnownEntries))
                .Select(card => SegYCardText.Body(_old, card)),
        ];
    }

    public void Put(string name, string? value)
    {
        if (value is null)
        {
            if (Demands(Template[name]))
                Missing.Add($"{InfoKeyFor(name)} (-Info)");
            return;
        }
        try
        {
            Template.Write(_text, name, value, ValuesFrom);
        }
        catch (SeisException error) when (error.Finding.Source == FileRules.DoesNotFit)
        {
            throw FileRules.DoesNotFit.At(
                error.Finding.Place,
                error.Finding.Message,
                $"Give a shorter '{SurveyInfo.KeyOf(name)}' in -Info, "
                + $"in Latin letters or with an -Encoding that has yours.");
        }
    }

    public void PutCard(int card, string text) => _text.SetCard(card, SegYText.Prefix(card) + text, ValuesFrom);

    /// <summary>Each line starts a card, and runs on to the next at a blank.</summary>
    public void PutCards(int first, int last, string[] lines, string what)
    {
        int card = first;
        foreach (string part in lines.SelectMany(Wrap))
        {
            if (card > last)
            {
                throw FileRules.DoesNotFit.At(
                    ValuesFrom,
                    $"'{what}' is longer than cards {first}-{last}, of {Width} columns each.",
                    "Shorten it.");
            }
            PutCard(card++, part);
        }
    }

    /// <summary>Adds the line, which may push other values aside, and the mark of the revision.</summary>
    public SegYText Finish()
    {
        if (file.Line is { } line)
            Template.Write(_text, "Line", line, file.Start.Path);
        else if (Demands(Template["Line"]))
            Missing.Add("line (-Line)");
        if (SegYCardText.Body(_text, SegYText.RevisionCard).Length == 0)
            PutCard(SegYText.RevisionCard, RevisionMark(file.Shape.Revision));
        return _text;
    }

    private static string InfoKeyFor(string name) => name switch
    {
        "MapId" => "projection",
        "Processor" => "contractor",
        _ => SurveyInfo.KeyOf(name),
    };

    private static IEnumerable<string> Wrap(string line)
    {
        while (line.Length > Width)
        {
            int cut = line.LastIndexOf(' ', Width) is > 0 and int blank ? blank : Width;
            yield return line[..cut];
            line = line[cut..].TrimStart();
        }
        if (line.Length > 0)
            yield return line;
    }
}
