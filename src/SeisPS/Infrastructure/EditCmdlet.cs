using SeisPS.Formats.Files;
using SeisPS.Survey.Editing;

namespace SeisPS.Infrastructure;

/// <summary>A cmdlet that changes a folder, or undoes a change.</summary>
public abstract class EditCmdlet : SeisCmdlet
{
    private protected EditCmdlet()
    {
    }

    /// <summary>A refusal becomes one terminating error that names every obstacle, and has them as its TargetObject.</summary>
    internal static void Refusable(Cmdlet cmdlet, Action work)
    {
        try
        {
            work();
        }
        catch (RefusedException refused)
        {
            cmdlet.ThrowTerminatingError(new ErrorRecord(
                new SeisException(refused.Summary, refused.Message), refused.Summary.Rule, ErrorCategory.InvalidOperation, refused.Obstacles));
        }
    }

    private protected string RequireFolder(string path)
    {
        string full = FullPath(path);
        return Directory.Exists(full) ? full
            : throw (File.Exists(full) ? FileRules.BadPath.At(full, "this is a file, not a folder.", "Give the survey's folder.") : FileRules.NotFound.At(full, "there is no such folder."));
    }
}
