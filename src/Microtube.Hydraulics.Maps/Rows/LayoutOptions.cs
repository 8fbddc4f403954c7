using NetTopologySuite.Geometries.Prepared;

namespace Microtube.Hydraulics.Maps;

/// <summary>What a layout search may choose from.</summary>
internal sealed record LayoutOptions(Outline Outline, Ground Ground, PlantingPattern Pattern)
{
    private const int BearingStep = 15;
    private const int EdgesFollowed = 3;

    /// <summary>Bearings that differ by less than so many degrees count as one.</summary>
    private const double SameBearing = 1;

    /// <summary>
    /// An edge is taken straight past corners that stray from it by this share of the outline's length.
    /// </summary>
    private const double StraightEnough = 0.005;

    public double? Bearing { get; init; }

    public PlaneLine? Manifold { get; init; }

    public bool KeepsToKnownGround { get; init; }

    /// <summary>The grower's bearing, or those that follow the field and its manifold, and then every 15°.</summary>
    public double[] Bearings()
    {
        if (Bearing is { } given)
        {
            return [given];
        }

        List<double> bearings = [];
        IEnumerable<double> regular = Enumerable.Range(0, 180 / BearingStep).Select(step => (double)step * BearingStep);
        foreach (double bearing in LinesToFollow().SelectMany(AlongAndSquare).Concat(regular))
        {
            if (!bearings.Exists(known => Math.Abs(Math.IEEERemainder(known - bearing, 180)) < SameBearing))
            {
                bearings.Add(bearing);
            }
        }

        return [.. bearings];
    }

    /// <summary>What gives the layouts on each bearing, for one run.</summary>
    public Func<double, IEnumerable<RowFinder>> Layouts()
    {
        GroundSampler? known = KeepsToKnownGround ? Ground.In(Outline.Plane) : null;
        if (Manifold is { } line)
        {
            return bearing => [new(Outline, Pattern, line, new(bearing)) { Known = known }];
        }

        IPreparedGeometry allowed = ManifoldPlaces.AllowedIn(Outline, Pattern);
        return bearing => new ManifoldPlaces(Outline, Pattern, new(bearing), allowed, known).Layouts();
    }

    private static double[] AlongAndSquare(PlanePoint line)
    {
        double bearing = RowFrame.BearingOf(line);
        return [bearing % 180, (bearing + 90) % 180];
    }

    private IEnumerable<PlanePoint> LinesToFollow()
    {
        PlanePoint[] edge = Outline.Rings[0];
        PlanePoint[] corners = PlaneLine.Straightened(
            [.. edge, edge[0]],
            StraightEnough * Outline.Polygon.Shell.Length
        );
        IEnumerable<PlanePoint> longest = corners
            .Zip(corners.Skip(1), (from, to) => to - from)
            .OrderByDescending(side => side.Length)
            .Take(EdgesFollowed);
        return Manifold is null ? longest : longest.Prepend(Manifold.Corners[^1] - Manifold.Corners[0]);
    }
}
