using MathNet.Numerics.LinearAlgebra;
using Microtube.Hydraulics.Results;

namespace Microtube.Hydraulics.Calibration;

/// <summary>The reasons to doubt a fit.</summary>
internal sealed class FitDoubts(Regression regression, Minimum minimum, Estimate[] estimates)
{
    /// <summary>A reading is far from the fit beyond this factor, either way.</summary>
    private const double FarFactor = 1.25;

    public IEnumerable<HydraulicWarning> All()
    {
        if (minimum.Freedom == 0)
        {
            return
            [
                Doubt(
                    $"There are only as many readings as coefficients, "
                        + $"so nothing checks the fit and it has no standard errors.",
                    $"Take more readings."
                ),
            ];
        }

        HydraulicWarning? far = FarReading();
        HydraulicWarning?[] doubts = [Loose(), far, TooFewPieces(), .. Misfits(hasFarReading: far is not null)];
        return doubts.OfType<HydraulicWarning>();
    }

    private static HydraulicWarning Doubt(Phrase what, Phrase advice) => new(WarningKind.DoubtfulFit, what, advice);

    private HydraulicWarning? Loose()
    {
        Phrase[] loose = [.. estimates.Where(each => each.IsPoorlyFixed).Select(each => Phrase.Of($"{each}"))];
        if (loose.Length == 0)
        {
            return null;
        }

        return Doubt(
            $"The readings fix {Say.Count(loose.Length, "coefficient")} poorly: {Phrase.Join(", ", loose)}.",
            $"Take readings over a wider range, or hold a coefficient."
        );
    }

    /// <summary>A slipped decimal point or unit in one row would otherwise move the answer in silence.</summary>
    private HydraulicWarning? FarReading()
    {
        int worst = minimum.Residuals.AbsoluteMaximumIndex();
        double factor = regression.Observed[worst] / minimum.Predicted[worst];
        if (Math.Abs(Math.Log(factor)) <= Math.Log(FarFactor))
        {
            return null;
        }

        int number = regression.ReadingNumbers?[worst] ?? worst + 1;
        return Doubt(
            $"Reading {number} is {factor:G3} times what the fit predicts.",
            $"Check it, or whether the model suits the readings."
        );
    }

    private HydraulicWarning? TooFewPieces()
    {
        if (minimum.Pieces is not { } pieces || minimum.Freedom > minimum.WithinPieces.Freedom)
        {
            return null;
        }

        return Doubt(
            $"The readings are of {Say.Count(pieces.Count, "tube")}, which cannot show how tubes differ, "
                + $"so the intervals hold for no other.",
            $"Test more tubes, or say with WithTubeName that there were more."
        );
    }

    private HydraulicWarning?[] Misfits(bool hasFarReading)
    {
        Vector<double> scales = Vector<double>.Build.Dense(minimum.Residuals.Count, reading =>
            regression.IsAbsolute ? 1 / regression.Observed[reading] : 1
        );
        Vector<double> residuals = minimum.Residuals.PointwiseMultiply(scales);
        Matrix<double> jacobian = minimum.Jacobian.MapIndexed((reading, _, slope) => slope * scales[reading]);

        // Differences between tubes would pass for bends, so where tubes have readings to spare they are set aside.
        Leftover leftover = Leftover.Of(residuals, jacobian, minimum.WithinPieces.Freedom > 1 ? minimum.Pieces : null);
        GaugeCheck? gauge = regression.Gauge?.Invoke(minimum.Values);
        HydraulicWarning? offset = gauge?.Find(leftover);
        if (offset is not null)
        {
            leftover = leftover.After(gauge!.Effect);
        }

        HydraulicWarning? form = FormCheck.OfBends(
            leftover,
            [.. regression.Variables, new(regression.Measured.InWords(), minimum.Predicted)]
        );
        if (form is null && offset is null && !hasFarReading)
        {
            form = FormCheck.OfScatter(residuals, minimum.Predicted, jacobian.ColumnCount, minimum.Pieces is not null);
        }

        return [offset, form];
    }
}
