namespace Microtube.Hydraulics.AsBuilt;

/// <summary>Fits a hypothesis's levels and the sizes of its faults, which stay where they are.</summary>
internal static class GaussNewton
{
    private const int MostSteps = 30;
    private const int MostHalvings = 8;

    /// <summary>A fall in χ² that is not worth a step: a twentieth of a standard error.</summary>
    private const double Settled = 0.0025;

    /// <summary>The step of a derivative, as a share of a value's range.</summary>
    private const double Nudge = 1e-4;

    /// <summary>No level is fitted at more than e to this power times the design's, or as much less.</summary>
    private const double FarthestLevel = 3;

    public static BestFit Fit(LineModel model, Trial start)
    {
        Trial trial = start;
        for (int step = 1; ; step++)
        {
            double[]?[] columns = [.. trial.Hypothesis.Values.Select((_, value) => Column(model, trial, value))];
            Trial? better = step < MostSteps ? Improve(model, trial, columns) : null;
            if (better is null || trial.Misfit - better.Misfit < Settled)
            {
                return new(better ?? trial, columns);
            }

            trial = better;
        }
    }

    private static Trial? Improve(LineModel model, Trial trial, double[]?[] columns)
    {
        Hypothesis current = trial.Hypothesis;
        double[] free = new Basis(columns).Coefficients(trial.Misses);
        bool IsStuck(int value) =>
            Bounded(current, value, current.Values[value] + free[value]) == current.Values[value];

        var movable = new Basis([.. columns.Select((column, value) => IsStuck(value) ? null : column)]);
        if (movable.Explained(trial.Misses) < Settled)
        {
            return null;
        }

        double[] changes = movable.Coefficients(trial.Misses);
        for (int halving = 0; halving < MostHalvings; halving++)
        {
            double share = Math.ScaleB(1, -halving);
            double[] values =
            [
                .. current.Values.Select((old, value) => Bounded(current, value, old + (share * changes[value]))),
            ];
            if (model.Try(current with { Values = values }) is { } next && next.Misfit < trial.Misfit)
            {
                return next;
            }
        }

        return null;
    }

    private static double Bounded(Hypothesis hypothesis, int value, double wanted) =>
        value < Hypothesis.Levels
            ? Math.Clamp(wanted, -FarthestLevel, FarthestLevel)
            : Math.Clamp(wanted, 0, hypothesis.Sites[value - Hypothesis.Levels].LargestSize);

    private static double[]? Column(LineModel model, Trial trial, int value)
    {
        if (!model.IsFitted(value))
        {
            return null;
        }

        Hypothesis current = trial.Hypothesis;
        double old = current.Values[value];
        double range =
            value < Hypothesis.Levels ? 1 : old + current.Sites[value - Hypothesis.Levels].FullSizeIn(model.Design);
        double step = Nudge * range;
        if (Bounded(current, value, old + step) < old + step)
        {
            step = -step;
        }

        // At the edge of what can be built, a value stays where it is.
        double[] nudged = model.Try(current.WithValue(value, old + step))?.Misses ?? trial.Misses;
        return [.. trial.Misses.Zip(nudged, (before, after) => (before - after) / step)];
    }
}
