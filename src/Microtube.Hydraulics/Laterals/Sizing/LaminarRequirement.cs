using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Results;

namespace Microtube.Hydraulics.Laterals;

/// <summary>Refuses a design in which a tube's flow is not laminar.</summary>
internal static class LaminarRequirement
{
    /// <param name="network">The pipes.</param>
    /// <param name="places">Where the tubes sit.</param>
    /// <param name="flows">Their flows.</param>
    /// <param name="lengths">Their lengths, or null before those are known, when any coil is taken to be wound.</param>
    public static void Check(Network network, TubePlaces places, ReadOnlySpan<double> flows, double[]? lengths)
    {
        int first = -1;
        double mostFlow = double.PositiveInfinity;
        double leastBore = 0;
        for (int outlet = 0; outlet < flows.Length; outlet++)
        {
            TubeSite site = places[outlet].Site;
            double allowed = site.LaminarLimit(lengths?[outlet] ?? double.MaxValue) * site.Conduit.UnitFlow;
            mostFlow = Math.Min(mostFlow, allowed);
            leastBore = Math.Max(leastBore, site.Bore * flows[outlet] / allowed);
            first = first < 0 && flows[outlet] > allowed ? outlet : first;
        }

        if (first < 0)
        {
            return;
        }

        TubeSite failing = places[first].Site;
        Phrase message =
            $"Flow in the tube at {network.NameOutlet(first)} would not be laminar: "
            + $"Re is {failing.Conduit.Reynolds(flows[first]):F0}, "
            + $"above {failing.LaminarLimit(lengths?[first] ?? double.MaxValue):F0}. "
            + $"Keep the flow to {Say.In(units => units.Flow.AtMost(mostFlow, decimals: 3))}, "
            + $"or use a bore of {Say.In(units => units.Bore.AtLeast(leastBore, units.Bore.Decimals))} or more.";
        throw new DesignException(message, first + 1);
    }
}
