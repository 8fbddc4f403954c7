using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Numerics;
using Microtube.Hydraulics.Results;

namespace Microtube.Hydraulics.AsBuilt;

/// <summary>The size of a fault as it acts in a solution.</summary>
/// <param name="Share">See <see cref="LineFault.Size"/>.</param>
/// <param name="Amount">A pinch's loss, or a leak's flow.</param>
internal readonly record struct FaultSize(double Share, double Amount = 0)
{
    public static FaultSize Of(LineModel model, Trial trial, int fault)
    {
        FaultSite site = trial.Hypothesis.Sites[fault];
        NetworkSolution solution = trial.Solution;
        if (site.Kind == FaultKind.Slope)
        {
            return new(site.Sign * trial.Hypothesis.SizeOf(fault));
        }

        if (site.Kind == FaultKind.Pinch)
        {
            SolvedSegment pinched = solution.SegmentAt(site.Pipe, site.Index);
            SolvedSegment designed = model.Design.Solution.SegmentAt(site.Pipe, site.Index);
            double lost = Math.Max(pinched.LossAt(pinched.Flow) - designed.LossAt(pinched.Flow), 0);
            return new(ShareOf(lost, solution.Raw.InletPressure), lost);
        }

        int outlet = site.OutletIn(solution.Network);
        double sound = model.SoundFlow(trial.Hypothesis, solution, outlet);
        double surplus = solution.FlowsInCubicMetersPerSecond[outlet] - sound;
        if (site.Kind == FaultKind.Clog)
        {
            return new(ShareOf(Math.Max(-surplus, 0), sound));
        }

        double leak = Math.Max(surplus, 0);
        return new(ShareOf(leak, Spans.Sum(trial.Flows.Span)), leak);
    }

    public Phrase Words(FaultKind kind) =>
        kind switch
        {
            FaultKind.Pinch => $"a pinch that takes {Say.Pressure(Amount)}",
            FaultKind.Leak => $"a leak of {Say.Flow(Amount)}",
            FaultKind.Clog => $"a clog that takes {Say.Percent(Share, "F0")} of the flow",
            _ => Phrase.Of(
                $"ground {Say.Percent(Math.Abs(Share))} more {(Share > 0 ? "uphill" : "downhill")} than designed"
            ),
        };

    private static double ShareOf(double part, double whole) => whole > 0 ? part / whole : 0;
}
