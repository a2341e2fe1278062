namespace SeisPS.Formats.Fid;

/// <summary>A data bank's demands of FID files, checked in the format's own pass.</summary>
internal interface IFidPolicy : IPolicy
{
    IFidPolicyCheck Start(FidReader reader, Reporter reporter);
}

/// <summary>A policy's check of one file. The reader stands on the row in question.</summary>
internal interface IFidPolicyCheck
{
    void CheckRow();

    void CheckRecord(FidRecord record);

    void Finish(IReadOnlyList<string> lines);
}
