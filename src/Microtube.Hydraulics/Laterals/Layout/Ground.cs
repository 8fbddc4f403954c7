using MathNet.Numerics.Interpolation;
using UnitsNet;

namespace Microtube.Hydraulics.Laterals;

/// <summary>
/// Elevation against distance along a pipe, relative to the inlet, as far as <paramref name="Reach"/>.
/// </summary>
internal sealed record Ground(Func<double, double> Elevation, double Reach, string Name)
{
    public static Ground Level { get; } = Sloping(0);

    public static Ground Sloping(double slope) =>
        new(
            distance => slope * distance,
            double.PositiveInfinity,
            slope == 0 ? "level" : Invariant($"{Math.Abs(slope) * 100:G4} % {(slope > 0 ? "uphill" : "downhill")}")
        );

    public static Ground Surveyed(IEnumerable<(Length Distance, Length Elevation)> profile)
    {
        (Length Distance, Length Elevation)[] points = Guard.List(profile, PipeLayout.MaxOutlets + 1);
        double[] x = Array.ConvertAll(points, point => Guard.Finite(point.Distance, nameof(profile)));
        double[] z = Array.ConvertAll(points, point => Guard.Finite(point.Elevation, nameof(profile)));
        if (x.Length < 2 || x[0] > 0)
        {
            throw new ArgumentException(
                Invariant(
                    $"profile has {x.Length} point(s) and starts at {x[0]:G6} m; it must have at least two, and start at or before the inlet, at 0 m."
                ),
                nameof(profile)
            );
        }

        for (int i = 1; i < x.Length; i++)
        {
            if (x[i] <= x[i - 1] || Math.Abs(z[i] - z[i - 1]) > (x[i] - x[i - 1]) * (1 + 1e-9))
            {
                throw new ArgumentException(
                    Invariant(
                        $"Point {i + 1} of profile is {x[i] - x[i - 1]:G6} m along the pipe from the one before, and {z[i] - z[i - 1]:G6} m above it; "
                    ) + "distances must increase, and a pipe cannot climb or fall by more than its length.",
                    nameof(profile)
                );
            }
        }

        LinearSpline spline = LinearSpline.InterpolateSorted(x, z);
        double inlet = spline.Interpolate(0);
        return new(
            distance => spline.Interpolate(distance) - inlet,
            x[^1],
            Invariant($"terrain profile of {x.Length} points")
        );
    }

    /// <summary>Whether the ground is known as far as a distance, allowing for rounding.</summary>
    public bool Covers(double distance) => distance <= Reach * (1 + 1e-9);
}
