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

    public static HydraulicWarning? Find(NetworkSolution solution)
    {
        bool lateralsAreClear = solution.LateralSolutions.All(RangeScreen.Clears);
        if (lateralsAreClear && solution.Arms.Count == 0)
        {
            return null;
        }

        var check = new ModelRangeCheck();
        int[] numbers = lateralsAreClear ? [] : SolvedEmitter.NumbersOf(solution, check.LeavesAnyRange);
        foreach (SolvedPipe arm in solution.Arms)
        {
            check.CheckArm(arm);
        }

        return check._left.ToWarning(solution.Network, numbers);
    }

    /// <summary>The use of a segment's models, or null where its water is still.</summary>
    private static ModelUse? UseIn(SolvedPipe pipe, int segment)
    {
        double flow = Math.Abs(pipe.SegmentFlow(segment));
        if (flow == 0)
        {
            return null;
        }

        return ModelUse.InSegment(pipe.Layout, pipe.Pipe.ConduitAt(segment), flow, pipe.Raw.Pressures.Span[segment]);
    }

    private void CheckArm(SolvedPipe arm)
    {
        for (int segment = 0; segment < arm.Pipe.Count; segment++)
        {
            if (UseIn(arm, segment) is { } use)
            {
                _left.CheckPipe(arm.Layout.Friction, use, arm.Role);
                _left.CheckPipe(arm.Layout.InsertionLoss, use, arm.Role);
            }
        }
    }

    private bool LeavesAnyRange(SolvedEmitter outlet)
    {
        bool segmentLeaves = SegmentLeavesRange(outlet);
        bool emitterLeaves = outlet.IsWet && EmitterLeavesRange(outlet);
        return segmentLeaves || emitterLeaves;
    }

    private bool SegmentLeavesRange(SolvedEmitter outlet)
    {
        SolvedPipe pipe = outlet.Line.SolvedPipe;
        if (UseIn(pipe, outlet.Index) is not { } use)
        {
            return false;
        }

        bool frictionLeaves = _left.CheckOutlet(pipe.Layout.Friction, use, outlet.Number);
        bool insertionLeaves = _left.CheckOutlet(pipe.Layout.InsertionLoss, use, outlet.Number);
        return frictionLeaves || insertionLeaves;
    }

    private bool EmitterLeavesRange(SolvedEmitter outlet)
    {
        Emitter emitter = outlet.Emitter;
        var use = ModelUse.AtEmitter(emitter, outlet.Fluid, outlet.LateralBore, outlet.Flow, outlet.EmitterPressure);
        if (emitter is not TubeEmitter tube)
        {
            return _left.CheckOutlet(emitter, use, outlet.Number);
        }

        // Turbulence has a warning of its own, which knows that a coil stays laminar longer.
        if (use.Reynolds > Physics.LaminarLimit && tube.Tubing.Model.ExpectsLaminarFlow)
        {
            use = use with { Reynolds = double.NaN };
        }

        return _left.CheckOutlet(tube.Tubing.Model, use, outlet.Number);
    }
}
