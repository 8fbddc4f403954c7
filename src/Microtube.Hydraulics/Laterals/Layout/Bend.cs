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
        GroundPoint[] points = ground.PointsPassed(from: 0, layout.Data.Length);
        if (points.Length == 0)
        {
            return [];
        }

        double[] distances = layout.Distances;
        GroundPoint OutletAt(int outlet) => new(distances[outlet], ground.Elevation(distances[outlet]));

        List<Bend> bends = [];
        int segment = 0;
        foreach (GroundPoint point in points)
        {
            while (segment < distances.Length - 1 && distances[segment] < point.Distance)
            {
                segment++;
            }

            GroundPoint start = segment == 0 ? default : OutletAt(segment - 1);
            GroundPoint end = OutletAt(segment);
            if (!Coincide(point, start) && !Coincide(point, end))
            {
                double length = end.Distance - start.Distance;
                double share = length > 0 ? (point.Distance - start.Distance) / length : 0;
                bends.Add(new(segment, share, point.Elevation - start.Elevation, point));
            }
        }

        return [.. bends];
    }

    private static bool Coincide(GroundPoint one, GroundPoint other)
    {
        double apart = Math.Abs(one.Distance - other.Distance) + Math.Abs(one.Elevation - other.Elevation);
        return apart <= Rounding * (1 + other.Distance);
    }
}
