using Microtube.Hydraulics.Numerics;

namespace Microtube.Hydraulics.Laterals;

/// <summary>
/// A terrain profile under a route. The profile is measured along the pipe, so it tells how far the pipe has come in
/// plan, and the route where that is.
/// </summary>
internal sealed class RoutedGround : Ground
{
    /// <summary>A route may be shorter in plan than its profile by so many metres, and by this share.</summary>
    private const double Slack = 0.01;

    private readonly double[] _distances;
    private readonly double[] _inPlan;

    public RoutedGround(SurveyedGround profile, PipeRoute route)
    {
        Profile = profile;
        Route = route;
        GroundPoint[] points = [new(0, 0), .. profile.PointsPassed(0, profile.Reach)];
        _distances = Array.ConvertAll(points, point => point.Distance);
        _inPlan = DistancesInPlan(points);
        if (_inPlan[^1] > (route.Meters * (1 + Slack)) + Slack)
        {
            throw new ArgumentException(
                Invariant($"The route is {route.Meters:G6} m long in plan; ")
                    + Invariant($"it must reach the end of the terrain profile, at {_inPlan[^1]:G6} m in plan."),
                nameof(route)
            );
        }
    }

    public SurveyedGround Profile { get; }

    public PipeRoute Route { get; }

    public override string Name => $"{Profile.Name} on a map";

    public override double Reach => Profile.Reach;

    public override bool HasSteps => Profile.HasSteps;

    public override double Elevation(double distance) => Profile.Elevation(distance);

    public override GroundPoint[] PointsPassed(double from, double to) => Profile.PointsPassed(from, to);

    public override bool Equals(object? obj) =>
        obj is RoutedGround other && Route == other.Route && Profile.Equals(other.Profile);

    public override int GetHashCode() => HashCode.Combine(Profile, Route);

    /// <summary>The place at a distance along the pipe. Beyond the profile, the ground counts as level.</summary>
    public RoutePoint PointAt(double distance)
    {
        int before = Sorted.LastAtMost(_distances, distance);
        double beyond = distance - _distances[before];
        if (beyond == 0 || before == _distances.Length - 1)
        {
            return Route.PointAt(_inPlan[before] + beyond);
        }

        double share = beyond / (_distances[before + 1] - _distances[before]);
        return Route.PointAt(double.Lerp(_inPlan[before], _inPlan[before + 1], share));
    }

    private static double[] DistancesInPlan(GroundPoint[] points)
    {
        double[] inPlan = new double[points.Length];
        for (int i = 1; i < points.Length; i++)
        {
            double pipe = points[i].Distance - points[i - 1].Distance;
            double rise = points[i].Elevation - points[i - 1].Elevation;
            inPlan[i] = inPlan[i - 1] + Math.Sqrt(Math.Max((pipe * pipe) - (rise * rise), 0));
        }

        return inPlan;
    }
}
