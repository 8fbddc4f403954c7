using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Numerics;

namespace Microtube.Hydraulics.Laterals;

/// <summary>The pressure at one place in a pipe, with the segment that the place is in.</summary>
internal readonly record struct PipePoint(int Segment, GroundPoint Place, double Pascals);

/// <content>
/// The pressure along the whole pipe. Friction is spread evenly along a segment, and the insertion loss is at its end,
/// so pressure is linear between the inlet, the outlets and the points of the terrain.
/// </content>
internal sealed partial class SolvedPipe
{
    /// <summary>The least and the greatest pressure of its <see cref="Points"/>, found without listing them.</summary>
    public Bounds PressureBounds
    {
        get
        {
            (double least, double greatest) = Spans.BoundsOf(Raw.Pressures.Span[..ClosedOutletCount]);
            foreach (double pressure in BendPressures())
            {
                least = Math.Min(least, pressure);
                greatest = Math.Max(greatest, pressure);
            }

            return new(Math.Min(least, Raw.InletPressure), Math.Max(greatest, Raw.InletPressure));
        }
    }

    /// <summary>Its outlets without an open end that lies at the last of them, as one with no tail does.</summary>
    private int ClosedOutletCount =>
        Layout.Data is { ExitLoss: not null, Sections.Last.Length: 0 } ? Layout.OutletCount - 1 : Layout.OutletCount;

    /// <summary>The inlet, and then every point of the terrain and every outlet, in order.</summary>
    public IEnumerable<PipePoint> Points()
    {
        yield return new(Segment: 0, Place: default, Raw.InletPressure);

        Bend[] bends = Layout.Bends;
        double[] atBends = BendPressures();
        int bend = 0;
        for (int outlet = 0; outlet < ClosedOutletCount; outlet++)
        {
            for (; bend < bends.Length && bends[bend].Segment == outlet; bend++)
            {
                yield return new(outlet, bends[bend].Point, atBends[bend]);
            }

            double distance = Layout.Distances[outlet];
            var place = new GroundPoint(distance, Layout.Data.Ground.Elevation(distance));
            yield return new(outlet, place, Raw.Pressures.Span[outlet]);
        }
    }

    /// <summary>How far a point is along the user's pipe.</summary>
    public double DistanceOf(PipePoint point) =>
        RunsBack ? Origin - point.Place.Distance : Origin + point.Place.Distance;

    /// <summary>The gauge pressure at which the water at a point boils.</summary>
    public double VapourPressureAt(PipePoint point) => Vapour.GaugePressure(Pipe.ConduitAt(point.Segment).Fluid);

    /// <summary>They are not kept, since a block may have thousands of rows on one finely surveyed ground.</summary>
    private double[] BendPressures()
    {
        Bend[] bends = Layout.Bends;
        if (bends.Length == 0)
        {
            return [];
        }

        double weight = IsEmpty ? 0 : Pipe.ConduitAt(0).Fluid.Weight;
        double[] pressures = new double[bends.Length];
        double friction = 0;
        for (int i = 0; i < bends.Length; i++)
        {
            Job.CheckCancelled(i);
            int segment = bends[i].Segment;
            if (i == 0 || segment != bends[i - 1].Segment)
            {
                friction = Math.CopySign(LossIn(segment, Pipe.ConduitAt(segment)).Friction, SegmentFlows[segment]);
            }

            double atStart = segment == 0 ? Raw.InletPressure : Raw.Pressures.Span[segment - 1];
            pressures[i] = atStart - (bends[i].Share * friction) - (weight * bends[i].Climb);
        }

        return pressures;
    }
}
