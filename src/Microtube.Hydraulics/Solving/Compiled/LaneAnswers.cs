using Microtube.Hydraulics.Numerics;

namespace Microtube.Hydraulics.Solving;

/// <summary>Where a solve writes the answers of its lanes, interleaved.</summary>
internal readonly ref struct LaneAnswers(Span<double> pressures, Span<double> flows, Span<double> inletFlows)
{
    public readonly Span<double> Pressures = pressures;
    public readonly Span<double> Flows = flows;

    /// <summary>One for each lane.</summary>
    public readonly Span<double> InletFlows = inletFlows;

    public void Set(int lane, RawSolution answer)
    {
        InletFlows[lane] = answer.InletFlow;
        Interleaving.SetLane(answer.Pressures.Span, Pressures, lane, InletFlows.Length);
        Interleaving.SetLane(answer.Flows.Span, Flows, lane, InletFlows.Length);
    }
}
