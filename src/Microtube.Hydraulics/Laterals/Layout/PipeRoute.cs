using Microtube.Hydraulics.Numerics;
using Microtube.Hydraulics.Results;
using UnitsNet;

namespace Microtube.Hydraulics.Laterals;

/// <summary>
/// Where a pipe lies in plan, and how well the ground under it is known. It belongs to the pipe's terrain, so it stays
/// through sizing, cut plans, searches and a project file. The Maps package makes routes from a map.
/// </summary>
public sealed record PipeRoute
{
    internal const int MaxCorners = 1_000_000;
    internal const int MaxWarnings = 100;
    internal const double WorstAccuracy = 100;

    private readonly ValueList<RoutePoint> _corners;

    /// <summary>The distance in plan to each corner.</summary>
    private readonly ValueList<double> _along;

    private PipeRoute(RoutePoint[] corners, double[] along)
    {
        _corners = new(corners);
        _along = new(along);
    }

    /// <summary>Its corners, from the pipe's start.</summary>
    public IReadOnlyList<RoutePoint> Corners => _corners;

    /// <summary>The latitude of its origin in degrees on WGS 84, or null where that is only a peg.</summary>
    public double? OriginLatitude { get; private init; }

    /// <summary>The longitude of its origin, likewise.</summary>
    public double? OriginLongitude { get; private init; }

    /// <summary>The standard deviation of the error in the terrain's heights, or null where it is not known.</summary>
    public Length? GroundAccuracy => Accuracy is { } meters ? Length.FromMeters(meters) : null;

    /// <summary>The width of the cells that the heights come from, where they are much coarser than the rows.</summary>
    public Length? CoarseCell => Cell is { } meters ? Length.FromMeters(meters) : null;

    /// <summary>The doubts about its map, which every result of the pipe repeats.</summary>
    public IReadOnlyList<HydraulicWarning> Warnings => [.. Doubts.Select(doubt => doubt.ToWarning())];

    internal double? Accuracy { get; private init; }

    internal double? Cell { get; private init; }

    internal ValueList<MapDoubt> Doubts { get; init; } = ValueList<MapDoubt>.Empty;

    /// <summary>Its length in plan.</summary>
    internal double Meters => _along[^1];

    /// <summary>A route that runs straight from corner to corner, measured from a peg.</summary>
    /// <exception cref="ArgumentException">
    /// There are fewer than 2 corners or more than 1,000,000, or two neighbours are at one place.
    /// </exception>
    public static PipeRoute Through(params IEnumerable<RoutePoint> corners)
    {
        RoutePoint[] given = Guard.List(corners, MaxCorners);
        double[] along = new double[given.Length];
        bool isEachApart = given.Length > 1;
        for (int corner = 1; corner < given.Length; corner++)
        {
            along[corner] = along[corner - 1] + given[corner].DistanceTo(given[corner - 1]);
            isEachApart &= along[corner] > along[corner - 1];
        }

        if (!isEachApart)
        {
            throw new ArgumentException(
                "A route needs at least two corners, each apart from the one before.",
                nameof(corners)
            );
        }

        return new(given, along);
    }

    /// <summary>The same route in the plane that touches the WGS 84 ellipsoid at an origin, given in degrees.</summary>
    /// <exception cref="ArgumentException">The latitude is beyond 90°, or the longitude beyond 180°.</exception>
    public PipeRoute WithOrigin(double latitude, double longitude) =>
        this with
        {
            OriginLatitude = Guard.Between(latitude, -90, 90, unit: "degrees"),
            OriginLongitude = Guard.Between(longitude, -180, 180, unit: "degrees"),
        };

    /// <summary>The same route with a <see cref="GroundAccuracy"/>, or with null, none.</summary>
    /// <exception cref="ArgumentException">It is outside 0 to 100 m.</exception>
    public PipeRoute WithGroundAccuracy(Length? groundAccuracy) =>
        this with
        {
            Accuracy = groundAccuracy is { } given
                ? Guard.Between(given, 0, WorstAccuracy, nameof(groundAccuracy))
                : null,
        };

    /// <summary>The same route with a <see cref="CoarseCell"/>, or with null, none.</summary>
    /// <exception cref="ArgumentException">It is not above zero.</exception>
    public PipeRoute WithCoarseCell(Length? coarseCell) =>
        this with
        {
            Cell = coarseCell is { } given ? Guard.Positive(given, nameof(coarseCell)) : null,
        };

    /// <summary>The same route with up to 100 <see cref="Warnings"/>, in place of any that it has.</summary>
    /// <exception cref="ArgumentException">
    /// There are too many, or one is of another kind than <see cref="WarningKind.DoubtfulMap"/> and
    /// <see cref="WarningKind.UncertainGround"/>.
    /// </exception>
    public PipeRoute WithWarnings(IEnumerable<HydraulicWarning> warnings)
    {
        HydraulicWarning[] given = Guard.NoNulls(Guard.AtMost(warnings, MaxWarnings), nameof(warnings));
        return this with { Doubts = new(Array.ConvertAll(given, warning => MapDoubt.Of(warning, nameof(warnings)))) };
    }

    /// <summary>Its ends and its origin.</summary>
    public override string ToString()
    {
        string origin = OriginLatitude is null
            ? "a peg"
            : Invariant($"latitude {OriginLatitude:0.0######}, longitude {OriginLongitude:0.0######}");
        return $"Route from {_corners[0]} to {_corners[^1]} of {origin}";
    }

    /// <summary>The place at a distance in plan. The last leg goes on beyond its end.</summary>
    internal RoutePoint PointAt(double inPlan)
    {
        int leg = Math.Clamp(Sorted.LastAtMost(_along.AsSpan(), inPlan), 0, _along.Count - 2);
        double share = (inPlan - _along[leg]) / (_along[leg + 1] - _along[leg]);
        RoutePoint from = _corners[leg];
        RoutePoint to = _corners[leg + 1];
        return new(double.Lerp(from.X, to.X, share), double.Lerp(from.Y, to.Y, share));
    }
}
