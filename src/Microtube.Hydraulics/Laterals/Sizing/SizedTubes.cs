using Microtube.Hydraulics.Numerics;
using Microtube.Hydraulics.Results;
using UnitsNet;

namespace Microtube.Hydraulics.Laterals;

/// <summary>
/// The exact lengths that solve a sizing problem, the lengths as cut, and the solution that they give.
/// </summary>
internal sealed record SizedTubes(SizingProblem Problem, double[] Exact, double[] Lengths, NetworkSolution Solution)
{
    /// <summary>A hair under 5 cm, so that a tube sized to just that length passes.</summary>
    private const double DoubtfullyShort = 0.05 * (1 - 1e-9);

    private const double DoubtfullyLong = 10;
    private const double DoubtfulFlowError = 0.1;

    public IReadOnlyList<Length> AsQuantities() =>
        new LazyList<Length>(Lengths.Length, outlet => Length.FromMeters(Lengths[outlet]));

    /// <summary>How far an outlet's flow is from the one it was sized for, either way, as a share of it.</summary>
    public double FlowError(int outlet) =>
        Math.Abs((Solution.FlowsInCubicMetersPerSecond[outlet] / Problem.Flows[outlet]) - 1);

    /// <summary>The solution's warnings, and what most often follows from a slipped unit.</summary>
    public IEnumerable<HydraulicWarning> Warnings() =>
        [
            .. Solution.Warnings,
            .. Doubt(
                outlet => Lengths[outlet] < DoubtfullyShort,
                $"shorter than {Say.TubeLength(DoubtfullyShort, "G2")}, "
                    + $"where a small error in the cut or the entrance loss is a large one in flow. "
                    + $"Use more pressure, less flow or wider tubing."
            ),
            .. Doubt(
                outlet => Lengths[outlet] > DoubtfullyLong,
                $"longer than {Say.Distance(DoubtfullyLong, "G2")}. Check the units, or use narrower tubing."
            ),
            .. Doubt(
                outlet => FlowError(outlet) > DoubtfulFlowError,
                $"more than 10 % off the flow wanted, as cut. Use more lengths or a finer step."
            ),
        ];

    /// <summary>One warning for all the outlets that a doubt applies to, or none.</summary>
    private HydraulicWarning[] Doubt(Func<int, bool> applies, Phrase text)
    {
        int[] outletNumbers = [.. Enumerable.Range(0, Lengths.Length).Where(applies).Select(outlet => outlet + 1)];
        if (outletNumbers.Length == 0)
        {
            return [];
        }

        string verb = outletNumbers.Length == 1 ? "is" : "are";
        Phrase message = $"{outletNumbers.Length:N0} of {Say.Count(Lengths.Length, "tube")} {verb} {text}";
        return [new(WarningKind.DoubtfulDesign, message, outletNumbers)];
    }
}
