using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Results;

namespace Microtube.Hydraulics.Laterals;

/// <summary>
/// Warns of compensating drippers that are outside their range of pressure. They can all be short of their flow alike,
/// which no index of uniformity shows.
/// </summary>
internal static class CompensationCheck
{
    /// <summary>
    /// A dripper that is short of its flow by less than this share is at its least pressure, but for rounding.
    /// </summary>
    private const double Rounding = 1e-4;

    public static HydraulicWarning? FindAboveRange(NetworkSolution solution)
    {
        if (
            !solution.Network.HasAny(emitter =>
                emitter is CompensatingEmitter { MaximumPressure: < double.PositiveInfinity }
            )
        )
        {
            return null;
        }

        static double Highest(SolvedEmitter outlet) =>
            (outlet.Emitter as CompensatingEmitter)?.MaximumPressure ?? double.PositiveInfinity;
        SolvedEmitter[] over =
        [
            .. SolvedEmitter.AllOf(solution).Where(outlet => outlet.EmitterPressure > Highest(outlet) * (1 + Rounding)),
        ];
        if (over.Length == 0)
        {
            return null;
        }

        int[] outlets = Array.ConvertAll(over, outlet => outlet.Number);
        SolvedEmitter worst = over.MaxBy(outlet => outlet.EmitterPressure - Highest(outlet));
        Phrase what =
            $"The pressure at {solution.Network.NameOutlets(outlets)} reaches {Say.Pressure(worst.EmitterPressure)}, "
            + $"over the {Say.Pressure(Highest(worst))} up to which the drippers compensate, "
            + $"though their flow is taken to hold.";
        Phrase advice = $"Lower the pressure, as with a regulator.";
        return new(WarningKind.NotCompensating, what, advice, outlets);
    }

    public static HydraulicWarning? Find(NetworkSolution solution)
    {
        if (!solution.Network.HasAny(emitter => emitter is CompensatingEmitter))
        {
            return null;
        }

        List<int> numbers = [];
        var pressures = new Extent();
        var minimums = new Extent();
        var shares = new Extent();
        foreach (SolvedEmitter outlet in SolvedEmitter.AllOf(solution))
        {
            if (
                outlet.IsWet
                && outlet.Emitter is CompensatingEmitter dripper
                && outlet.Flow < dripper.LeastRegulatedFlow * (1 - Rounding)
            )
            {
                numbers.Add(outlet.Number);
                pressures.Add(outlet.EmitterPressure);
                minimums.Add(dripper.MinimumPressure);
                shares.Add(outlet.Flow / dripper.RatedFlow);
            }
        }

        if (numbers.Count == 0)
        {
            return null;
        }

        int[] outlets = [.. numbers];
        string all = outlets.Length > 1 && outlets.Length == solution.Network.OutletCount ? "all " : "";
        Phrase what =
            $"Compensation fails at {all}{Say.Count(outlets.Length, "dripper")} "
            + $"({solution.Network.NameOutlets(outlets)}): "
            + $"the pressure is {pressures.In(units => units.Pressure)}, "
            + $"under the {minimums.In(units => units.Pressure)} needed, "
            + $"and the flow is {shares.In(_ => UnitSet.WholePercent)} of that rated.";
        Phrase advice = $"Raise the pressure, or use drippers that need less.";
        return new(WarningKind.NotCompensating, what, advice, outlets);
    }
}
