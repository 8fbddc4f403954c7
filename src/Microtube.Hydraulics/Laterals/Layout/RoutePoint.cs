using UnitsNet;

namespace Microtube.Hydraulics.Laterals;

/// <summary>A place in plan, measured from the origin of a <see cref="PipeRoute"/>.</summary>
public readonly record struct RoutePoint
{
    /// <summary>The place that lies so far east and north of the origin. West and south are negative.</summary>
    /// <exception cref="ArgumentException">A distance is not finite.</exception>
    public RoutePoint(Length east, Length north)
        : this(Guard.Finite(east), Guard.Finite(north)) { }

    internal RoutePoint(double x, double y)
    {
        X = x;
        Y = y;
    }

    /// <summary>The distance east of the origin.</summary>
    public Length East => Length.FromMeters(X);

    /// <summary>The distance north of the origin.</summary>
    public Length North => Length.FromMeters(Y);

    internal double X { get; }

    internal double Y { get; }

    /// <summary>Both distances, in metres.</summary>
    public override string ToString() => Invariant($"{X:0.##} m east, {Y:0.##} m north");

    internal double DistanceTo(RoutePoint other) => double.Hypot(other.X - X, other.Y - Y);
}
