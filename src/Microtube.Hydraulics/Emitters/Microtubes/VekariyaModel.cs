namespace Microtube.Hydraulics.Emitters;

/// <summary>Q = √(20 d⁵ g H / L).</summary>
[JsonConverter(typeof(HydraulicJsonConverter))]
internal sealed class VekariyaModel()
    : PowerLawTubeModel(
        "Vekariya",
        "Vekariya et al. 2010",
        [new(ModelVariable.InnerDiameter, 1.2e-3, 2e-3), ValidRange.Reynolds(0, double.PositiveInfinity)]
    )
{
    internal override ModelRecipe Recipe => TubeKinds.Vekariya.With();

    internal override TubePowerLaw LawAt(TubeSite site) =>
        new(Math.Sqrt(20 * Math.Pow(site.Bore, 5) / site.Fluid.Rho), PressureExponent: 0.5, LengthExponent: -0.5);
}
