using SeisPS.Formats.Files;

using System.Text;

namespace SeisPS.Formats.Editing;

/// <summary>A change across a folder, as the editor of one file sees it.</summary>
internal interface ISurveyChange
{
    Inventory Inventory { get; }

    /// <summary>For warnings and progress.</summary>
    Reporter Reporter { get; }

    bool IncludeFieldData { get; }

    /// <summary>Options of a type that one format declares, and that the others pass over.</summary>
    object? ForFormat { get; }

    /// <summary>The encoding that the user gave, unless the file shows its own.</summary>
    Encoding? EncodingOf(InputFile file);

    /// <summary>Whether the change is for this line by name.</summary>
    bool Names(string line);

    /// <summary>Whether a row that cannot be read may hold what is to be changed.</summary>
    bool Concerns(ReadOnlySpan<char> damagedRow);
}

/// <summary>Which lines get which names.</summary>
internal interface ILineRenames
{
    /// <summary>False if only owner prefixes change, which the formats that hold numbers do not show.</summary>
    bool ChangesNumbers { get; }

    /// <summary>What a field is to hold in the place of the name; null to leave it.</summary>
    /// <param name="room">
    /// The field's width, or 0 if it holds numbers only. Where a name has no room, its bare number stands for it.
    /// </param>
    string? NewName(string name, int room, Place place);

    /// <summary>Lists the renamed lines that free text names.</summary>
    void Mention(FileEdits file, ReadOnlySpan<char> text, long? row, string field = "Free text");
}
