using Microtube.Hydraulics.Results;
using UnitsNet;

namespace Microtube.Hydraulics.Fluids;

/// <summary>The heating of <see cref="Heating.Measured"/>.</summary>
[JsonConverter(typeof(HydraulicJsonConverter))]
public sealed record MeasuredHeating : Heating
{
    private const int MaxPoints = 1_000_000;

    private readonly ValueList<double> _distances;
    private readonly ValueList<double> _celsius;

    internal MeasuredHeating(IEnumerable<(Length Distance, Temperature Temperature)> profile)
    {
        (Length Distance, Temperature Temperature)[] points = Guard.List(profile, MaxPoints);
        _distances = new(Array.ConvertAll(points, point => Guard.NotNegative(point.Distance, nameof(profile))));
        _celsius = new(
            Array.ConvertAll(points, point => Guard.Between(point.Temperature, 0, HottestCelsius, nameof(profile)))
        );
        for (int i = 1; i < points.Length; i++)
        {
            if (_distances[i] <= _distances[i - 1])
            {
                throw new ArgumentException(
                    Invariant($"Point {i + 1} of profile is no further than the one before; distances must increase."),
                    nameof(profile)
                );
            }
        }
    }

    /// <summary>The distance of each point from the lateral's inlet.</summary>
    public IReadOnlyList<Length> Distances => [.. _distances.Select(meters => Length.FromMeters(meters))];

    /// <summary>The temperature at each point.</summary>
    public IReadOnlyList<Temperature> Temperatures =>
        [.. _celsius.Select(celsius => Temperature.FromDegreesCelsius(celsius))];

    /// <summary>The distance of the last point.</summary>
    internal double Reach => _distances[^1];

    internal double CelsiusAt(double distance, double atInlet)
    {
        int found = _distances.AsSpan().BinarySearch(distance);
        if (found >= 0 || ~found == _distances.Count)
        {
            return found >= 0 ? _celsius[found] : _celsius[^1];
        }

        int after = ~found;
        double from = after == 0 ? 0 : _distances[after - 1];
        double before = after == 0 ? atInlet : _celsius[after - 1];
        return double.Lerp(before, _celsius[after], (distance - from) / (_distances[after] - from));
    }

    private protected override string InWords(UnitSet units) =>
        $"{units.Celsius.Span(_celsius.Min(), _celsius.Max())} as measured at {Say.Count(_celsius.Count, "point")}";
}
