using UnitsNet;

namespace Microtube.Hydraulics.Csv;

/// <summary>
/// The moving mean of a terrain profile. Beyond each end the ground is taken as its own image, turned about the end
/// point, so the ends keep their elevations and an even slope is unchanged.
/// </summary>
internal sealed class TerrainSmoothing
{
    /// <summary>A point is added only where no other lies within this share of the window.</summary>
    private const double FinestShare = 0.125;

    private readonly double[] _distances;
    private readonly double[] _elevations;

    /// <summary>The area under the profile, up to each point.</summary>
    private readonly double[] _areas;

    private TerrainSmoothing(IReadOnlyList<(Length Distance, Length Elevation)> profile)
    {
        _distances = [.. profile.Select(point => point.Distance.Meters)];
        _elevations = [.. profile.Select(point => point.Elevation.Meters)];
        _areas = new double[_distances.Length];
        for (int i = 1; i < _areas.Length; i++)
        {
            double width = _distances[i] - _distances[i - 1];
            _areas[i] = _areas[i - 1] + (width * (_elevations[i] + _elevations[i - 1]) / 2);
        }
    }

    private double Start => _distances[0];

    private double End => _distances[^1];

    public static IReadOnlyList<(Length Distance, Length Elevation)> Over(
        double window,
        IReadOnlyList<(Length Distance, Length Elevation)> profile
    )
    {
        var ground = new TerrainSmoothing(profile);
        double half = Math.Min(window / 2, ground.End - ground.Start);
        if (half == 0)
        {
            return profile;
        }

        (Length, Length) PointAt(double distance)
        {
            double area = ground.AreaTo(distance + half) - ground.AreaTo(distance - half);
            return (Length.FromMeters(distance), Length.FromMeters(area / (2 * half)));
        }

        return ground.Places(half).Select(PointAt).ToList().AsReadOnly();
    }

    /// <summary>The points' own distances, and those at which each enters and leaves the window.</summary>
    private SortedSet<double> Places(double half)
    {
        double finest = FinestShare * 2 * half;
        SortedSet<double> places = [.. _distances];
        foreach (double edge in _distances.SelectMany(distance => new[] { distance - half, distance + half }))
        {
            if (edge > Start && edge < End && places.GetViewBetween(edge - finest, edge + finest).Count == 0)
            {
                places.Add(edge);
            }
        }

        return places;
    }

    private double AreaTo(double distance)
    {
        if (distance < Start)
        {
            return AreaWithin((2 * Start) - distance) - (2 * _elevations[0] * (Start - distance));
        }

        if (distance > End)
        {
            return AreaWithin((2 * End) - distance) + (2 * _elevations[^1] * (distance - End));
        }

        return AreaWithin(distance);
    }

    private double AreaWithin(double distance)
    {
        int found = Array.BinarySearch(_distances, Math.Clamp(distance, Start, End));
        if (found >= 0)
        {
            return _areas[found];
        }

        int before = ~found - 1;
        double width = distance - _distances[before];
        double slope = (_elevations[before + 1] - _elevations[before]) / (_distances[before + 1] - _distances[before]);
        return _areas[before] + (width * (_elevations[before] + (slope * width / 2)));
    }
}
