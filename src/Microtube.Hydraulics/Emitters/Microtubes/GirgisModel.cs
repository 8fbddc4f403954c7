namespace Microtube.Hydraulics.Emitters;

/// <summary>The coefficients of q = k p^a d^b L^c (d/D)^e, in L/h, bar, mm and m.</summary>
internal readonly record struct GirgisCoefficients(
    double Factor,
    double Pressure,
    double Diameter,
    double Length,
    double Ratio
)
{
    public override string ToString() =>
        Invariant($"q = {Factor:G6} p^{Pressure:G6} d^{Diameter:G6} L^{Length:G6} (d/D)^{Ratio:G6}");
}

[JsonConverter(typeof(HydraulicJsonConverter))]
internal sealed class GirgisModel(GirgisCoefficients coefficients)
    : PowerLawTubeModel(
        $"Girgis, {coefficients}",
        "Girgis 2005",
        coefficients == Published ? PublishedRanges : [ValidRange.Turbulent]
    )
{
    // As published.
    public const double Coefficient = 2.8;
    public const double PressureExponent = 0.62;
    public const double DiameterExponent = 2.54;
    public const double LengthExponent = -0.26;
    public const double RatioExponent = -0.5;

    private const double BarsPerPascal = 1e-5;

    private static readonly GirgisCoefficients Published = new(
        Coefficient,
        PressureExponent,
        DiameterExponent,
        LengthExponent,
        RatioExponent
    );

    private static readonly ValidRange[] PublishedRanges =
    [
        ValidRange.Turbulent,
        new(ModelVariable.InnerDiameter, 3.15e-3, 4.3e-3),
        new(ModelVariable.LateralDiameter, 13.35e-3, 18.2e-3),
    ];

    internal override ModelRecipe Recipe =>
        TubeKinds.Girgis.With(
            coefficients.Factor,
            coefficients.Pressure,
            coefficients.Diameter,
            coefficients.Length,
            coefficients.Ratio
        );

    internal override TubePowerLaw LawAt(TubeSite site)
    {
        double inSiUnits = coefficients.Factor * Physics.LiterPerHour * Math.Pow(BarsPerPascal, coefficients.Pressure);
        double boreTerm = Math.Pow(site.Bore * 1e3, coefficients.Diameter);
        return new(
            inSiUnits * boreTerm * RatioTerm(site.Bore, site.LateralBore),
            coefficients.Pressure,
            coefficients.Length
        );
    }

    private double RatioTerm(double bore, double lateralDiameter)
    {
        if (coefficients.Ratio == 0)
        {
            return 1;
        }

        if (double.IsNaN(lateralDiameter))
        {
            throw new ArgumentException(
                "The Girgis model depends on the lateral's bore, so lateralDiameter must be given.",
                nameof(lateralDiameter)
            );
        }

        return Math.Pow(bore / lateralDiameter, coefficients.Ratio);
    }
}
