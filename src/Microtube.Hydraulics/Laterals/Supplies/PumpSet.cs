using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Results;

namespace Microtube.Hydraulics.Laterals;

/// <summary>Several pumps that work as one, over one lift.</summary>
internal abstract record PumpSet(ValueList<PumpSource> Pumps) : PumpingSource
{
    public const int MostPumps = 20;

    public abstract PumpArrangement Arrangement { get; }

    public override string Noun => $"a set of pumps {Joined}";

    private string Joined => Arrangement == PumpArrangement.Series ? "in series" : "in parallel";

    /// <summary>The flow through each pump, while all together give one.</summary>
    public abstract double[] Shares(double flow);

    public override PumpingSource AtSpeed(double speed) =>
        this with
        {
            Pumps = new([.. Pumps.Select(pump => pump with { Speed = speed })]),
        };

    public override double? Watts(double flow, Fluid fluid)
    {
        if (Pumps.Any(pump => pump.Draw is null))
        {
            return null;
        }

        return IsOff ? 0 : Pumps.Zip(Shares(flow), (pump, share) => pump.Watts(share, fluid)).Sum();
    }

    public override IEnumerable<HydraulicWarning> WarningsAt(double flow, Fluid fluid)
    {
        double[] shares = Shares(flow);
        foreach ((int index, PumpSource pump) in Pumps.Index().Where(each => !each.Item.IsOff))
        {
            if (WhyUseless(index, shares[index]) is { } useless)
            {
                yield return useless;
            }

            foreach (HydraulicWarning warning in pump.WarningsAt(shares[index], fluid))
            {
                yield return warning.When($"For pump {index + 1}");
            }
        }
    }

    public override string Describe(UnitSet units)
    {
        IEnumerable<string> each = Pumps.Select(pump =>
            $"one at {Say.Percent(pump.Speed, "G4")} speed with a {pump.Curve.Describe(units)}"
        );
        return $"{Say.Count(Pumps.Count, "pump")} {Joined} at a lift of {units.Distance.Text(-StaticHead)} "
            + $"({string.Join("; ", each)})";
    }

    /// <summary>A warning if a pump that runs adds nothing to the others.</summary>
    protected abstract HydraulicWarning? WhyUseless(int index, double share);
}
