using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Friction;
using Microtube.Hydraulics.Numerics;
using Microtube.Hydraulics.Solving;
using UnitsNet;

namespace Microtube.Hydraulics.Laterals;

/// <summary>
/// Works out each segment of a solved pipe from its outlets' pressures and flows, which are all that a solve stores.
/// </summary>
internal sealed partial class SolvedPipe
{
    /// <summary>A Reynolds number within this share of 2000 may lie inside a jump.</summary>
    private const double JumpWidth = 1e-8;

    /// <summary>The share of a flow that takes it to one side of a jump.</summary>
    private const double Hair = 1e-12;

    public SolvedPipe(PipeLayout layout, CompiledPipe pipe, RawSolution raw)
    {
        Layout = layout;
        Pipe = pipe;
        Raw = raw;
    }

    public PipeLayout Layout { get; }

    public CompiledPipe Pipe { get; }

    public RawSolution Raw { get; }

    /// <summary>What a message calls it. A block or a farm has its own names for its laterals.</summary>
    public string Role { get; init; } = "the manifold";

    /// <summary>Whether its outlets are emitters.</summary>
    public bool IsLateral { get; init; }

    /// <summary>Whether it holds only air, which has no pressure at any height.</summary>
    public bool IsEmpty { get; init; }

    /// <summary>How far its inlet is along the user's pipe, of which it may be one arm.</summary>
    public double Origin { get; init; }

    /// <summary>Whether it runs from there toward the start of the user's pipe.</summary>
    public bool RunsBack { get; init; }

    private double[] SegmentFlows => field ??= Spans.SumsFromEnd(Raw.Flows.Span, beyond: Raw.EndFlow);

    /// <summary>A pipe that is full of still water.</summary>
    public static SolvedPipe Still(PipeLayout layout, Fluid fluid, double inlet, string role)
    {
        double[] pressures = Array.ConvertAll(layout.Distances, distance =>
            inlet - (fluid.Weight * layout.Data.Ground.Elevation(distance))
        );
        var raw = new RawSolution(inlet, InletFlow: 0, pressures, new double[pressures.Length]);
        return new(layout, layout.Data.Compile(fluid), raw) { Role = role };
    }

    /// <summary>The same pipe under another name.</summary>
    public SolvedPipe Called(string role) =>
        new(Layout, Pipe, Raw)
        {
            Role = role,
            Origin = Origin,
            RunsBack = RunsBack,
            IsEmpty = IsEmpty,
        };

    /// <summary>It is negative where the water runs toward the pipe's inlet.</summary>
    public double SegmentFlow(int i) => SegmentFlows[i];

    public double VolumeOf(int segment) => Physics.Area(Pipe.Bore(segment)) * Pipe.Length(segment);

    /// <summary>The greatest mean velocity in any segment, either way.</summary>
    public double GreatestVelocity()
    {
        double greatest = 0;
        foreach (Stretch<SegmentLaw> section in Pipe.Sections)
        {
            Bounds flows = Spans.BoundsOf(SegmentFlows.AsSpan(section.Start, section.Count));
            double fastest = Math.Max(flows.Greatest, -flows.Least);
            greatest = Math.Max(greatest, fastest / Physics.Area(section.Law.Conduit.Diameter));
        }

        return greatest;
    }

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
            sum += SegmentFlows[i] > 0 ? VolumeOf(i) / SegmentFlows[i] : double.PositiveInfinity;
            seconds[i] = sum;
        }

        return seconds;
    }

    /// <summary>Outlet i, numbered and placed along its own pipe unless told otherwise.</summary>
    public OutletSolution Outlet(int i, int? number = null, double? distance = null)
    {
        Conduit conduit = Pipe.ConduitAt(i);
        SegmentLoss loss = LossIn(i, conduit);
        return new()
        {
            Number = number ?? i + 1,
            Distance = Length.FromMeters(distance ?? Layout.Distances[i]),
            Elevation = Length.FromMeters(Layout.Data.Ground.Elevation(Layout.Distances[i])),
            Pressure = Pressure.FromPascals(Raw.Pressures.Span[i]),
            Flow = VolumeFlow.FromCubicMetersPerSecond(Raw.Flows.Span[i]),
            Temperature = conduit.Fluid.Temperature,
            SegmentFlow = VolumeFlow.FromCubicMetersPerSecond(SegmentFlows[i]),
            SegmentDiameter = Length.FromMeters(Pipe.Bore(i)),
            SegmentReynolds = conduit.Reynolds(Math.Abs(SegmentFlows[i])),
            FrictionFactor = loss.Factor,
            FrictionLoss = Pressure.FromPascals(loss.Friction),
            InsertionLoss = Pressure.FromPascals(loss.Insertion),
        };
    }

    /// <summary>What a segment loses in the direction of its flow.</summary>
    private SegmentLoss LossIn(int i, Conduit conduit)
    {
        double flow = Math.Abs(SegmentFlows[i]);
        bool isAtJump = Math.Abs((conduit.Reynolds(flow) / Physics.LaminarLimit) - 1) < JumpWidth;
        return isAtJump ? InsideJump(i) : Pipe.Split(i, flow);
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
        double lost = Math.Abs(upstream - Raw.Pressures.Span[i] - Pipe.Lift(i));
        double jump = above.Total - below.Total;
        double share = jump == 0 ? 0 : Math.Clamp((lost - below.Total) / jump, 0, 1);
        return new(
            double.Lerp(below.Factor, above.Factor, share),
            double.Lerp(below.Friction, above.Friction, share),
            double.Lerp(below.Insertion, above.Insertion, share)
        );
    }
}
