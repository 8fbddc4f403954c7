namespace Microtube.Hydraulics.Emitters;

/// <summary>q = Factor · p^PressureExponent · L^LengthExponent, in SI units.</summary>
internal readonly record struct TubePowerLaw(double Factor, double PressureExponent, double LengthExponent)
{
    public double FlowAtOnePascal(double length) => Factor * Math.Pow(length, LengthExponent);
}

/// <summary>An empirical model that, at a given site, is a power law in pressure and length.</summary>
internal abstract class PowerLawTubeModel(string name, string source, IEnumerable<ValidRange> validity)
    : PublishedTubeModel(name, source, validity)
{
    /// <summary>Whether it is a law in the Reynolds number, and so depends on viscosity.</summary>
    private protected virtual bool FollowsReynolds => false;

    internal abstract TubePowerLaw LawAt(TubeSite site);

    internal sealed override double PressureFor(TubeSite site, double flow, double length)
    {
        TubePowerLaw law = LawAt(site);
        return Math.Pow(flow / law.FlowAtOnePascal(length), 1 / law.PressureExponent);
    }

    internal sealed override double LengthFor(TubeSite site, double flow, double pressure)
    {
        TubePowerLaw law = LawAt(site);
        double flowOfOneMeter = law.Factor * Math.Pow(pressure, law.PressureExponent);
        return Math.Pow(flow / flowOfOneMeter, 1 / law.LengthExponent);
    }

    internal override OutletLaw Compile(TubeSite site, double length)
    {
        TubePowerLaw law = LawAt(site);
        return new(
            FollowsReynolds ? PowerLawFormula.InReynolds : PowerLawFormula.LawFor(law.PressureExponent),
            PressureScale: 1,
            Shape: law.PressureExponent,
            FlowScale: law.FlowAtOnePascal(length)
        );
    }
}
