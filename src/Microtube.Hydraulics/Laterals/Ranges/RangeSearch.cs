using Microtube.Hydraulics.Numerics;
using Microtube.Hydraulics.Solving;

namespace Microtube.Hydraulics.Laterals;

/// <summary>
/// The pressures of an operating range, in pascals. An end is null where there is no range, or no limit within the
/// search.
/// </summary>
internal readonly record struct RangeBounds(bool Exists, double? Minimum, double Optimum, double? Maximum)
{
    /// <summary>Whether a pressure lies in the range, taking an open end to run on.</summary>
    public bool Holds(double pressure) => Exists && !(pressure < Minimum) && !(pressure > Maximum);
}

/// <summary>
/// Finds an operating range in the logarithm of pressure. Variation has several dips, so a coarse scan finds the
/// deepest, and the search then walks outward from it in small steps, looking into any hump that comes near the limit.
/// Root finding starts only in the step that crosses it.
/// </summary>
internal sealed class RangeSearch(Network network, RangeQuery query)
{
    private const double CoarseStep = 0.3;
    private const double FineStep = 0.04;

    /// <summary>Variations that differ by less are alike.</summary>
    private const double Resolution = 1e-6;

    private static readonly double[] Cluster = [-0.35, -0.06, -0.008, -0.001, 0.001, 0.008, 0.06, 0.35];

    private readonly VariationCurve _curve = new(network, Math.Log(query.Lowest), Math.Log(query.Highest));
    private readonly double _low = Math.Log(query.Lowest);
    private readonly double _high = Math.Log(query.Highest);

    /// <summary>
    /// How many steps a walk looks ahead. A lateral's points are cheap in bulk, and a block's are not.
    /// </summary>
    private readonly int _stride = network is Lateral ? LaneMarch.Width : 4;

    public RangeBounds Find()
    {
        (double x, double least) = Optimum();
        return least > query.Limit
            ? new(false, null, Math.Exp(x), null)
            : new(true, Walk(x, -1), Math.Exp(x), Walk(x, 1));
    }

    private (double X, double Variation) Optimum()
    {
        int steps = Math.Max((int)Math.Ceiling((_high - _low) / CoarseStep), 4);
        _curve.At(_low);
        _curve.At(_high);
        _curve.Survey(
            [.. Enumerable.Range(1, steps - 1).Select(i => double.Lerp(_low, _high, (double)i / steps))],
            0.7 * (_high - _low) / steps
        );

        if (
            Math.Log(network.Design?.Inlet ?? 0) is var designed
            && designed >= _low
            && designed <= _high
            && _curve.At(designed) is < Resolution and double exact
        )
        {
            return (designed, exact);
        }

        IEnumerable<int> all = Enumerable.Range(0, _curve.Count);
        var dips = all.Where(i => IsExtreme(i, 1))
            .Select(i => (Point: _curve[i], Floor: Math.Max(_curve[i].Variation - (2 * Relief(i)), 0)))
            .ToArray();
        double[] firstWet =
        [
            .. all.Where(i => i > 0 && _curve[i - 1].Variation == 1 && _curve[i].Variation < 1)
                .Select(i => _curve[i].X),
        ];
        (double X, double Variation) best = (_low, double.PositiveInfinity);
        void Try(double x) =>
            best = Refine(x, 1) is var found && found.Variation < best.Variation - Resolution ? found : best;

        foreach (
            var dip in dips.OrderBy(dip => Math.Round(dip.Point.Variation / Resolution))
                .Where(dip => dip.Floor < best.Variation - Resolution)
        )
        {
            Try(dip.Point.X);
        }

        // Before saying that there is no range: a dip narrower than the scan's step can hide just past the pressure
        // that first wets every outlet.
        foreach (double x in firstWet.Where(_ => best.Variation > query.Limit))
        {
            Try(x);
        }

        return best;
    }

    /// <summary>
    /// The pressure at which variation first passes the limit, going from x in a direction, or null if it never does.
    /// </summary>
    private double? Walk(double x, int direction)
    {
        for (int i = _curve.IndexOf(x); i + direction >= 0 && i + direction < _curve.Count; i = _curve.IndexOf(x))
        {
            (double X, double Variation) here = _curve[i];
            (double X, double Variation) next = _curve[i + direction];
            if (Math.Abs(next.X - x) > FineStep * 1.3)
            {
                _curve.Survey(
                    [
                        .. Enumerable
                            .Range(1, _stride)
                            .Select(step => x + (direction * step * FineStep))
                            .Where(at => at > _low && at < _high),
                    ],
                    FineStep * 0.14
                );
            }
            else if (next.Variation > query.Limit)
            {
                return Math.Exp(
                    Roots.Edge(
                        at => _curve.At(at) - query.Limit,
                        (x, here.Variation - query.Limit),
                        (next.X, next.Variation - query.Limit),
                        1e-11
                    )
                );
            }
            else if (
                !IsExtreme(i + direction, -1)
                || next.Variation + (2 * Relief(i + direction)) <= query.Limit
                || Refine(next.X, -1).Variation <= query.Limit
            )
            {
                x = next.X;
            }
            else if (_curve[_curve.IndexOf(x) + direction] is var nearest && nearest.Variation <= query.Limit)
            {
                x = nearest.X;
            }
        }

        return null;
    }

    /// <summary>
    /// Closes in on the dip (sign 1) or hump (sign −1) at a point, with a cluster of points around each estimate of its
    /// tip.
    /// </summary>
    private (double X, double Variation) Refine(double x, int sign)
    {
        int i = _curve.IndexOf(x);
        for (int round = 0; round < 16 && Relief(i) > Resolution; round++)
        {
            double left = _curve[Math.Max(i - 1, 0)].X;
            double right = _curve[Math.Min(i + 1, _curve.Count - 1)].X;
            double tip = Tip(i, sign);
            if (right - left < 1e-5 || (round > 0 && (i == 0 || i == _curve.Count - 1)))
            {
                break;
            }

            _curve.Survey(
                Array.ConvertAll(Cluster, share => tip + (share * 2 * (share < 0 ? tip - left : right - tip))),
                (right - left) / 20
            );
            i = _curve.IndexOf(left);
            for (int j = i + 1; j < _curve.Count && _curve[j].X <= right; j++)
            {
                i = sign * (_curve[j].Variation - _curve[i].Variation) < -1e-12 ? j : i;
            }
        }

        return _curve[i];
    }

    /// <summary>
    /// Variation is a difference of a greatest and a least flow, so its tips are mostly corners: where the lines
    /// through the two flanks meet.
    /// </summary>
    private double Tip(int i, int sign)
    {
        (double X, double Value) best = (_curve[i].X, sign * _curve[i].Variation);
        for (int a = Math.Max(i - 1, 1); a <= i && a + 2 < _curve.Count; a++)
        {
            double left = Slope(a - 1);
            double right = Slope(a + 1);
            double width = _curve[a + 1].X - _curve[a].X;
            double offset = width * (Slope(a) - right) / (left - right);
            double value = sign * (_curve[a].Variation + (left * offset));
            best = offset > 0 && offset < width && value <= best.Value ? (_curve[a].X + offset, value) : best;
        }

        return best.X;
    }

    private double Slope(int i) => (_curve[i + 1].Variation - _curve[i].Variation) / (_curve[i + 1].X - _curve[i].X);

    /// <summary>
    /// Whether a point is a dip (sign 1) or a hump (sign −1) among its neighbours. A flat stretch counts once, at its
    /// start.
    /// </summary>
    private bool IsExtreme(int i, int sign) =>
        (i == 0 || sign * (_curve[i].Variation - _curve[i - 1].Variation) < -1e-12)
        && (i == _curve.Count - 1 || sign * (_curve[i].Variation - _curve[i + 1].Variation) <= 1e-12);

    /// <summary>How far a point's variation is from that of its neighbours.</summary>
    private double Relief(int i) =>
        Math.Max(
            Math.Abs(_curve[Math.Max(i - 1, 0)].Variation - _curve[i].Variation),
            Math.Abs(_curve[Math.Min(i + 1, _curve.Count - 1)].Variation - _curve[i].Variation)
        );
}
