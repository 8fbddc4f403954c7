using MathNet.Numerics.Interpolation;
using UnitsNet;

namespace Microtube.Hydraulics.Laterals;

/// <summary>
/// Elevation against distance along a pipe, relative to the inlet, as far as <paramref name="Reach"/>.
/// </summary>
internal sealed record Ground(Func<double, double> Elevation, double Reach, string Name)
{
    /// <summary>The share by which rounding may carry a distance past its limit.</summary>
    private const double Rounding = 1e-9;

    public static Ground Level { get; } = Sloping(0);

    public static Ground Sloping(double slope) =>
        new(distance => slope * distance, double.PositiveInfinity, NameOf(slope));

    public static Ground Surveyed(IEnumerable<(Length Distance, Length Elevation)> profile)
    {
        (Length Distance, Length Elevation)[] points = Guard.List(profile, PipeLayout.MaxOutlets + 1);
        double[] distances = Array.ConvertAll(points, point => Guard.Finite(point.Distance, nameof(profile)));
        double[] elevations = Array.ConvertAll(points, point => Guard.Finite(point.Elevation, nameof(profile)));
        Check(distances, elevations, nameof(profile));

        LinearSpline spline = LinearSpline.InterpolateSorted(distances, elevations);
        double atInlet = spline.Interpolate(0);
        string name = Invariant($"terrain profile of {points.Length} points");
        return new(distance => spline.Interpolate(distance) - atInlet, distances[^1], name);
    }

    /// <summary>Whether the ground is known as far as a distance.</summary>
    public bool Covers(double distance) => distance <= Reach * (1 + Rounding);

    private static string NameOf(double slope)
    {
        if (slope == 0)
        {
            return "level";
        }

        string direction = slope > 0 ? "uphill" : "downhill";
        return Invariant($"{Math.Abs(slope) * 100:G4} % {direction}");
    }

    private static void Check(double[] distances, double[] elevations, string name)
    {
        if (distances.Length < 2 || distances[0] > 0)
        {
            throw new ArgumentException(
                Invariant($"{name} has {distances.Length} point(s) and starts at {distances[0]:G6} m; ")
                    + "it must have at least two, and start at or before the inlet, at 0 m.",
                name
            );
        }

        for (int i = 1; i < distances.Length; i++)
        {
            double run = distances[i] - distances[i - 1];
            double rise = elevations[i] - elevations[i - 1];
            if (run <= 0 || Math.Abs(rise) > run * (1 + Rounding))
            {
                throw new ArgumentException(
                    Invariant($"Point {i + 1} of {name} is {run:G6} m along the pipe from the one before, ")
                        + Invariant($"and {rise:G6} m above it; ")
                        + "distances must increase, and a pipe cannot climb or fall by more than its length.",
                    name
                );
            }
        }
    }
}
