namespace Microtube.Hydraulics.Maps;

/// <summary>A row in plan.</summary>
/// <param name="Start">Its take-off.</param>
/// <param name="Direction">A step of one metre along it.</param>
/// <param name="Planted">The part that is planted, by its distances from the take-off.</param>
internal sealed record PlannedRow(PlanePoint Start, PlanePoint Direction, RowSpan Planted)
{
    public PlanePoint End => At(Planted.To);

    public PlanePoint At(double distance) => Start + (Direction * distance);
}

/// <summary>A take-off in plan, with the row on the block's main side and any on the other.</summary>
internal sealed record PlannedTakeOff(double Distance, PlannedRow Main, PlannedRow? Opposite)
{
    public PlannedRow[] Rows => Opposite is null ? [Main] : [Main, Opposite];
}

/// <summary>What decides where the rows of a block lie in plan.</summary>
internal sealed record RowFinder(Outline Outline, PlantingPattern Pattern, PlaneLine Manifold, RowFrame Frame)
{
    public const int MostTakeOffs = 100_000;

    /// <summary>A take-off outside the field feeds a row that enters it within so many metres.</summary>
    private const double LongestApproach = 20;

    /// <summary>A take-off that is within so many metres of the outline is on it.</summary>
    private const double OnEdge = 0.01;

    /// <summary>The steps in metres at which a row is tried for gaps in the ground.</summary>
    private const double GapStep = 0.5;

    private const double Rounding = 1e-9;

    /// <summary>Whether rows run against the bearing too.</summary>
    public bool IsTwoSided { get; init; } = true;

    /// <summary>The ground at whose first gap a row ends, if rows are to do so.</summary>
    public GroundSampler? Known { get; init; }

    /// <summary>The take-offs that feed any row, from the manifold's start.</summary>
    public PlannedTakeOff[] Find()
    {
        double start = Manifold.Corners[0].Dot(Frame.Across);
        double width = Manifold.Corners[^1].Dot(Frame.Across) - start;
        double step = Math.CopySign(Pattern.RowMeters, width);
        int count = CountTakeOffs(width / step, "manifold");
        RowSpan[][] inside = Frame.Inside(Outline, start + (step / 2), step, count);

        List<(double Distance, PlannedRow? Forward, PlannedRow? Back)> found = [];
        foreach ((int line, double distance) in Crossings(start + (step / 2), step, count).Index())
        {
            PlanePoint takeOff = Manifold.At(distance);
            PlannedRow? forward = RowFrom(takeOff, inside[line], sign: 1);
            PlannedRow? back = IsTwoSided ? RowFrom(takeOff, inside[line], sign: -1) : null;
            if (forward is not null || back is not null)
            {
                found.Add((distance, forward, back));
            }
        }

        // A block has a row on its main side at every take-off.
        bool isBackMain = found.Any(each => each.Forward is null) && found.All(each => each.Back is not null);
        return
        [
            .. found.Select(each =>
                isBackMain || each.Forward is null
                    ? new PlannedTakeOff(each.Distance, each.Back!, each.Forward)
                    : new PlannedTakeOff(each.Distance, each.Forward, each.Back)
            ),
        ];
    }

    /// <summary>The part of a line that a row in one direction lies in, if any, seen from its take-off.</summary>
    private static RowSpan? Entered(RowSpan[] inside, double takeOff, int sign)
    {
        RowSpan[] seen = Array.ConvertAll(inside, span =>
            sign > 0 ? new RowSpan(span.From - takeOff, span.To - takeOff) : new(takeOff - span.To, takeOff - span.From)
        );
        RowSpan[] ahead = [.. seen.Where(span => span.To > -OnEdge).OrderBy(span => span.From)];
        return ahead.Length > 0 && ahead[0].From <= LongestApproach ? ahead[0] : null;
    }

    private static int CountTakeOffs(double spacings, string name)
    {
        double count = Math.Floor(spacings + 0.5 + Rounding);
        if (count > MostTakeOffs)
        {
            throw new ArgumentException(
                Invariant($"The manifold would have {count:N0} take-offs; it may have at most {MostTakeOffs:N0}."),
                name
            );
        }

        return (int)count;
    }

    /// <summary>How far along the manifold it first crosses each row's line.</summary>
    private IEnumerable<double> Crossings(double first, double step, int count)
    {
        double LineAt(int corner) => (Manifold.Corners[corner].Dot(Frame.Across) - first) / step;

        int leg = 0;
        for (int line = 0; line < count; line++)
        {
            while (leg < Manifold.Corners.Length - 2 && LineAt(leg + 1) < line)
            {
                leg++;
            }

            double share = Math.Clamp((line - LineAt(leg)) / (LineAt(leg + 1) - LineAt(leg)), 0, 1);
            yield return double.Lerp(Manifold.DistanceTo(leg), Manifold.DistanceTo(leg + 1), share);
        }
    }

    private PlannedRow? RowFrom(PlanePoint takeOff, RowSpan[] inside, int sign)
    {
        if (Entered(inside, takeOff.Dot(Frame.Along), sign) is not { } span)
        {
            return null;
        }

        PlanePoint direction = Frame.Along * sign;
        double from = Math.Max(span.From + Pattern.HeadlandMeters, 0);
        double to = KnownUpTo(takeOff, direction, Math.Min(span.To - Pattern.HeadlandMeters, Pattern.LongestMeters));
        bool holdsPlant = to - from >= Pattern.PlantMeters / 2;
        return holdsPlant ? new(takeOff, direction, new(from, to)) : null;
    }

    /// <summary>How much of a row has ground, where rows end at a gap.</summary>
    private double KnownUpTo(PlanePoint takeOff, PlanePoint direction, double length)
    {
        if (Known is null || length <= 0)
        {
            return length;
        }

        int steps = (int)Math.Ceiling(length / GapStep);
        for (int step = 0; step <= steps; step++)
        {
            if (double.IsNaN(Known.ElevationOrNaN(takeOff + (direction * (length * step / steps)))))
            {
                return length * (step - 1) / steps;
            }
        }

        return length;
    }
}
