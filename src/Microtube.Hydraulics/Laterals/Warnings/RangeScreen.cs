using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Numerics;

namespace Microtube.Hydraulics.Laterals;

/// <summary>
/// Clears most laterals of leaving any model's range from their extremes alone, which spares a look at every outlet.
/// </summary>
internal static class RangeScreen
{
    /// <summary>True only where no model of a lateral leaves its range. False tells nothing.</summary>
    public static bool Clears(LateralSolution line)
    {
        Lateral lateral = line.Lateral;
        if (lateral.Layout.Data.Sections.Count > 1 || lateral.EmitterList is ListedEmitters || !lateral.Heating.IsNone)
        {
            return false;
        }

        // Toward a footer, the flows in its pipe no longer lie between an outlet's and the inlet's.
        if (line.Raw.EndFlow != 0)
        {
            return false;
        }

        Bounds flows = Spans.BoundsOf(line.FlowsInCubicMetersPerSecond);
        Bounds pressures = Spans.BoundsOf(line.PressuresInPascals);
        Bounds lengths = lateral.EmitterList is CutTubes tubes
            ? Spans.BoundsOf(tubes.Lengths)
            : LengthOf(lateral.Emitters[0]);
        return Holds(lateral, flows.Least, flows.Least, pressures.Least, lengths.Least)
            && Holds(lateral, line.Raw.InletFlow, flows.Greatest, pressures.Greatest, lengths.Greatest);
    }

    private static Bounds LengthOf(Emitter emitter)
    {
        double meters = (emitter as TubeEmitter)?.Meters ?? double.NaN;
        return new(meters, meters);
    }

    /// <summary>Whether every model holds at one corner of the box that holds all the lateral's values.</summary>
    private static bool Holds(
        Lateral lateral,
        double segmentFlow,
        double outletFlow,
        double pressure,
        double tubeLength
    )
    {
        PipeLayout layout = lateral.Layout;
        var pipe = lateral.CompiledLine.Pipe;
        Emitter emitter = lateral.Emitters[0];

        var inPipe = ModelUse.InSegment(layout, pipe.Law(0).Conduit, segmentFlow, pressure);
        ModelUse atOutlet = ModelUse.AtEmitter(
            emitter,
            lateral.Fluid,
            pipe.Bore(0),
            outletFlow,
            pressure - pipe.Rise
        ) with
        {
            TubeLength = tubeLength,
        };
        return inPipe.IsWithin(layout.Friction) && inPipe.IsWithin(layout.InsertionLoss) && atOutlet.IsWithin(emitter);
    }
}
