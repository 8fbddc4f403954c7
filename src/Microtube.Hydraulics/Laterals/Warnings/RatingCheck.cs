using Microtube.Hydraulics.Numerics;
using Microtube.Hydraulics.Results;
using Microtube.Hydraulics.Solving;

namespace Microtube.Hydraulics.Laterals;

/// <summary>Warns where the pressure in a pipe is above its rating.</summary>
internal static class RatingCheck
{
    private const double Rounding = 1e-9;

    public static HydraulicWarning? Find(NetworkSolution solution)
    {
        List<Phrase> excesses = [];
        if (solution.Network.AllLaterals.Any(lateral => lateral.Layout.Data.Rating is not null))
        {
            Note(excesses, "a lateral", solution.LateralSolutions.Select(line => (line.Lateral.Layout, line.Raw)));
        }

        foreach (IGrouping<string, SolvedPipe> alike in solution.Arms.GroupBy(arm => arm.Role))
        {
            Note(excesses, alike.Key, alike.Select(arm => (arm.Layout, arm.Raw)));
        }

        if (excesses.Count == 0)
        {
            return null;
        }

        int[] outlets = SolvedEmitter.NumbersOf(solution, outlet =>
            IsOver(outlet.PipePressure, outlet.Line.Lateral.Layout)
        );
        return new(WarningKind.AbovePressureRating, Phrase.Join(" ", excesses), outlets);
    }

    private static bool IsOver(double pressure, PipeLayout layout) => pressure > layout.Data.Rating * (1 + Rounding);

    /// <summary>Tells of the pipe that is furthest over its rating, if any is.</summary>
    private static void Note(
        List<Phrase> excesses,
        string role,
        IEnumerable<(PipeLayout Layout, RawSolution Raw)> pipes
    )
    {
        (double Pressure, double Rating) worst = default;
        foreach ((PipeLayout layout, RawSolution raw) in pipes)
        {
            double greatest = Math.Max(raw.InletPressure, Spans.BoundsOf(raw.Pressures.Span).Greatest);
            if (IsOver(greatest, layout) && greatest - layout.Data.Rating > worst.Pressure - worst.Rating)
            {
                worst = (greatest, layout.Data.Rating.GetValueOrDefault());
            }
        }

        if (worst.Rating > 0)
        {
            excesses.Add(
                $"The pressure in {role} reaches {Say.Pressure(worst.Pressure)}, "
                    + $"over its rating of {Say.Pressure(worst.Rating)}."
            );
        }
    }
}
