using Microtube.Hydraulics.Results;

namespace Microtube.Hydraulics.Laterals;

/// <summary>
/// Warns where a search for a limit ran on a pipe whose insertion loss was never set. Such a search spends all the
/// margin that would otherwise hide the loss.
/// </summary>
internal static class InsertionLossCheck
{
    public static IEnumerable<HydraulicWarning> Find(Network network)
    {
        if (network.AllLaterals.Any(lateral => lateral.Layout.Data.GivenLoss is null))
        {
            Phrase what =
                $"No insertion loss was set on a lateral, so this answer is too good: with makers' k, "
                + $"from 0.01 for tape to 1.3 for drippers, the longest lateral is 1 to 33 % shorter.";
            Phrase advice = $"Set it with WithInsertionLoss, to MinorLoss.None if there is none.";
            yield return new(WarningKind.InsertionLossNotSet, what, advice);
        }
    }
}
