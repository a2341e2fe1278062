using SeisPS.Formats.Files;
using SeisPS.Survey.Editing;

namespace SeisPS.Infrastructure;

/// <summary>A cmdlet that changes a folder, or undoes a change.</summary>
public abstract class EditCmdlet : SeisCmdlet
{
    private protected EditCmdlet()
    {
    }

    /// <summary>
    /// A refusal becomes one terminating error that names every obstacle, and has them as its TargetObject.
    /// </summary>
    private protected void Refusable(Action work)
    {
        try
        {
            work();
        }
        catch (RefusedException refused)
        {
            ThrowTerminatingError(new ErrorRecord(
                new SeisException(refused.Summary, refused.Message),
                refused.Summary.Rule,
                ErrorCategory.InvalidOperation,
                refused.Obstacles));
        }
    }

    /// <summary>Plans a change, checks it, and makes it unless -WhatIf is given. Gives the plan.</summary>
    private protected SeisEdit[] Change(string folder, string command, Action<ChangePlan> fill)
    {
        bool apply = ShouldProcess(
            $"{command}, in {folder}", $"{command}, in {folder}?", "Confirm", out ShouldProcessReason reason);
        SeisEdit[] edits = [];
        if (!apply && reason != ShouldProcessReason.WhatIf)
            return edits;
        Refusable(() =>
        {
            using var plan = new ChangePlan(folder, Reporter, preview: !apply);
            fill(plan);
            plan.Check();
            plan.Warn();
            if (apply)
                plan.Apply(command);

            // A stopped pipeline takes no output and no warning, but the host does.
            if (apply && !plan.IsEmpty && Reporter.Cancellation.IsCancellationRequested)
            {
                Host.UI.WriteWarningLine(
                    $"{plan.Root}: the change was complete when it was stopped. Undo-SeisChange takes it back.");
            }
            edits = plan.Edits;
        });
        return edits;
    }

    private protected string RequireFolder(string path)
    {
        string full = FullPath(path);
        return Directory.Exists(full) ? full
            : throw (File.Exists(full)
                ? FileRules.BadPath.At(full, "this is a file, not a folder.", "Give the survey's folder.")
                : FileRules.NotFound.At(full, "there is no such folder."));
    }
}
