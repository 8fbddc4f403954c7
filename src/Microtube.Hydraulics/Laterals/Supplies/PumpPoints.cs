using Microtube.Hydraulics.Results;
using UnitsNet;

namespace Microtube.Hydraulics.Laterals;

/// <summary>A pump's head at one flow, in SI units.</summary>
internal readonly record struct PumpPoint(double Flow, double Head) : IDescribed
{
    public string Describe(UnitSet units) =>
        $"{units.Distance.Text(Head, Say.AsGiven)} at {units.Flow.Text(Flow, Say.AsGiven)}";

    public override string ToString() => Describe(UnitSet.Metric);
}

/// <summary>Turns the points that people read off a data sheet into those of a curve that never rises.</summary>
internal static class PumpPoints
{
    private const int MaxPoints = 1000;
    private const double MaxHead = 1e3;

    /// <summary>
    /// A point may be off by this share of the greatest head or flow, from the reading of a chart alone.
    /// </summary>
    private const double ReadingError = 0.01;

    /// <summary>The points in order of flow, with each flow once.</summary>
    public static PumpPoint[] Checked(IEnumerable<(VolumeFlow Flow, Length Head)> points)
    {
        (VolumeFlow Flow, Length Head)[] given = Guard.List(points, MaxPoints);
        VolumeFlow mostFlow = given.Max(point => point.Flow);
        Length mostHead = given.Max(point => point.Head);

        // A point that was read just off an axis is on it.
        PumpPoint OnChart((VolumeFlow Flow, Length Head) point)
        {
            bool isOnHeadAxis = point.Flow.Value < 0 && -point.Flow <= ReadingError * mostFlow;
            bool isOnFlowAxis = point.Head.Value < 0 && -point.Head <= ReadingError * mostHead;
            return new(
                isOnHeadAxis ? 0 : Guard.NotNegative(point.Flow, nameof(points)),
                isOnFlowAxis ? 0 : Guard.Between(point.Head, 0, MaxHead, nameof(points))
            );
        }

        IEnumerable<IGrouping<double, PumpPoint>> byFlow = given
            .Select(OnChart)
            .OrderBy(point => point.Flow)
            .GroupBy(point => point.Flow);
        PumpPoint[] sorted = [.. byFlow.Select(alike => Mean([.. alike], mostHead.Meters, nameof(points)))];
        RequireAFall(sorted, nameof(points));
        return sorted;
    }

    /// <summary>
    /// EPANET's rule for one duty point: the parabola with a third more head at no flow, and none at twice the flow.
    /// </summary>
    public static PumpPoint[] AroundDuty(PumpPoint duty) => [new(0, duty.Head * 4 / 3), new(2 * duty.Flow, 0)];

    /// <summary>
    /// Raises each point to the highest after it, which leaves the falling part, where a pump runs, as it is.
    /// </summary>
    public static PumpPoint[] Levelled(PumpPoint[] points)
    {
        PumpPoint[] levelled = [.. points];
        for (int i = levelled.Length - 2; i >= 0; i--)
        {
            levelled[i] = levelled[i] with { Head = Math.Max(levelled[i].Head, levelled[i + 1].Head) };
        }

        return levelled;
    }

    /// <summary>A warning if levelling moved a point by more than a chart can be read to.</summary>
    public static HydraulicWarning[] HumpWarnings(PumpPoint[] points)
    {
        PumpPoint[] levelled = Levelled(points);
        int worst = Enumerable.Range(0, points.Length).MaxBy(i => levelled[i].Head - points[i].Head);
        if (levelled[worst].Head - points[worst].Head <= ReadingError * levelled[0].Head)
        {
            return [];
        }

        PumpPoint top = points.Skip(worst).First(point => point.Head == levelled[worst].Head);
        Phrase what = $"The pump's curve rises from {points[worst]} to {top}, and is taken as level up to there.";
        Phrase advice =
            $"Run it at more flow than that, since at less it gives less head than is shown, and may surge.";
        return [new(WarningKind.PumpCurveLevelled, what, advice)];
    }

    private static PumpPoint Mean(PumpPoint[] alike, double mostHead, string name)
    {
        PumpPoint lowest = alike.MinBy(point => point.Head);
        PumpPoint highest = alike.MaxBy(point => point.Head);
        if (highest.Head - lowest.Head > 2 * ReadingError * mostHead)
        {
            throw new ArgumentException($"{name} has both {lowest} and {highest}; flows must differ.", name);
        }

        return lowest with
        {
            Head = (lowest.Head + highest.Head) / 2,
        };
    }

    private static void RequireAFall(PumpPoint[] sorted, string name)
    {
        PumpPoint last = sorted[^1];
        if (sorted.Length == 1 && (last.Flow == 0 || last.Head == 0))
        {
            throw new ArgumentException(
                $"{name} has only {last}; a curve needs at least two points, "
                    + $"or one duty point with both flow and head.",
                name
            );
        }

        bool endsAtItsTop = sorted.All(point => point.Head <= last.Head);
        if (endsAtItsTop && last.Head - sorted[0].Head > ReadingError * last.Head)
        {
            throw new ArgumentException(
                $"{name} goes from {sorted[0]} up to {last}; "
                    + $"head must not rise with flow all the way to the last point.",
                name
            );
        }
    }
}
