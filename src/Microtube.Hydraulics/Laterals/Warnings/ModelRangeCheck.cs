using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Results;

namespace Microtube.Hydraulics.Laterals;

/// <summary>
/// Warns where a friction law, an insertion loss or an emitter is used outside its range of validity.
/// </summary>
internal sealed class ModelRangeCheck
{
    private readonly LeftRanges _left = new();

    private ModelRangeCheck() { }

    public static HydraulicWarning? Find(NetworkSolution solution) => new ModelRangeCheck().Check(solution);

    private HydraulicWarning? Check(NetworkSolution solution)
    {
        bool lateralsAreClear = solution.LateralSolutions.All(RangeScreen.Clears);
        int[] numbers = lateralsAreClear ? [] : SolvedEmitter.NumbersOf(solution, LeavesAnyRange);
        foreach (SolvedPipe arm in solution.Arms)
        {
            for (int segment = 0; segment < arm.Pipe.Count; segment++)
            {
                SegmentLeavesRange(arm, segment, $"{arm.Role}'s ");
            }
        }

        if (_left.IsEmpty)
        {
            return null;
        }

        string where = numbers.Length > 0 ? $" at {solution.Network.NameOutlets(numbers)}" : "";
        return new(WarningKind.OutsideModelRange, $"A model is outside its range{where}: {_left.ToPhrase()}.", numbers);
    }

    private bool LeavesAnyRange(SolvedEmitter outlet)
    {
        bool segmentLeaves = SegmentLeavesRange(outlet.Line.SolvedPipe, outlet.Index, whose: "");
        bool emitterLeaves = outlet.IsWet && EmitterLeavesRange(outlet);
        return segmentLeaves || emitterLeaves;
    }

    private bool EmitterLeavesRange(SolvedEmitter outlet)
    {
        Emitter emitter = outlet.Emitter;
        var use = ModelUse.AtEmitter(emitter, outlet.Fluid, outlet.LateralBore, outlet.Flow, outlet.EmitterPressure);
        if (emitter is not TubeEmitter tube)
        {
            return _left.Check(emitter, use, whose: "");
        }

        // Turbulence has a warning of its own, which knows that a coil stays laminar longer.
        if (use.Reynolds > Physics.LaminarLimit && tube.Tubing.Model.ExpectsLaminarFlow)
        {
            use = use with { Reynolds = double.NaN };
        }
        return _left.Check(tube.Tubing.Model, use, whose: "");
    }

    private bool SegmentLeavesRange(SolvedPipe pipe, int segment, string whose)
    {
        double flow = pipe.SegmentFlow(segment);
        if (flow <= 0)
        {
            return false;
        }

        PipeLayout layout = pipe.Layout;
        var use = ModelUse.InSegment(layout, pipe.Pipe.ConduitAt(segment), flow, pipe.Raw.Pressures.Span[segment]);
        bool frictionLeaves = _left.Check(layout.Friction, use, whose);
        bool insertionLeaves = _left.Check(layout.InsertionLoss, use, whose);
        return frictionLeaves || insertionLeaves;
    }
}
