namespace SeisPS.Formats.Segd;

/// <summary>The numbers that a script has set on a record, for its traces and for its copy.</summary>
/// <param name="ChangesSource">Whether the line and the point differ from the stored ones.</param>
internal sealed record SegdRecordEdits(int FieldRecord, bool ChangesSource, string? SourceLine, double? SourcePoint);
