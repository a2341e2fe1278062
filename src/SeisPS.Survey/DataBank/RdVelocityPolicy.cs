using SeisPS.Formats.Text;
using SeisPS.Formats.Velocity;

namespace SeisPS.Survey.DataBank;

/// <summary>Checks that the header of a Statoil H2 file is filled in.</summary>
[RuleTable]
internal sealed class RdVelocityPolicy : IVelocityPolicy
{
    public static readonly Rule Header = new(
        "rd.velocity-header", Severity.Error, "The numbered rows of a Statoil H2 header have their values.")
    {
        Clause = "RD 7.2 and appendix 9",
        Fix = "Write the file again with Export-StackingVelocity, and give it the values of the header.",
    };

    public void CheckCard(H2Card card, Reporter reporter)
    {
        if (!Placeholder.Is(card.Value))
            return;

        // The appendix lets the history have any number of rows.
        Words cause = $"row C {card.Number} gives no {card.Label}.";
        if (card.Name == "History")
            reporter.Suspect(Header, card.Place, cause);
        else
            reporter.Report(Header, card.Place, cause);
    }
}
