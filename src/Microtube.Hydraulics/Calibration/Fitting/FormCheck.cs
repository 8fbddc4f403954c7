using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.Statistics;
using Microtube.Hydraulics.Results;

namespace Microtube.Hydraulics.Calibration;

/// <summary>Something that was varied from reading to reading, with its positive value in each.</summary>
internal sealed record Varied(string Name, double[] Values);

/// <summary>
/// Warns where the residuals show that a model has the wrong form: where they bend with something that was varied
/// (Ramsey's RESET test), or lie further from the curve than the readings' own scatter accounts for.
/// </summary>
internal static class FormCheck
{
    // A pattern must be both real and large enough to matter. The larger it is, the less proof it needs.
    private const double SmallPattern = 0.01;
    private const double ChanceOfSmall = 0.001;
    private const double LargePattern = 0.03;
    private const double ChanceOfLarge = 0.01;

    /// <summary>More scatter than a gauge and a catch explain.</summary>
    private const double WideScatter = 0.075;

    /// <summary>More scatter than tubes whose bores vary by 2 % explain.</summary>
    private const double WideScatterOfPieces = 0.12;

    private const string Misfit = "so the model's form does not suit them";

    private static readonly Phrase Advice = $"Try another form, fit a narrower range, or check the gauge's zero.";

    public static HydraulicWarning? OfBends(Leftover leftover, IEnumerable<Varied> variables)
    {
        foreach (Varied variable in variables)
        {
            Pattern bend = Bends(leftover, variable.Values).FirstOrDefault(Matters, Pattern.None);
            if (Matters(bend))
            {
                return Doubt(
                    $"The readings bend away from the fit with {variable.Name}, "
                        + $"by {Say.Percent(bend.Size, "F1")} rms, {Misfit}."
                );
            }
        }

        return null;
    }

    /// <param name="residuals">The relative residuals.</param>
    /// <param name="predicted">The predictions. Readings that share one are repeats.</param>
    /// <param name="coefficients">How many were fitted.</param>
    /// <param name="hasPieces">Whether repeats may share a piece, so that they do not show the whole scatter.</param>
    public static HydraulicWarning? OfScatter(
        Vector<double> residuals,
        double[] predicted,
        int coefficients,
        bool hasPieces
    )
    {
        double squares = residuals.DotProduct(residuals);
        ILookup<double, double> repeats = predicted.Zip(residuals).ToLookup(pair => pair.First, pair => pair.Second);
        if (repeats.Count < residuals.Count && !hasPieces)
        {
            double ofMeans = repeats.Sum(alike => alike.Count() * Math.Pow(alike.Average(), 2));
            var misfit = Pattern.Of(
                ofMeans,
                repeats.Count - coefficients,
                Math.Max(squares - ofMeans, 0),
                residuals.Count - repeats.Count,
                residuals.Count
            );
            return Matters(misfit)
                ? Doubt(
                    $"Repeated readings agree, and yet lie {Say.Percent(misfit.Size, "F1")} rms from the fit, {Misfit}."
                )
                : null;
        }

        double scatter = Math.Sqrt(squares / Math.Max(residuals.Count - coefficients, 1));
        if (scatter <= (hasPieces ? WideScatterOfPieces : WideScatter))
        {
            return null;
        }

        return Doubt(
            $"The readings scatter by {Say.Percent(scatter, "F0")} about the fit: "
                + $"either they are that rough, or the model's form does not suit them."
        );
    }

    private static IEnumerable<Pattern> Bends(Leftover leftover, double[] values)
    {
        Vector<double> logs = Vector<double>.Build.DenseOfArray(values).PointwiseLog();
        Vector<double> centred = logs - logs.Mean();
        if (centred.AbsoluteMaximum() < 1e-9)
        {
            yield break;
        }

        yield return leftover.PatternOf(centred, centred.PointwisePower(2));
        yield return leftover.PatternOf(centred, centred.PointwisePower(2), centred.PointwisePower(3));
    }

    private static bool Matters(Pattern pattern) =>
        (pattern.Size > SmallPattern && pattern.Chance < ChanceOfSmall)
        || (pattern.Size > LargePattern && pattern.Chance < ChanceOfLarge);

    private static HydraulicWarning Doubt(Phrase what) => new(WarningKind.DoubtfulFit, what, Advice);
}
