using Microtube.Hydraulics.Results;

namespace Microtube.Hydraulics.Laterals;

/// <summary>Pumps that pass one flow, and add their heads. One that is stopped lets nothing through.</summary>
internal sealed record SeriesPumps(ValueList<PumpSource> Pumps) : PumpSet(Pumps)
{
    public override PumpArrangement Arrangement => PumpArrangement.Series;

    public override bool IsOff => Pumps.Any(pump => pump.IsOff);

    public override double PumpHead(double flow) => Pumps.Sum(pump => pump.PumpHead(flow));

    public override double[] Shares(double flow) => [.. Pumps.Select(_ => flow)];

    protected override HydraulicWarning? WhyUseless(int index, double share)
    {
        double head = Pumps[index].PumpHead(share);
        if (head >= 0)
        {
            return null;
        }

        Phrase what = $"Pump {index + 1} is driven past its greatest flow, and costs {Say.Distance(-head)} of head.";
        return new(WarningKind.PumpNotHelping, what, $"Take it out, or use a larger one.");
    }
}
