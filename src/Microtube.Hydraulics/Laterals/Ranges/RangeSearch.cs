using Microtube.Hydraulics.Numerics;
using Microtube.Hydraulics.Solving;

namespace Microtube.Hydraulics.Laterals;

/// <summary>
/// Finds an operating range in x, the logarithm of pressure. Variation has several dips, so a coarse scan finds the
/// deepest, and the search then walks outward from it in small steps, looking into any hump that comes near the limit.
/// Root finding starts only in the step that crosses it.
/// </summary>
internal sealed class RangeSearch
{
    private const double CoarseStep = 0.3;
    private const int FewestCoarseSteps = 4;
    private const double FineStep = 0.04;

    // How far from where it was asked for a point may land, as a share of its step.
    private const double CoarseSlack = 0.7;
    private const double FineSlack = 0.14;

    /// <summary>A walk fills any gap that is wider than this.</summary>
    private const double WidestGap = 1.3 * FineStep;

    private const double EdgeAccuracy = 1e-11;
    private const int Downward = -1;
    private const int Upward = 1;

    /// <summary>
    /// A walk leaps a gap in which variation is proved to stay within this share of the limit. The rest is a margin for
    /// the little that a flow may fall at a jump in a law.
    /// </summary>
    private const double SafeShare = 0.9;

    private readonly Network _network;
    private readonly RangeQuery _query;
    private readonly double _limit;
    private readonly double _low;
    private readonly double _high;
    private readonly VariationCurve _curve;
    private readonly TurningPoints _dips;
    private readonly TurningPoints _humps;

    public RangeSearch(Network network, RangeQuery query)
    {
        _network = network;
        _query = query;
        _limit = query.Limit;
        _low = Math.Log(query.Lowest);
        _high = Math.Log(query.Highest);
        _curve = new(network, _limit, _low, _high);
        _dips = TurningPoints.Dips(_curve);
        _humps = TurningPoints.Humps(_curve);
    }

    public RangeBounds Find()
    {
        CurvePoint optimum = FindOptimum();
        if (optimum.Variation > _limit)
        {
            return new(_query, Exists: false, Minimum: null, Math.Exp(optimum.X), Maximum: null);
        }

        return new(_query, Exists: true, Walk(optimum.X, Downward), Math.Exp(optimum.X), Walk(optimum.X, Upward));
    }

    private CurvePoint FindOptimum()
    {
        Scan();
        CurvePoint? designed = TryDesignPressure();
        if (designed is not null)
        {
            return designed.Value;
        }

        // Both are read off the scan before refining adds points to it.
        Dip[] dips = FindDips();
        double[] firstWettings = FindFirstWettings();

        CurvePoint best = RefineDips(dips);
        return ProbePastFirstWetting(firstWettings, best);
    }

    private void Scan()
    {
        int steps = Math.Max((int)Math.Ceiling((_high - _low) / CoarseStep), FewestCoarseSteps);
        double[] between = [.. Enumerable.Range(1, steps - 1).Select(i => double.Lerp(_low, _high, (double)i / steps))];
        _curve.At(_high);
        if (_curve.IsMarched)
        {
            // Its survey lands between known points. A block's starved end is cheaper once the rest is known.
            _curve.At(_low);
        }

        _curve.Survey(between, CoarseSlack * (_high - _low) / steps);
        _curve.At(_low);
    }

    /// <summary>The pressure that the tubes were sized for, if it is searched and leaves no variation.</summary>
    private CurvePoint? TryDesignPressure()
    {
        double x = Math.Log(_network.Design?.Inlet ?? 0);
        bool isSearched = x >= _low && x <= _high;
        if (!isSearched)
        {
            return null;
        }

        double variation = _curve.At(x);
        return variation < TurningPoints.Resolution ? new CurvePoint(x, variation) : null;
    }

    /// <summary>The dips of the scan, deepest first.</summary>
    private Dip[] FindDips()
    {
        IEnumerable<Dip> dips = Enumerable
            .Range(0, _curve.Count)
            .Where(_dips.IsAt)
            .Select(i => new Dip(_curve[i], Math.Max(_dips.FurthestTip(i), 0)));
        return [.. dips.OrderBy(dip => Math.Round(dip.Point.Variation / TurningPoints.Resolution))];
    }

    /// <summary>The points of the scan at which every outlet is wet, though one was dry at the point before.</summary>
    private double[] FindFirstWettings()
    {
        bool IsFirstWet(int i) => _curve[i - 1].Variation == 1 && _curve[i].Variation < 1;

        return [.. Enumerable.Range(1, _curve.Count - 1).Where(IsFirstWet).Select(i => _curve[i].X)];
    }

    private CurvePoint RefineDips(Dip[] dips)
    {
        var best = new CurvePoint(_low, double.PositiveInfinity);
        foreach (Dip dip in dips)
        {
            if (dip.Floor < best.Variation - TurningPoints.Resolution)
            {
                best = Lesser(best, _dips.Refine(dip.Point.X));
            }
        }

        return best;
    }

    /// <summary>
    /// Before saying that there is no range: a dip narrower than the scan's step can hide just past the pressure that
    /// first wets every outlet.
    /// </summary>
    private CurvePoint ProbePastFirstWetting(double[] firstWettings, CurvePoint best)
    {
        foreach (double x in firstWettings)
        {
            if (best.Variation > _limit)
            {
                best = Lesser(best, _dips.Refine(x));
            }
        }

        return best;
    }

    private static CurvePoint Lesser(CurvePoint best, CurvePoint found) =>
        found.Variation < best.Variation - TurningPoints.Resolution ? found : best;

    /// <summary>
    /// The pressure at which variation first passes the limit, going from x in a direction, or null if it never does.
    /// </summary>
    private double? Walk(double x, int direction)
    {
        while (true)
        {
            int nextIndex = _curve.IndexOf(x) + direction;
            if (nextIndex < 0 || nextIndex >= _curve.Count)
            {
                return null;
            }

            CurvePoint next = _curve[nextIndex];
            if (NeedsFilling(nextIndex - direction, direction))
            {
                SurveyAhead(x, direction);
                continue;
            }

            if (next.Variation > _limit)
            {
                return Math.Exp(Crossing(_curve[nextIndex - direction], next));
            }

            // A hump shows only between near neighbours on both sides.
            if (NeedsFilling(nextIndex, direction))
            {
                SurveyAhead(next.X, direction);
                continue;
            }

            if (!HidesExcess(nextIndex))
            {
                x = next.X;
                continue;
            }

            // Looking into the hump has added points, and the nearest of them may be over the limit.
            CurvePoint nearest = _curve[_curve.IndexOf(x) + direction];
            if (nearest.Variation <= _limit)
            {
                x = nearest.X;
            }
        }
    }

    /// <summary>Whether the gap from a point to the next in a direction is wide, and could hide an excess.</summary>
    private bool NeedsFilling(int index, int direction)
    {
        int next = index + direction;
        if (next < 0 || next >= _curve.Count || Math.Abs(_curve[next].X - _curve[index].X) <= WidestGap)
        {
            return false;
        }

        return _curve.MostBetween(index, next) >= SafeShare * _limit;
    }

    private void SurveyAhead(double x, int direction)
    {
        int steps = _curve.IsMarched ? LaneMarch.Width : 1;
        IEnumerable<double> ahead = Enumerable.Range(1, steps).Select(step => x + (direction * step * FineStep));
        _curve.Survey([.. ahead.Where(point => point > _low && point < _high)], FineStep * FineSlack);
    }

    /// <summary>Whether a point that is within the limit is on a hump whose tip is not.</summary>
    private bool HidesExcess(int index)
    {
        if (!_humps.IsAt(index) || _humps.FurthestTip(index) <= _limit)
        {
            return false;
        }

        return _humps.Refine(_curve[index].X).Variation > _limit;
    }

    private double Crossing(CurvePoint within, CurvePoint beyond) =>
        Roots.Edge(
            x => _curve.At(x) - _limit,
            new(within.X, within.Variation - _limit),
            new(beyond.X, beyond.Variation - _limit),
            EdgeAccuracy
        );

    /// <summary>A dip of the scan, and the least variation that refining it may find.</summary>
    private readonly record struct Dip(CurvePoint Point, double Floor);
}
