using Microtube.Hydraulics.Friction;
using Microtube.Hydraulics.Solving;
using UnitsNet;

namespace Microtube.Hydraulics.Laterals;

/// <summary>
/// Works out each segment of a solved pipe from its outlets' pressures and flows, which are all that a solve stores.
/// </summary>
internal sealed class SolvedPipe
{
    private readonly double[] _segmentFlows;

    public SolvedPipe(PipeLayout layout, CompiledPipe pipe, RawSolution answer)
    {
        Layout = layout;
        Pipe = pipe;
        Raw = answer;
        _segmentFlows = answer.Flows.ToArray();
        for (int i = pipe.Count - 2; i >= 0; i--)
        {
            _segmentFlows[i] += _segmentFlows[i + 1];
        }
    }

    public PipeLayout Layout { get; }

    public CompiledPipe Pipe { get; }

    public RawSolution Raw { get; }

    public double SegmentFlow(int i) => _segmentFlows[i];

    /// <summary>Outlet i, numbered and placed along its own pipe unless told otherwise.</summary>
    public OutletSolution Outlet(int i, int? number = null, double? distance = null)
    {
        double reynolds = Pipe.Law(i).Conduit.Reynolds(_segmentFlows[i]);
        (double factor, double friction, double insertion) =
            Math.Abs((reynolds / Physics.LaminarLimit) - 1) < 1e-8
                ? InsideJump(i)
                : Pipe.Law(i).Split(_segmentFlows[i], Pipe.Length(i));
        return new()
        {
            Number = number ?? i + 1,
            Distance = Length.FromMeters(distance ?? Layout.Distances[i]),
            Elevation = Length.FromMeters(Layout.Data.Ground.Elevation(Layout.Distances[i])),
            Pressure = Pressure.FromPascals(Raw.Pressures.Span[i]),
            Flow = VolumeFlow.FromCubicMetersPerSecond(Raw.Flows.Span[i]),
            SegmentFlow = VolumeFlow.FromCubicMetersPerSecond(_segmentFlows[i]),
            SegmentDiameter = Length.FromMeters(Pipe.Bore(i)),
            SegmentReynolds = reynolds,
            FrictionFactor = factor,
            FrictionLoss = Pressure.FromPascals(friction),
            InsertionLoss = Pressure.FromPascals(insertion),
        };
    }

    /// <summary>
    /// At Re 2000 a law may jump. The segment then has the share of the jump that its two pressures show.
    /// </summary>
    private (double Factor, double Friction, double Insertion) InsideJump(int i)
    {
        SegmentLaw law = Pipe.Law(i);
        double flow = Physics.LaminarLimit * law.Conduit.UnitFlow;
        var below = law.Split(flow * (1 - 1e-12), Pipe.Length(i));
        var above = law.Split(flow * (1 + 1e-12), Pipe.Length(i));
        double upstream = i == 0 ? Raw.InletPressure + Pipe.Rise : Raw.Pressures.Span[i - 1];
        double low = below.Friction + below.Insertion;
        double jump = above.Friction + above.Insertion - low;
        double share = jump == 0 ? 0 : Math.Clamp((upstream - Raw.Pressures.Span[i] - Pipe.Lift(i) - low) / jump, 0, 1);
        return (
            double.Lerp(below.Factor, above.Factor, share),
            double.Lerp(below.Friction, above.Friction, share),
            double.Lerp(below.Insertion, above.Insertion, share)
        );
    }
}
