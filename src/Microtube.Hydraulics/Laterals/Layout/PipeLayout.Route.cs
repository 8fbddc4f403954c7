using UnitsNet;

namespace Microtube.Hydraulics.Laterals;

/// <content>Where the pipe lies on a map.</content>
public sealed partial class PipeLayout
{
    /// <summary>Where it lies in plan, or null where that is not known. A new slope or terrain drops it.</summary>
    public PipeRoute? Route => (Data.Ground as RoutedGround)?.Route;

    /// <summary>Lays the pipe along a route and over its terrain profile, so that every outlet has a place.</summary>
    /// <param name="route">The route, from the inlet.</param>
    /// <param name="profile">
    /// Points by distance along the pipe. They must cover it from the inlet to the last outlet.
    /// </param>
    /// <exception cref="ArgumentException">
    /// <see cref="WithTerrain"/> would refuse the profile, or the route stops short of its end.
    /// </exception>
    public PipeLayout WithRoute(PipeRoute route, IEnumerable<(Length Distance, Length Elevation)> profile)
    {
        var ground = new RoutedGround(new SurveyedGround(profile), Guard.NotNull(route));
        return new(Data with { Ground = ground }, nameof(profile));
    }

    /// <summary>The place on its <see cref="Route"/> at a distance along the pipe, or null where it has none.</summary>
    /// <exception cref="ArgumentException">The distance is below zero.</exception>
    public RoutePoint? RoutePointAt(Length distance)
    {
        double meters = Guard.NotNegative(distance);
        return (Data.Ground as RoutedGround)?.PointAt(meters);
    }
}
