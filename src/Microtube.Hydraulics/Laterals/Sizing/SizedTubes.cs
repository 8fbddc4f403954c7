using Microtube.Hydraulics.Numerics;
using Microtube.Hydraulics.Results;
using UnitsNet;

namespace Microtube.Hydraulics.Laterals;

/// <summary>The exact lengths that solve a sizing problem, the lengths as cut, and the solution that those give.</summary>
internal sealed record SizedTubes(SizingProblem Problem, double[] Exact, double[] Lengths, NetworkSolution Solution)
{
    public IReadOnlyList<Length> AsQuantities() =>
        new LazyList<Length>(Lengths.Length, i => Length.FromMeters(Lengths[i]));

    /// <summary>How far an outlet's flow is from the one it was sized for, either way, as a share of it.</summary>
    public double FlowError(int outlet) =>
        Math.Abs((Solution.FlowsInCubicMetersPerSecond[outlet] / Problem.Flows[outlet]) - 1);

    /// <summary>The solution's warnings, and what most often follows from a slipped unit.</summary>
    public IEnumerable<HydraulicWarning> Warnings() =>
        [
            .. Solution.Warnings,
            .. Doubt(
                i => Lengths[i] < 0.05 * (1 - 1e-9),
                "are shorter than 5 cm, where a small error in the cut or the entrance loss is a large one in flow. Use more pressure, less flow or wider tubing."
            ),
            .. Doubt(i => Lengths[i] > 10, "are longer than 10 m. Check the units, or use narrower tubing."),
            .. Doubt(
                i => FlowError(i) > 0.1,
                "miss their flow by more than 10 % as cut. Use more lengths or a finer step."
            ),
        ];

    private HydraulicWarning[] Doubt(Func<int, bool> applies, string text) =>
        Enumerable.Range(1, Lengths.Length).Where(number => applies(number - 1)).ToArray() is { Length: > 0 } outlets
            ?
            [
                new(
                    WarningKind.DoubtfulDesign,
                    Invariant($"{outlets.Length:N0} of {Lengths.Length:N0} tubes {text}"),
                    outlets
                ),
            ]
            : [];
}
