namespace SeisPS.Formats.Editing;

/// <summary>The numbers that tie a survey's files together.</summary>
internal enum Numbering
{
    SourcePoint,
    ReceiverPoint,
    FieldRecord,
    Cdp,
}

/// <summary>Which numbers change, and to what.</summary>
internal interface IRenumbering
{
    Numbering Kind { get; }

    Inventory Inventory { get; }

    /// <summary>What the user says that the points of midpoints are; null to tell from their values.</summary>
    Numbering? Midpoints { get; }

    bool Covers(double number);

    /// <summary>The numbers of a line; null if the change is not for that line.</summary>
    ILineNumbers? Of(string? name, Place place);

    /// <summary>Whether the name is that of one line whose shots the survey has.</summary>
    bool IsSure(string? name);

    /// <summary>
    /// The source line of a trace: the one that its file names if the survey has it, or else its shot's.
    /// </summary>
    /// <param name="isCertain">False for a number in the file's header, which a file of several lines has too.</param>
    string? LineOfTrace(string? stated, bool isCertain, double record, double? point);

    /// <summary>Whether the points that a file gives the line's midpoints are shot points or CDP numbers.</summary>
    Numbering KindOfMidpoints(string path, string name);
}

/// <summary>
/// The old and new numbers of one line. Every file gets the same answer, and no two numbers get the same.
/// </summary>
internal interface ILineNumbers
{
    /// <summary>The new number, for a value that is no point of its own.</summary>
    double Peek(double number);

    /// <summary>The new number. One that another has too is an obstacle.</summary>
    double Map(double number, FileEdits file, Place place);

    /// <summary>Whether numbers that run evenly between the two are sure to do so afterwards.</summary>
    bool KeepsEven(double first, double last);
}
