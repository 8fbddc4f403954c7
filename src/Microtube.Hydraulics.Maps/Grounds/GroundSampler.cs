namespace Microtube.Hydraulics.Maps;

/// <summary>Asks a ground for elevations in metres, at points of any plane near it. Threads may share it.</summary>
internal sealed class GroundSampler
{
    private readonly Surface _surface;
    private readonly LocalPlane _plane;
    private readonly bool _isSamePlane;
    private readonly bool _isNear;

    public GroundSampler(Surface surface, LocalPlane plane)
    {
        surface.Plane.RequireKind(plane.Origin, "ground");
        _surface = surface;
        _plane = plane;
        _isSamePlane = plane.Origin == surface.Plane.Origin;
        _isNear = Ellipsoid.Chord(plane.Origin, surface.Plane.Origin) <= 2 * LocalPlane.Reach;
    }

    /// <summary>The elevation, or NaN in a gap.</summary>
    public double ElevationOrNaN(PlanePoint point) => _isNear ? _surface.ElevationAt(OnSurface(point)) : double.NaN;

    /// <exception cref="MapDataException">The ground has a gap there.</exception>
    public double ElevationAt(PlanePoint point)
    {
        double elevation = ElevationOrNaN(point);
        if (double.IsNaN(elevation))
        {
            throw Gap(_plane.ToPosition(point));
        }

        return elevation;
    }

    /// <summary>The error for a place that has no elevation.</summary>
    public MapDataException Gap(Position place) =>
        new($"The ground has no elevation at {place}. {ExplainGap(place)}") { Gap = place };

    private string ExplainGap(Position place)
    {
        LocalPlane own = _surface.Plane;
        if (own.Reaches(place))
        {
            return _surface.ExplainGap(own.Project(place));
        }

        string distance = Invariant($"Its data lie {Ellipsoid.Chord(place, own.Origin) / 1000:N0} km away");
        return own.Reaches(LocalPlane.Swapped(place))
            ? $"{distance}: latitude and longitude seem to be swapped, in the one or the other."
            : $"{distance}, at {own.Origin}.";
    }

    private PlanePoint OnSurface(PlanePoint point) =>
        _isSamePlane ? point : _surface.Plane.Project(_plane.ToPosition(point));
}
