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
            Phrase message =
                $"No insertion loss was set, so this answer is too good: with the k of 0.4 to 1.3 that "
                + $"drippers have, the longest lateral is 13 to 25 % shorter. "
                + $"Set it with WithInsertionLoss, to MinorLoss.None if there is none.";
            yield return new(WarningKind.InsertionLossNotSet, message);
        }
    }
}
