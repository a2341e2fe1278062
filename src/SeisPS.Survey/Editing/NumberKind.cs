namespace SeisPS.Survey.Editing;

/// <summary>The numbers that tie a survey's files together.</summary>
public enum NumberKind
{
    SourcePoint,
    ReceiverPoint,
    FieldRecord,
    Cdp,
}
