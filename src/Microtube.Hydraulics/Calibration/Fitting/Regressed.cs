using Microtube.Hydraulics.Results;

namespace Microtube.Hydraulics.Calibration;

/// <summary>What a regression found. Observed and predicted values are in SI units.</summary>
internal sealed record Regressed(
    FittedQuantity Measured,
    Estimate[] Estimates,
    double[] Observed,
    double[] Predicted,
    HydraulicWarning[] Warnings
)
{
    public double[] Values => Array.ConvertAll(Estimates, estimate => estimate.Value);
}
