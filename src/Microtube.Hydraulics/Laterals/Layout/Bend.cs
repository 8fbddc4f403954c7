namespace Microtube.Hydraulics.Laterals;

/// <summary>A point of the terrain that lies within a segment, where the pipe may turn up or down.</summary>
/// <param name="Segment">The segment.</param>
/// <param name="Share">The share of the segment's length that lies before it.</param>
/// <param name="Climb">Its height above the segment's start.</param>
/// <param name="Point">Where it is.</param>
internal readonly record struct Bend(int Segment, double Share, double Climb, GroundPoint Point)
{
    /// <summary>The share by which rounding may part a point of the terrain from an outlet that lies on it.</summary>
    private const double Rounding = 1e-9;

    /// <summary>The bends of a pipe, from its inlet. A point at the inlet or at an outlet is none.</summary>
    public static Bend[] AllOf(PipeLayout layout)
    {
        Ground ground = layout.Data.Ground;
        if (ground is SlopingGround)
        {
            return [];
        }

        List<Bend> bends = [];
        var start = new GroundPoint(0, 0);
        foreach ((int segment, double distance) in layout.Distances.Index())
        {
            var end = new GroundPoint(distance, ground.Elevation(distance));
            foreach (GroundPoint point in ground.PointsPassed(start.Distance, end.Distance))
            {
                if (!Coincide(point, start) && !Coincide(point, end))
                {
                    double share = (point.Distance - start.Distance) / (end.Distance - start.Distance);
                    bends.Add(new(segment, share, point.Elevation - start.Elevation, point));
                }
            }

            start = end;
        }

        return [.. bends];
    }

    private static bool Coincide(GroundPoint one, GroundPoint other)
    {
        double apart = Math.Abs(one.Distance - other.Distance) + Math.Abs(one.Elevation - other.Elevation);
        return apart <= Rounding * (1 + other.Distance);
    }
}
