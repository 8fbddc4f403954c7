using Microtube.Hydraulics.Numerics;
using Microtube.Hydraulics.Results;

namespace Microtube.Hydraulics.Laterals;

/// <summary>Pumps that share one head, and add their flows. One whose head at no flow is too low gives none.</summary>
internal sealed record ParallelPumps(ValueList<PumpSource> Pumps) : PumpSet(Pumps)
{
    private const double Accuracy = 1e-14;

    public override PumpArrangement Arrangement => PumpArrangement.Parallel;

    public override bool IsOff => Pumps.All(pump => pump.IsOff);

    public override double PumpHead(double flow) => IsOff ? 0 : HeadsAround(flow).Enough;

    public override double[] Shares(double flow)
    {
        if (IsOff || flow == 0)
        {
            return new double[Pumps.Count];
        }

        // On a level stretch of a curve the flow leaps between the two heads, and that pump takes up the rest.
        (double enough, double tooHigh) = HeadsAround(flow);
        double[] most = FlowsAt(enough, flow);
        double[] least = FlowsAt(tooHigh, flow);
        double leap = most.Sum() - least.Sum();
        double share = leap > 0 ? (flow - least.Sum()) / leap : 0;
        return [.. least.Zip(most, (from, to) => double.Lerp(from, to, share))];
    }

    protected override HydraulicWarning? WhyUseless(int index, double share)
    {
        if (share > 0)
        {
            return null;
        }

        Phrase what =
            $"Pump {index + 1} gives no flow, since the {Say.Distance(Pumps[index].PumpHead(0))} of head "
            + $"that it has at most cannot open its check valve.";
        return new(WarningKind.PumpNotHelping, what, $"Use pumps of like head, or stop it.");
    }

    /// <summary>The most that a pump gives against a head, up to a limit.</summary>
    private static double FlowAt(PumpSource pump, double head, double limit)
    {
        double Lacking(double flow) => head - pump.PumpHead(flow);

        if (pump.IsOff || Lacking(0) > 0)
        {
            return 0;
        }

        var atLimit = new Sample(limit, Lacking(limit));
        return atLimit.Value <= 0 ? limit : Roots.Edge(Lacking, new(0, Lacking(0)), atLimit, Accuracy * limit);
    }

    private double[] FlowsAt(double head, double limit) => [.. Pumps.Select(pump => FlowAt(pump, head, limit))];

    /// <summary>The greatest head at which the pumps give a flow, and one just above it at which they do not.</summary>
    private (double Enough, double TooHigh) HeadsAround(double flow)
    {
        double Lacking(double head) => flow - FlowsAt(head, flow).Sum();

        PumpSource[] running = [.. Pumps.Where(pump => !pump.IsOff)];
        double shutOff = running.Max(pump => pump.PumpHead(0));
        var top = new Sample(shutOff, Lacking(shutOff));
        if (top.Value <= 0)
        {
            return (shutOff, double.PositiveInfinity);
        }

        double ofOneAlone = running.Max(pump => pump.PumpHead(flow));
        double accuracy = Accuracy * Math.Max(shutOff, -ofOneAlone);
        (Sample enough, Sample tooHigh) = Roots.Close(Lacking, new(ofOneAlone, Lacking(ofOneAlone)), top, accuracy);
        return (enough.X, tooHigh.X);
    }
}
