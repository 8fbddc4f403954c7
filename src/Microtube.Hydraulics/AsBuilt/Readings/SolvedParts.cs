using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Subunits;

namespace Microtube.Hydraulics.AsBuilt;

/// <summary>One segment of a solved pipe.</summary>
internal readonly record struct SolvedSegment(SolvedPipe Pipe, int Index)
{
    public double Flow => Pipe.SegmentFlow(Index);

    /// <summary>The pipe's pressure at its far end.</summary>
    public double EndPressure => Pipe.Raw.Pressures.Span[Index];

    public double LossAt(double flow) => Pipe.Pipe.Loss(Index, Math.Abs(flow));
}

/// <summary>Finds single emitters and segments in the solution of a lateral or a block.</summary>
internal static class SolvedParts
{
    /// <summary>Stands for the manifold where a pipe is given by its lateral's index.</summary>
    public const int Manifold = -1;

    public static SolvedEmitter EmitterAt(this NetworkSolution solution, int outlet)
    {
        int lateral = solution.Network.LateralOf(outlet);
        double flow = solution.FlowsInCubicMetersPerSecond[outlet];
        int index = outlet - solution.Network.OutletStarts[lateral];
        return new(solution.LateralSolutions[lateral], index, outlet + 1, flow, IsWet: flow > 0);
    }

    /// <summary>What some emitter would give in its place, at its pressure unless another is given.</summary>
    public static double FlowOf(this SolvedEmitter place, Emitter emitter, double? pressure = null) =>
        emitter.Compile(place.Fluid, place.LateralBore).Flow(pressure ?? place.EmitterPressure);

    /// <summary>The segment that feeds an outlet of a lateral, or a take-off of the manifold.</summary>
    public static SolvedSegment SegmentAt(this NetworkSolution solution, int pipe, int index)
    {
        if (pipe != Manifold)
        {
            return new(solution.LateralSolutions[pipe].SolvedPipe, index);
        }

        var solved = (SubunitSolution)solution;
        int arm = index < solved.Subunit.Arms[0].TakeOffs.Length ? 0 : 1;
        return new(solved.ManifoldArms[arm], Math.Abs(index - solved.Subunit.Arms[arm].TakeOffs[0]));
    }

    /// <summary>What a gauge reads.</summary>
    public static double PressureAt(this NetworkSolution solution, Reading reading) =>
        reading.Kind switch
        {
            ReadingKind.InletGauge => solution.Raw.InletPressure,
            ReadingKind.TakeOffGauge => solution.Raw.Pressures.Span[solution.Network.OutletCount + reading.Index],
            _ => solution.PressuresInPascals[reading.Index],
        };

    public static PipeLayout LayoutOf(this Network network, int pipe) =>
        pipe == Manifold ? ((Subunit)network).Manifold : network.AllLaterals[pipe].Layout;

    /// <summary>The index in the whole network of an outlet, or of the first outlet beyond a take-off.</summary>
    public static int OutletAt(this Network network, int pipe, int index) =>
        pipe == Manifold
            ? network.OutletStarts[((Subunit)network).CompiledSubunit.FirstLines[index]]
            : network.OutletStarts[pipe] + index;

    public static Emitter EmitterOf(this Network network, int outlet)
    {
        int lateral = network.LateralOf(outlet);
        return network.AllLaterals[lateral].Emitters[outlet - network.OutletStarts[lateral]];
    }
}
