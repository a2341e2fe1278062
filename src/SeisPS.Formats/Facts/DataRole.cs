namespace SeisPS.Formats.Facts;

/// <summary>What a file's content says that it is to a survey.</summary>
internal enum DataRole
{
    Other,
    RecordList,
    Geometry,
    FieldData,
    Gathers,
    Stack,
    Velocities,
}
