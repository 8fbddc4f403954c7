using Microtube.Hydraulics.Fluids;

namespace Microtube.Hydraulics.Emitters;

/// <summary>The four empirical models are, at a given site, all q = K p^x L^y in SI units.</summary>
internal abstract class PowerLawTubeModel(string name, string source, IEnumerable<ValidRange> validity)
    : PublishedTubeModel(name, source, validity)
{
    internal abstract (double K, double X, double Y) LawAt(TubeSite site);

    internal sealed override double PressureFor(TubeSite site, double flow, double length)
    {
        (double k, double x, double y) = LawAt(site);
        return Math.Pow(flow / (k * Math.Pow(length, y)), 1 / x);
    }

    internal sealed override double LengthFor(TubeSite site, double flow, double pressure)
    {
        (double k, double x, double y) = LawAt(site);
        return Math.Pow(flow / (k * Math.Pow(pressure, x)), 1 / y);
    }

    internal override OutletLaw Compile(TubeSite site, double length)
    {
        (double k, double x, double y) = LawAt(site);
        return new(PowerLawFormula.LawFor(x), 1, x, k * Math.Pow(length, y));
    }
}

internal sealed class KatsurayamaModel(double c, double m, double n)
    : PowerLawTubeModel(
        Invariant($"Katsurayama, p/(ρv²) = {c:G6} Re^{m:G6} (L/d)^{n:G6}"),
        "Katsurayama et al., dimensional analysis",
        (c, m, n) == (C, M, N) ? Published : [ValidRange.Laminar]
    )
{
    public const double C = 14.8365;
    public const double M = -0.7906;
    public const double N = 0.9408;

    private static readonly ValidRange[] Published =
    [
        ValidRange.Laminar,
        new(ModelVariable.TubeLength, 0.3, 1.5),
        new(ModelVariable.InnerDiameter, 0.796e-3, 1.11e-3),
        new(ModelVariable.Flow, 3.545e-8, 1.539e-6),
        new(ModelVariable.Viscosity, 8.540e-4, 9.518e-4),
    ];

    // ρv² is twice the unit pressure times Re², so p = 2 p₁ c Re^(2 + m) (L/d)^n.
    internal override (double K, double X, double Y) LawAt(TubeSite site)
    {
        Conduit tube = site.Conduit;
        double x = 1 / (2 + m);
        return (tube.UnitFlow * Math.Pow(Math.Pow(site.Bore, n) / (2 * tube.UnitPressure * c), x), x, -n * x);
    }
}

internal sealed class VekariyaModel()
    : PowerLawTubeModel(
        "Vekariya",
        "Vekariya et al. 2010",
        [new(ModelVariable.InnerDiameter, 1.2e-3, 2e-3), ValidRange.Reynolds(0, double.PositiveInfinity)]
    )
{
    internal override (double K, double X, double Y) LawAt(TubeSite site) =>
        (Math.Sqrt(20 * Math.Pow(site.Bore, 5) / site.Fluid.Rho), 0.5, -0.5);
}

internal sealed class GirgisModel(double k, double a, double b, double c, double e)
    : PowerLawTubeModel(
        Invariant($"Girgis, q = {k:G6} p^{a:G6} d^{b:G6} L^{c:G6} (d/D)^{e:G6}"),
        "Girgis 2005",
        (k, a, b, c, e) == (K, A, B, C, E) ? Published : [ValidRange.Turbulent]
    )
{
    public const double K = 2.8;
    public const double A = 0.62;
    public const double B = 2.54;
    public const double C = -0.26;
    public const double E = -0.5;

    private static readonly ValidRange[] Published =
    [
        ValidRange.Turbulent,
        new(ModelVariable.InnerDiameter, 3.15e-3, 4.3e-3),
        new(ModelVariable.LateralDiameter, 13.35e-3, 18.2e-3),
    ];

    internal override (double K, double X, double Y) LawAt(TubeSite site) =>
        (
            k
                * Physics.LiterPerHour
                * Math.Pow(1e-5, a)
                * Math.Pow(site.Bore * 1e3, b)
                * RatioTerm(site.Bore, site.LateralBore),
            a,
            c
        );

    private double RatioTerm(double bore, double lateralDiameter) =>
        e == 0 ? 1
        : double.IsNaN(lateralDiameter)
            ? throw new ArgumentException(
                "The Girgis model depends on the lateral's bore, so lateralDiameter must be given.",
                nameof(lateralDiameter)
            )
        : Math.Pow(bore / lateralDiameter, e);
}

/// <summary>One row with a bore of zero stands for one set of coefficients at every bore.</summary>
internal sealed class VermeirenJoblingModel((double Bore, VermeirenJoblingCoefficients Gamma)[] rows)
    : PowerLawTubeModel(
        rows[0].Bore == 0 ? $"Vermeiren & Jobling, {rows[0].Gamma}" : "Vermeiren & Jobling, table by bore",
        "Vermeiren & Jobling 1980",
        rows[0].Bore == 0
            ? [ValidRange.Laminar]
            : [ValidRange.Laminar, new(ModelVariable.InnerDiameter, rows[0].Bore, rows[^1].Bore)]
    )
{
    internal override (double K, double X, double Y) LawAt(TubeSite site)
    {
        int above = 0;
        while (above < rows.Length - 1 && rows[above].Bore < site.Bore)
        {
            above++;
        }

        (double lowBore, VermeirenJoblingCoefficients low) = rows[Math.Max(above - 1, 0)];
        (double highBore, VermeirenJoblingCoefficients high) = rows[above];
        double t = above == 0 ? 0 : Math.Min((site.Bore - lowBore) / (highBore - lowBore), 1);
        double x = double.Lerp(low.HeadExponent, high.HeadExponent, t);
        double boreTerm = Math.Pow(site.Bore * 1e3, double.Lerp(low.DiameterExponent, high.DiameterExponent, t));
        return (
            double.Lerp(low.Coefficient, high.Coefficient, t)
                * Physics.LiterPerHour
                * Math.Pow(site.Fluid.Weight, -x)
                * boreTerm,
            x,
            double.Lerp(low.LengthExponent, high.LengthExponent, t)
        );
    }

    // The exponent may change with the bore, so tubes whose bores vary need the law that takes any exponent.
    internal override OutletLaw Compile(TubeSite site, double length) =>
        base.Compile(site, length) with
        {
            Law = PowerLawFormula.LawFor(double.NaN),
        };
}
