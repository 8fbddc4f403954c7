using UnitsNet;

namespace Microtube.Hydraulics.Maps;

/// <summary>
/// A terrain profile that leaves out each point which a straight line passes within half a millimetre. It keeps the
/// slopes from the last kept point that pass all those since, and keeps a point when the next one is outside them.
/// </summary>
internal sealed class ThinnedProfile(double elevationAtInlet)
{
    private const double Tolerance = 0.0005;

    private readonly List<(double Distance, double Elevation)> _kept = [(0, elevationAtInlet)];
    private (double Distance, double Elevation) _last = (0, elevationAtInlet);
    private double _leastSlope = double.NegativeInfinity;
    private double _greatestSlope = double.PositiveInfinity;

    /// <summary>Adds a point that is further along than the last.</summary>
    public void Add(double distance, double elevation)
    {
        double SlopeTo(double height) => (height - _kept[^1].Elevation) / (distance - _kept[^1].Distance);

        if (SlopeTo(elevation) < _leastSlope || SlopeTo(elevation) > _greatestSlope)
        {
            KeepLast();
        }

        _leastSlope = Math.Max(_leastSlope, SlopeTo(elevation - Tolerance));
        _greatestSlope = Math.Min(_greatestSlope, SlopeTo(elevation + Tolerance));
        _last = (distance, elevation);
    }

    /// <summary>Keeps the last point that was added, so that its height is exact.</summary>
    public void KeepLast()
    {
        if (_last.Distance > _kept[^1].Distance)
        {
            _kept.Add(_last);
        }

        _leastSlope = double.NegativeInfinity;
        _greatestSlope = double.PositiveInfinity;
    }

    /// <summary>Its points, of which there are two at the inlet where the pipe has no length.</summary>
    public (Length Distance, Length Elevation)[] ToPoints()
    {
        KeepLast();
        IEnumerable<(double Distance, double Elevation)> points = _kept.Count > 1 ? _kept : [_last, _last];
        return [.. points.Select(point => (Length.FromMeters(point.Distance), Length.FromMeters(point.Elevation)))];
    }
}
