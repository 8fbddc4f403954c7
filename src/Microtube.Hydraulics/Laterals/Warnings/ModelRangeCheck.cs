using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Fluids;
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
        int[] numbers = SolvedEmitter.NumbersOf(solution, LeavesAnyRange);
        foreach (SolvedPipe arm in solution.Arms)
        {
            for (int segment = 0; segment < arm.Pipe.Count; segment++)
            {
                SegmentLeavesRange(arm, segment, "the manifold's ");
            }
        }

        if (_left.IsEmpty)
        {
            return null;
        }

        string where = numbers.Length > 0 ? $" at {solution.Network.NameOutlets(numbers)}" : "";
        return new(WarningKind.OutsideModelRange, $"A model is outside its range{where}: {_left}.", numbers);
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
        var use = new ModelUse(outlet.Flow, outlet.Fluid.Mu)
        {
            Pressure = outlet.EmitterPressure,
            LateralBore = outlet.Line.SolvedPipe.Pipe.Bore(outlet.Index),
        };
        if (emitter is not TubeEmitter tube)
        {
            return _left.Check(emitter, use, whose: "");
        }

        // Turbulence has a warning of its own.
        double reynolds = LaminarTubeCheck.Applies(outlet, tube) ? double.NaN : outlet.ReynoldsIn(tube);
        use = use with { Reynolds = reynolds, Bore = tube.Tubing.Bore, TubeLength = tube.Meters };
        return _left.Check(tube.Tubing.Model, use, whose: "");
    }

    private bool SegmentLeavesRange(SolvedPipe pipe, int segment, string whose)
    {
        double flow = pipe.SegmentFlow(segment);
        if (flow <= 0)
        {
            return false;
        }

        Conduit conduit = pipe.Pipe.Law(segment).Conduit;
        PipeLayout layout = pipe.Layout;
        var use = new ModelUse(flow, conduit.Fluid.Mu)
        {
            Reynolds = conduit.Reynolds(flow),
            Bore = conduit.Diameter,
            LateralBore = conduit.Diameter,
            Pressure = pipe.Raw.Pressures.Span[segment],
            RelativeRoughness = layout.Friction.RelativeRoughness(conduit.Diameter),
            ObstructionIndex = layout.InsertionLoss.ObstructionIndex,
        };
        bool frictionLeaves = _left.Check(layout.Friction, use, whose);
        bool insertionLeaves = _left.Check(layout.InsertionLoss, use, whose);
        return frictionLeaves || insertionLeaves;
    }
}
