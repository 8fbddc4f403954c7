using Microtube.Hydraulics.Fluids;

namespace Microtube.Hydraulics.Emitters;

/// <summary>p/(ρv²) = c Re^m (L/d)^n.</summary>
[JsonConverter(typeof(HydraulicJsonConverter))]
internal sealed class KatsurayamaModel(double coefficient, double reynoldsExponent, double lengthExponent)
    : PowerLawTubeModel(
        Invariant($"Katsurayama, p/(ρv²) = {coefficient:G6} Re^{reynoldsExponent:G6} (L/d)^{lengthExponent:G6}"),
        "Katsurayama et al., dimensional analysis",
        (coefficient, reynoldsExponent, lengthExponent) is (Coefficient, ReynoldsExponent, LengthExponent)
            ? PublishedRanges
            : [ValidRange.Laminar]
    )
{
    // As published.
    public const double Coefficient = 14.8365;
    public const double ReynoldsExponent = -0.7906;
    public const double LengthExponent = 0.9408;

    private static readonly ValidRange[] PublishedRanges =
    [
        ValidRange.Laminar,
        new(ModelVariable.TubeLength, 0.3, 1.5),
        new(ModelVariable.InnerDiameter, 0.796e-3, 1.11e-3),
        new(ModelVariable.Flow, 3.545e-8, 1.539e-6),
        new(ModelVariable.Viscosity, 8.540e-4, 9.518e-4),
    ];

    internal override ModelRecipe Recipe => TubeKinds.Katsurayama.With(coefficient, reynoldsExponent, lengthExponent);

    private protected override bool FollowsReynolds => true;

    // ρv² is twice the unit pressure p₁ times Re², so p = 2 p₁ c Re^(2 + m) (L/d)^n.
    internal override TubePowerLaw LawAt(TubeSite site)
    {
        Conduit tube = site.Conduit;
        double pressureExponent = 1 / (2 + reynoldsExponent);
        double perPascal = Math.Pow(site.Bore, lengthExponent) / (2 * tube.UnitPressure * coefficient);
        double factor = tube.UnitFlow * Math.Pow(perPascal, pressureExponent);
        return new(factor, pressureExponent, -lengthExponent * pressureExponent);
    }
}
