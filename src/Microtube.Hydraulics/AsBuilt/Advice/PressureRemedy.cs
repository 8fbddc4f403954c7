using Microtube.Hydraulics.Laterals;
using UnitsNet;

namespace Microtube.Hydraulics.AsBuilt;

/// <summary>Inlet pressures that bring a line within its goal. Each is solved and checked before it is given.</summary>
internal static class PressureRemedy
{
    /// <summary>
    /// An end of the operating range is moved inward by this share, so that its printed figure will do too.
    /// </summary>
    private const double Inset = 0.005;

    /// <summary>
    /// A pressure that is further from the present one, by this factor either way, makes another design.
    /// </summary>
    private const double Farthest = 3;

    public static Pressure? ForDesignFlow(Network network, TrimGoal goal) =>
        AtDesignFlow(network, goal) is { } inlet ? Checked(network, inlet, goal) : null;

    public static Pressure? Instead(NetworkSolution present, TrimGoal goal)
    {
        double now = present.Raw.InletPressure;
        if (now <= 0)
        {
            return null;
        }

        Network network = present.Network;
        var query = new RangeQuery(goal.Variation, now / Farthest, Math.Min(now * Farthest, Physics.MaxPressure));
        var range = new OperatingRange<NetworkSolution>(network, query);
        if (!range.Exists)
        {
            return null;
        }

        double best = range.Bounds.Optimum;
        double lowest = Math.Min((range.Bounds.Minimum ?? query.Lowest) * (1 + Inset), best);
        double highest = Math.Max((range.Bounds.Maximum ?? query.Highest) * (1 - Inset), best);
        double? wanted = double.IsFinite(goal.FlowError) ? AtDesignFlow(network, goal) : now;
        return wanted is { } inlet ? Checked(network, Math.Clamp(inlet, lowest, highest), goal) : null;
    }

    private static double? AtDesignFlow(Network network, TrimGoal goal)
    {
        try
        {
            return MeanFlowSearch.Find(network, goal.MeanTarget).Raw.InletPressure;
        }
        catch (DesignException)
        {
            // Compensating drippers that give too little do so at any pressure.
            return null;
        }
    }

    private static Pressure? Checked(Network network, double inlet, TrimGoal goal)
    {
        NetworkSolution solution = network.SolveAt(inlet);
        return goal.IsMetBy(solution) && solution.PipePressures.IsSound ? Pressure.FromPascals(inlet) : null;
    }
}
