using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Prepared;

namespace Microtube.Hydraulics.Maps;

/// <summary>
/// The manifolds that a search tries for one bearing. Each crosses every row at one share of its length, so it stays
/// in the field and reaches all of a convex one: along either edge, and at a quarter, a half and three quarters. One
/// more runs straight between the ends of the middle one. Any that would leave the field or cross a hole is left out.
/// </summary>
/// <param name="outline">The field.</param>
/// <param name="pattern">The spacings.</param>
/// <param name="frame">The bearing.</param>
/// <param name="allowed">The field, and as much round it as a manifold may cut off a corner.</param>
/// <param name="known">The ground that pipes must keep to, if they must.</param>
internal sealed class ManifoldPlaces(
    Outline outline,
    PlantingPattern pattern,
    RowFrame frame,
    IPreparedGeometry allowed,
    GroundSampler? known
)
{
    /// <summary>A manifold keeps so many metres inside the outline, where the ground may end.</summary>
    private const double Inset = 0.02;

    /// <summary>
    /// The most that is straightened out of a manifold in metres: along an edge, and within the field.
    /// </summary>
    private const double EdgeTolerance = 0.01;

    private const double InnerTolerance = 1;

    /// <summary>The step in metres at which a line is tried for gaps in the ground.</summary>
    private const double GapStep = 1;

    /// <summary>The most that a manifold's first step may run along the rows, in row spacings.</summary>
    private const double LongestFirstStep = 3;

    /// <summary>
    /// The share of the rows' length at which each manifold crosses them, and how much it is straightened.
    /// </summary>
    private static readonly (double Share, double Tolerance)[] Courses =
    [
        (0.5, double.MaxValue),
        (0.5, InnerTolerance),
        (0.25, InnerTolerance),
        (0.75, InnerTolerance),
        (0, EdgeTolerance),
        (1, EdgeTolerance),
    ];

    /// <summary>Where a manifold may run in a field.</summary>
    public static IPreparedGeometry AllowedIn(Outline outline, PlantingPattern pattern) =>
        PreparedGeometryFactory.Prepare(outline.Polygon.Buffer(Math.Max(InnerTolerance, pattern.RowMeters / 2)));

    public IEnumerable<RowFinder> Layouts()
    {
        double[] across = Array.ConvertAll(outline.Rings[0], corner => corner.Dot(frame.Across));
        double least = across.Min() + Inset;
        double greatest = across.Max() - Inset;
        return LayoutsFrom(least, greatest).Concat(LayoutsFrom(greatest, least));
    }

    /// <summary>The layouts that are fed at one side of the field.</summary>
    private IEnumerable<RowFinder> LayoutsFrom(double start, double end)
    {
        // Lines lie half a spacing apart, so that a manifold can start on one and have its take-offs on every second.
        double step = Math.CopySign(pattern.RowMeters / 2, end - start);
        int count = (int)Math.Min(Math.Floor((end - start) / step) + 1, 2 * RowFinder.MostTakeOffs);
        CrossedLine[] lines =
        [
            .. frame
                .Inside(outline, start, step, count)
                .Select((spans, line) => Usable(spans, across: start + (line * step)))
                .Where(line => line.Parts.Length > 0),
        ];

        List<PlaneLine> tried = [];
        foreach ((double share, double tolerance) in Courses)
        {
            // Where a hole or a bay parts the rows, a manifold takes the longest part, or keeps to its own side.
            Func<RowSpan[], RowSpan>[] choices =
            [
                parts => parts.MaxBy(part => part.Length),
                parts => share < 0.5 ? parts[0] : parts[^1],
            ];
            foreach (Func<RowSpan[], RowSpan> choose in choices)
            {
                PlanePoint[] places = Array.ConvertAll(lines, line =>
                    frame.At(line.Across, Place(choose(line.Parts), share))
                );
                if (
                    LineThrough(places, tolerance) is { } manifold
                    && !tried.Exists(manifold.HasCornersOf)
                    && IsAllowed(manifold)
                )
                {
                    tried.Add(manifold);
                    yield return LayoutOf(manifold, share);
                }
            }
        }
    }

    private RowFinder LayoutOf(PlaneLine manifold, double share)
    {
        RowFrame rows = share == 1 ? new(RowFrame.Normal(frame.Degrees + 180)) : frame;
        return new(outline, pattern, manifold, rows) { IsTwoSided = share is > 0 and < 1, Known = known };
    }

    private static double Place(RowSpan width, double share) =>
        double.Lerp(width.From + Inset, width.To - Inset, share);

    private bool IsAllowed(PlaneLine manifold) =>
        allowed.Covers(
            new LineString(Array.ConvertAll(manifold.Corners, corner => new Coordinate(corner.X, corner.Y)))
        );

    private CrossedLine Usable(RowSpan[] inside, double across) =>
        new(across, known is null ? inside : [.. inside.SelectMany(span => KnownParts(span, across, known))]);

    private IEnumerable<RowSpan> KnownParts(RowSpan span, double across, GroundSampler ground)
    {
        int steps = (int)Math.Ceiling(span.Length / GapStep);
        double At(int step) => double.Lerp(span.From, span.To, (double)step / steps);
        bool IsKnown(int step) => step <= steps && !double.IsNaN(ground.ElevationOrNaN(frame.At(across, At(step))));

        int first = 0;
        for (int step = 0; step <= steps + 1; step++)
        {
            if (IsKnown(step))
            {
                continue;
            }

            if (step - 1 > first)
            {
                yield return new(At(first), At(step - 1));
            }

            first = step + 1;
        }
    }

    private PlaneLine? LineThrough(PlanePoint[] places, double tolerance)
    {
        // From the tip of a corner, a manifold would run far along an edge that nearly follows the rows.
        bool startsAtTip = places.Length > 2 && (places[1] - places[0]).Length > LongestFirstStep * pattern.RowMeters;
        int first = startsAtTip ? 1 : 0;
        return places.Length < 2 ? null : new(PlaneLine.Straightened(places[first..], tolerance));
    }

    /// <summary>A line along the rows, with its parts in the field, on known ground where that is asked.</summary>
    private sealed record CrossedLine(double Across, RowSpan[] Parts);
}
