namespace SeisPS.Formats.Segd;

/// <summary>A data bank's demands of SEG-D files, checked in the format's own pass.</summary>
internal interface ISegdPolicy : IPolicy
{
    /// <summary>A check for the header of each record of one file.</summary>
    Action<SegdHeader> Start(Reporter reporter);
}
