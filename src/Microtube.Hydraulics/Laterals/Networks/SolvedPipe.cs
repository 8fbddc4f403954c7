using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Friction;
using Microtube.Hydraulics.Numerics;
using Microtube.Hydraulics.Solving;
using UnitsNet;

namespace Microtube.Hydraulics.Laterals;

/// <summary>
/// Works out each segment of a solved pipe from its outlets' pressures and flows, which are all that a solve stores.
/// </summary>
internal sealed class SolvedPipe
{
    /// <summary>A Reynolds number within this share of 2000 may lie inside a jump.</summary>
    private const double JumpWidth = 1e-8;

    /// <summary>The share of a flow that takes it to one side of a jump.</summary>
    private const double Hair = 1e-12;

    private readonly double[] _segmentFlows;

    public SolvedPipe(PipeLayout layout, CompiledPipe pipe, RawSolution raw)
    {
        Layout = layout;
        Pipe = pipe;
        Raw = raw;
        _segmentFlows = Spans.SumsFromEnd(raw.Flows.Span);
    }

    public PipeLayout Layout { get; }

    public CompiledPipe Pipe { get; }

    public RawSolution Raw { get; }

    /// <summary>What a message calls it, where it feeds other pipes.</summary>
    public string Role { get; init; } = "the manifold";

    public double SegmentFlow(int i) => _segmentFlows[i];

    /// <summary>
    /// The seconds from its inlet to each outlet: the sum of each segment's volume over its flow. Infinite where water
    /// is still.
    /// </summary>
    public double[] TravelSeconds()
    {
        double[] seconds = new double[Pipe.Count];
        double sum = 0;
        for (int i = 0; i < seconds.Length; i++)
        {
            double volume = Physics.Area(Pipe.Bore(i)) * Pipe.Length(i);
            sum += _segmentFlows[i] > 0 ? volume / _segmentFlows[i] : double.PositiveInfinity;
            seconds[i] = sum;
        }

        return seconds;
    }

    /// <summary>Outlet i, numbered and placed along its own pipe unless told otherwise.</summary>
    public OutletSolution Outlet(int i, int? number = null, double? distance = null)
    {
        Conduit conduit = Pipe.ConduitAt(i);
        double reynolds = conduit.Reynolds(_segmentFlows[i]);
        bool isAtJump = Math.Abs((reynolds / Physics.LaminarLimit) - 1) < JumpWidth;
        SegmentLoss loss = isAtJump ? InsideJump(i) : Pipe.Split(i, _segmentFlows[i]);
        return new()
        {
            Number = number ?? i + 1,
            Distance = Length.FromMeters(distance ?? Layout.Distances[i]),
            Elevation = Length.FromMeters(Layout.Data.Ground.Elevation(Layout.Distances[i])),
            Pressure = Pressure.FromPascals(Raw.Pressures.Span[i]),
            Flow = VolumeFlow.FromCubicMetersPerSecond(Raw.Flows.Span[i]),
            Temperature = conduit.Fluid.Temperature,
            SegmentFlow = VolumeFlow.FromCubicMetersPerSecond(_segmentFlows[i]),
            SegmentDiameter = Length.FromMeters(Pipe.Bore(i)),
            SegmentReynolds = reynolds,
            FrictionFactor = loss.Factor,
            FrictionLoss = Pressure.FromPascals(loss.Friction),
            InsertionLoss = Pressure.FromPascals(loss.Insertion),
        };
    }

    /// <summary>
    /// At Re 2000 a law may jump. The segment then has the share of the jump that its two pressures show.
    /// </summary>
    private SegmentLoss InsideJump(int i)
    {
        double flow = Physics.LaminarLimit * Pipe.ConduitAt(i).UnitFlow;
        SegmentLoss below = Pipe.Split(i, flow * (1 - Hair));
        SegmentLoss above = Pipe.Split(i, flow * (1 + Hair));
        double upstream = i == 0 ? Raw.InletPressure + Pipe.Rise : Raw.Pressures.Span[i - 1];
        double lost = upstream - Raw.Pressures.Span[i] - Pipe.Lift(i);
        double jump = above.Total - below.Total;
        double share = jump == 0 ? 0 : Math.Clamp((lost - below.Total) / jump, 0, 1);
        return new(
            double.Lerp(below.Factor, above.Factor, share),
            double.Lerp(below.Friction, above.Friction, share),
            double.Lerp(below.Insertion, above.Insertion, share)
        );
    }
}
