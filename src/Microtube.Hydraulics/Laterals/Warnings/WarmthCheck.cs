using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Results;

namespace Microtube.Hydraulics.Laterals;

/// <summary>Warns where the water's temperature is beyond what is known.</summary>
internal static class WarmthCheck
{
    public static HydraulicWarning? FindTooWarm(NetworkSolution solution)
    {
        if (solution.Heating.IsNone)
        {
            return null;
        }

        int[] outlets = SolvedEmitter.NumbersOf(solution, outlet =>
            outlet.IsWet && outlet.Fluid.Celsius > Water.WarmestCelsius
        );
        if (outlets.Length == 0)
        {
            return null;
        }

        IDescribed warmest = Say.In(units => units.Celsius.Text(Water.WarmestCelsius));
        Phrase what =
            $"The water is over {warmest} at {solution.Network.NameOutlets(outlets)}, "
            + $"which is beyond the formula for its viscosity.";
        Phrase advice = $"Shade or bury the pipe, or water at a cooler hour.";
        return new(WarningKind.OutsideModelRange, what, advice, outlets);
    }

    public static HydraulicWarning? FindUnmeasured(NetworkSolution solution)
    {
        if (solution.Heating is not MeasuredHeating measured)
        {
            return null;
        }

        double reach = measured.Reach * (1 + 1e-9);
        int[] outlets = SolvedEmitter.NumbersOf(solution, outlet =>
            outlet.Line.Lateral.Layout.Distances[outlet.Index] > reach
        );
        if (outlets.Length == 0)
        {
            return null;
        }

        Phrase what =
            $"Temperatures were measured as far as {Say.Distance(measured.Reach)}, "
            + $"and the last is taken for {solution.Network.NameOutlets(outlets)}.";
        Phrase advice = $"Measure as far as the last outlet.";
        return new(WarningKind.OutsideModelRange, what, advice, outlets);
    }
}
