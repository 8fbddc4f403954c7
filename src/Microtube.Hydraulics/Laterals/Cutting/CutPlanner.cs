using Microtube.Hydraulics.Results;
using UnitsNet;

namespace Microtube.Hydraulics.Laterals;

/// <summary>Turns exact lengths into ones that can be cut, and solves the result at the design's inlet pressure.</summary>
internal static class CutPlanner
{
    /// <summary>Up to this many lengths every count is tried. Beyond it the counts are doubled and then bisected.</summary>
    private const int TriedOneByOne = 32;

    public static SizedTubes ToStep(SizedTubes exact, Length step)
    {
        double meters = Step(step);
        return Solve(
            exact,
            Array.ConvertAll(exact.Lengths, length =>
                LengthChooser.Steps(Math.Max(Math.Round(length / meters, MidpointRounding.AwayFromZero), 1), meters)
            )
        );
    }

    public static SizedTubes ToLengths(SizedTubes exact, int count, Length? step) =>
        Solve(exact, new LengthChooser(exact, Step(step)).Choose(Guard.Between(count, 1, int.MaxValue)));

    public static SizedTubes ToFewest(SizedTubes exact, Ratio maxFlowVariation, Length? step)
    {
        double limit = Guard.Proper(maxFlowVariation);
        var chooser = new LengthChooser(exact, Step(step));
        SizedTubes? Try(int count) =>
            Solve(exact, chooser.Choose(count)) is var plan && VariationCurve.Of(plan.Solution) <= limit ? plan : null;

        SizedTubes finest = step is { } grid ? ToStep(exact, grid) : Solve(exact, exact.Lengths);
        int most = finest.Lengths.Distinct().Count(),
            failed = 0,
            count = 1;
        SizedTubes? found;
        while ((found = Try(count)) is null && count < most)
        {
            (failed, count) = (count, Math.Min(count < TriedOneByOne ? count + 1 : 2 * count, most));
        }

        while (found is not null && count - failed > 1)
        {
            int middle = (failed + count) / 2;
            (failed, count, found) = Try(middle) is { } fewer ? (failed, middle, fewer) : (middle, count, found);
        }

        double least = VariationCurve.Of(finest.Solution);
        return found
            ?? (
                least <= limit
                    ? finest
                    : throw new DesignException(
                        Invariant(
                            $"No cut plan keeps flow variation to {limit * 100:G4} %; with every tube cut as closely as it can be, it is {UnitSet.Percent.Text(least)}. Use a finer step, or longer tubes."
                        )
                    )
            );
    }

    private static double Step(Length? step) =>
        step is { } given ? Guard.Between(given.Meters, 1e-6, 1e3, nameof(step), "m") : 0;

    private static SizedTubes Solve(SizedTubes exact, double[] lengths)
    {
        double inlet = exact.Solution.Raw.InletPressure;
        return exact with { Lengths = lengths, Solution = exact.Problem.Cut(lengths, inlet).SolveAt(inlet) };
    }
}
