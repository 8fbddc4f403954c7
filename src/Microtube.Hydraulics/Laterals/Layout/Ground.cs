using Microtube.Hydraulics.Numerics;
using Microtube.Hydraulics.Results;
using UnitsNet;

namespace Microtube.Hydraulics.Laterals;

/// <summary>A point of the ground, by its distance along a pipe and its height above the inlet.</summary>
internal readonly record struct GroundPoint(double Distance, double Elevation);

/// <summary>Elevation against distance along a pipe, relative to the inlet.</summary>
internal abstract class Ground
{
    /// <summary>The share by which rounding may carry a distance or a rise past its limit.</summary>
    protected const double Rounding = 1e-9;

    public static Ground Level { get; } = new SlopingGround(0);

    public abstract string Name { get; }

    /// <summary>How far it is known.</summary>
    public virtual double Reach => double.PositiveInfinity;

    /// <summary>
    /// Whether it rises anywhere by more than its length, as a survey from a raster does at each step.
    /// </summary>
    public virtual bool HasSteps => false;

    public abstract double Elevation(double distance);

    /// <summary>
    /// The points at which its slope may change, in the order that a pipe passes them from one distance to another.
    /// </summary>
    public virtual GroundPoint[] PointsPassed(double from, double to) => [];

    /// <summary>Whether the ground is known as far as a distance.</summary>
    public bool Covers(double distance) => distance <= Reach * (1 + Rounding);

    /// <summary>Whether the pipe between two distances would have to climb or fall by more than its length.</summary>
    public bool IsTooSteep(double from, double to) =>
        Math.Abs(Elevation(to) - Elevation(from)) > (to - from) + (Rounding * (1 + to));
}

/// <summary>An even slope.</summary>
internal sealed class SlopingGround(double slope) : Ground
{
    public double Slope => slope;

    public override bool Equals(object? obj) => obj is SlopingGround other && slope == other.Slope;

    public override int GetHashCode() => slope.GetHashCode();

    public override string Name => slope == 0 ? "level" : $"{Say.Percent(Math.Abs(slope), "G4")} {Direction}";

    private string Direction => slope > 0 ? "uphill" : "downhill";

    public override double Elevation(double distance) => slope * distance;
}

/// <summary>The same ground, seen from a point on it, forward (1) or backward (−1).</summary>
internal sealed class GroundFrom(Ground ground, double origin, int direction) : Ground
{
    public override string Name => ground.Name;

    public override double Elevation(double distance) => ground.Elevation(Along(distance)) - ground.Elevation(origin);

    public override GroundPoint[] PointsPassed(double from, double to)
    {
        double atOrigin = ground.Elevation(origin);
        return Array.ConvertAll(ground.PointsPassed(Along(from), Along(to)), point => new GroundPoint(
            direction * (point.Distance - origin),
            point.Elevation - atOrigin
        ));
    }

    private double Along(double distance) => origin + (direction * distance);
}

/// <summary>A terrain profile, linear between its points. Two points at one distance are a step.</summary>
internal sealed class SurveyedGround : Ground
{
    private readonly double[] _distances;
    private readonly double[] _elevations;
    private readonly double _atInlet;

    public SurveyedGround(IEnumerable<(Length Distance, Length Elevation)> profile)
    {
        (Length Distance, Length Elevation)[] points = Guard.List(profile, PipeLayout.MaxOutlets + 1);
        _distances = Array.ConvertAll(points, point => Guard.Finite(point.Distance, nameof(profile)));
        _elevations = Array.ConvertAll(points, point => Guard.Finite(point.Elevation, nameof(profile)));
        CheckOrder(CallersUnit.Of(points[0].Distance), nameof(profile));

        _atInlet = Interpolate(0);
        HasSteps = Enumerable.Range(1, points.Length - 1).Any(IsStepTo);
    }

    public override string Name => Invariant($"terrain profile of {_distances.Length} points");

    public override double Reach => _distances[^1];

    public override bool HasSteps { get; }

    public IReadOnlyList<(Length, Length)> Points =>
        new LazyList<(Length, Length)>(_distances.Length, i =>
            (Length.FromMeters(_distances[i]), Length.FromMeters(_elevations[i]))
        );

    public override bool Equals(object? obj) =>
        obj is SurveyedGround other
        && _distances.SequenceEqual(other._distances)
        && _elevations.SequenceEqual(other._elevations);

    public override int GetHashCode() => HashCode.Combine(_distances.Length, Reach, _elevations[^1]);

    public override double Elevation(double distance) => Interpolate(distance) - _atInlet;

    /// <remarks>
    /// The elevation at a step is that of its last point, so a step at the lesser distance is not passed, and one at
    /// the greater is.
    /// </remarks>
    public override GroundPoint[] PointsPassed(double from, double to)
    {
        int first = CountUpTo(Math.Min(from, to));
        int end = CountUpTo(Math.Max(from, to));
        var points = new GroundPoint[end - first];
        for (int i = 0; i < points.Length; i++)
        {
            int point = from <= to ? first + i : end - 1 - i;
            points[i] = new(_distances[point], _elevations[point] - _atInlet);
        }

        return points;
    }

    private int CountUpTo(double distance)
    {
        if (distance >= Reach)
        {
            return _distances.Length;
        }

        return LastPointUpTo(distance) + 1;
    }

    private bool IsStepTo(int point) =>
        Math.Abs(_elevations[point] - _elevations[point - 1]) > _distances[point] - _distances[point - 1];

    private double Interpolate(double distance)
    {
        if (distance >= Reach)
        {
            return _elevations[^1];
        }

        int before = LastPointUpTo(distance);
        double share = (distance - _distances[before]) / (_distances[before + 1] - _distances[before]);
        return _elevations[before] + (share * (_elevations[before + 1] - _elevations[before]));
    }

    private int LastPointUpTo(double distance)
    {
        int point = Sorted.LastAtMost(_distances, Math.Max(distance, _distances[0]));
        while (_distances[point + 1] == _distances[point])
        {
            point++;
        }

        return point;
    }

    private void CheckOrder(DisplayUnit unit, string name)
    {
        if (_distances.Length < 2 || _distances[0] > 0)
        {
            throw new ArgumentException(
                $"{name} has {Say.Count(_distances.Length, "point")} "
                    + $"and starts at {unit.Text(_distances[0], Say.AsGiven)}; "
                    + "it must have at least two, and start at or before the inlet, at 0.",
                name
            );
        }

        for (int i = 1; i < _distances.Length; i++)
        {
            if (_distances[i] < _distances[i - 1])
            {
                throw new ArgumentException(
                    Invariant($"Point {i + 1} of {name} is at {unit.Text(_distances[i], Say.AsGiven)}, ")
                        + $"after one at {unit.Text(_distances[i - 1], Say.AsGiven)}; distances must increase.",
                    name
                );
            }
        }
    }
}
