using Microtube.Hydraulics.Results;

namespace Microtube.Hydraulics.Laterals;

/// <summary>A pump that takes all that its panel gives in some sun, with no limit on its speed.</summary>
/// <param name="Pump">How the pump runs on any given power.</param>
/// <param name="Panel">The panel.</param>
/// <param name="Irradiance">The sun on it, in W/m².</param>
internal sealed record SolarDrive(PoweredPump Pump, SolarPanel Panel, double Irradiance)
{
    /// <summary>A rise of less than this share of the head is not worth telling.</summary>
    private const double HarmlessRise = 0.01;

    public double Watts => Panel.WattsIn(Irradiance);

    /// <summary>By the affinity laws, speed goes with the cube root of power.</summary>
    private double Scale => Math.Cbrt(Watts);

    public double SpeedAt(double flow) => Watts > 0 ? Scale * Pump.SpeedAt(flow / Scale) : 0;

    public double HeadAt(double flow)
    {
        double scale = Scale;
        return scale > 0 ? scale * scale * Pump.HeadAt(flow / scale) : 0;
    }

    public IEnumerable<HydraulicWarning> WarningsAt(double flow)
    {
        double head = HeadAt(flow);
        double unlevelled = Pump.Curve.Head(flow, SpeedAt(flow));
        if (head - unlevelled > HarmlessRise * Math.Abs(head))
        {
            Phrase what =
                $"On its panel the pump's head rises with flow, as its power falls, "
                + $"and is taken as {Say.Distance(head)} where it has {Say.Distance(unlevelled)}.";
            yield return new(WarningKind.PumpCurveLevelled, what, $"Run it at more flow, or check its power curve.");
        }
    }

    public override string ToString() => Invariant($"{Panel}, in a sun of {Irradiance:G4} W/m²");
}
