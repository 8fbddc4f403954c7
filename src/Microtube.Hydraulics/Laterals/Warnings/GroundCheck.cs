using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Results;
using UnitsNet;

namespace Microtube.Hydraulics.Laterals;

/// <summary>Repeats the doubts about a map, and warns where errors in its ground could break a design.</summary>
internal static class GroundCheck
{
    /// <summary>The customary limit on flow variation.</summary>
    private const double UsualLimit = 0.1;

    /// <summary>A smaller change of flow is not worth a warning, however near the limit a design is.</summary>
    private const double LeastFlowError = 0.015;

    /// <summary>One height in twenty errs by more than so many standard deviations.</summary>
    private const double Deviations = 2;

    /// <summary>The error that is tried where no accuracy was given, in metres.</summary>
    private const double TriedError = 0.2;

    /// <summary>Our estimate of the rise or hollow that a cell can hide, as a share of its width.</summary>
    private const double HiddenInCell = 0.05;

    public static HydraulicWarning? FindDoubtfulMap(NetworkSolution solution) =>
        OneOf(DoubtsOf(solution, WarningKind.DoubtfulMap));

    public static HydraulicWarning? FindUncertain(NetworkSolution solution)
    {
        if (!IsMapped(solution))
        {
            return null;
        }

        HydraulicWarning?[] found = [FindInaccurate(solution), FindUnstated(solution), FindCoarse(solution)];
        return OneOf([.. DoubtsOf(solution, WarningKind.UncertainGround), .. found.OfType<HydraulicWarning>()]);
    }

    private static bool IsMapped(NetworkSolution solution) =>
        solution.Network.AllLaterals.Any(lateral => lateral.Layout.Route is not null);

    private static HydraulicWarning? OneOf(IEnumerable<HydraulicWarning> sameKind) =>
        HydraulicWarning.Merge(sameKind) is [var joined] ? joined : null;

    private static IEnumerable<HydraulicWarning> DoubtsOf(NetworkSolution solution, WarningKind kind)
    {
        if (!IsMapped(solution))
        {
            return [];
        }

        return solution
            .Network.AllLaterals.Select(lateral => lateral.Layout)
            .Concat(solution.Arms.Select(arm => arm.Layout))
            .SelectMany(pipe => pipe.Route?.Doubts ?? ValueList<MapDoubt>.Empty)
            .Where(doubt => doubt.Kind == kind)
            .Distinct()
            .Select(doubt => doubt.ToWarning());
    }

    private static HydraulicWarning? FindInaccurate(NetworkSolution solution)
    {
        if (FindWorst(solution, route => Deviations * route.Accuracy) is not { } worst)
        {
            return null;
        }

        return new(
            WarningKind.UncertainGround,
            $"The ground's accuracy is {Height(worst.Route.Accuracy!.Value)}, "
                + $"and an error of twice that {worst.Effect}.",
            $"Measure the ground more closely, or design for more pressure."
        );
    }

    private static HydraulicWarning? FindUnstated(NetworkSolution solution)
    {
        if (FindWorst(solution, route => route.Accuracy is null ? TriedError : null) is not { } worst)
        {
            return null;
        }

        return new(
            WarningKind.UncertainGround,
            $"The ground's accuracy was not given, and an error of {Height(TriedError)} {worst.Effect}.",
            $"Give the accuracy of its heights."
        );
    }

    private static HydraulicWarning? FindCoarse(NetworkSolution solution)
    {
        if (FindWorst(solution, route => HiddenInCell * route.Cell) is not { } worst)
        {
            return null;
        }

        double cell = worst.Route.Cell!.Value;
        return new(
            WarningKind.UncertainGround,
            $"The ground's cells are {Height(cell)} wide, much coarser than the rows, "
                + $"and a rise of {Height(HiddenInCell * cell)} within one {worst.Effect}.",
            $"Measure the ground more closely, or design for more pressure."
        );
    }

    private static IDescribed Height(double meters) => Say.Distance(meters, "#,0.###");

    /// <summary>
    /// The outlet whose flow an error of its height would change most, where one such change each way would take the
    /// design past the customary limit.
    /// </summary>
    private static Worst? FindWorst(NetworkSolution solution, Func<PipeRoute, double?> errorOn)
    {
        double spare = (UsualLimit - solution.VariationOverTarget.DecimalFractions) / 2;
        (double Loss, int Outlet, PipeRoute? Route) worst = (Math.Max(spare, LeastFlowError), 0, null);
        int firstOutlet = 0;
        foreach (LateralSolution line in solution.LateralSolutions)
        {
            Job.CheckCancelled();
            if (line.Lateral.Layout.Route is { } route && errorOn(route) is { } error)
            {
                foreach (int outlet in WeakestOutlets(line))
                {
                    double loss = FlowLostBy(error, line, outlet);
                    worst = loss > worst.Loss ? (loss, firstOutlet + outlet, route) : worst;
                }
            }

            firstOutlet += line.Lateral.EmitterCount;
        }

        if (worst.Route is null)
        {
            return null;
        }

        string where = solution.Network.NameOutlet(worst.Outlet);
        return new(worst.Route, $"would change the flow at {where} by {Say.Percent(worst.Loss, "F1")}");
    }

    /// <summary>Of emitters of one kind, the wet one that has the least pressure loses most.</summary>
    private static IEnumerable<int> WeakestOutlets(LateralSolution line)
    {
        IEnumerable<int> wet = Enumerable
            .Range(0, line.Lateral.EmitterCount)
            .Where(outlet => line.FlowsInCubicMetersPerSecond[outlet] > 0);
        if (line.Lateral.EmitterList is ListedEmitters || !wet.Any())
        {
            return wet;
        }

        return [wet.MinBy(outlet => line.PressuresInPascals[outlet])];
    }

    /// <summary>The share of its flow that an emitter would lose if it lay higher by some metres.</summary>
    private static double FlowLostBy(double rise, LateralSolution line, int outlet)
    {
        Emitter emitter = line.Lateral.Emitters[outlet];
        var bore = Length.FromMeters(line.Lateral.CompiledLine.Pipe.Bore(outlet));
        double FlowAt(double pascals) =>
            emitter
                .FlowAt(Pressure.FromPascals(Math.Clamp(pascals, 0, Physics.MaxPressure)), line.Fluid, bore)
                .CubicMetersPerSecond;

        double pressure = line.EmitterPressure(outlet);
        double flow = FlowAt(pressure);
        return flow > 0 ? 1 - (FlowAt(pressure - (line.Fluid.Weight * rise)) / flow) : 0;
    }

    private sealed record Worst(PipeRoute Route, string Effect);
}
