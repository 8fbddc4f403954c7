using Microtube.Hydraulics.Emitters;
using UnitsNet;

namespace Microtube.Hydraulics.Calibration;

/// <summary>The true bore of a coil and its entrance loss, by the energy balance.</summary>
[JsonConverter(typeof(HydraulicJsonConverter))]
public sealed class BoreFit : FitResult<MicrotubeModel>
{
    internal BoreFit(Regressed regressed, IEnumerable<ValidRange> validity)
        : base("Bore and entrance loss", regressed, MicrotubeModel.EnergyBalance(regressed.Values[1]), validity) =>
        Tubing = new(Length.FromMillimeters(regressed.Values[0]), Model);

    /// <summary>The calibrated tubing, ready for sizing.</summary>
    public Tubing Tubing { get; }

    /// <summary>The bore. Its standard error is that of the coefficient "innerDiameter".</summary>
    public Length InnerDiameter => Tubing.InnerDiameter;

    /// <summary>The entrance loss k. Its standard error is that of the coefficient "entranceLoss".</summary>
    public double EntranceLoss => Regressed.Estimates[1].Value;

    /// <summary>
    /// How much the gauge read high, or zero where that was not fitted. Its standard error is that of the coefficient
    /// "gaugeOffset".
    /// </summary>
    public Pressure GaugeOffset => Pressure.FromKilopascals(Regressed.Values.ElementAtOrDefault(2));
}
