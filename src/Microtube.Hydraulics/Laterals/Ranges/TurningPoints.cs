namespace Microtube.Hydraulics.Laterals;

/// <summary>The dips of a variation curve, or its humps, which are the dips of the curve turned over.</summary>
internal sealed class TurningPoints
{
    /// <summary>Variations that differ by less are alike.</summary>
    public const double Resolution = 1e-6;

    /// <summary>Variations that differ by less differ by rounding alone.</summary>
    private const double Rounding = 1e-12;

    private const int MostRounds = 16;
    private const double NarrowestBracket = 1e-5;
    private const int SlacksInBracket = 20;

    /// <summary>
    /// Where each round puts its points, as shares of the way from the estimated tip to each end of its bracket.
    /// </summary>
    private static readonly double[] Cluster = [-0.7, -0.12, -0.016, -0.002, 0.002, 0.016, 0.12, 0.7];

    private readonly VariationCurve _curve;
    private readonly int _sign;

    private TurningPoints(VariationCurve curve, int sign)
    {
        _curve = curve;
        _sign = sign;
    }

    private int Last => _curve.Count - 1;

    public static TurningPoints Dips(VariationCurve curve) => new(curve, 1);

    public static TurningPoints Humps(VariationCurve curve) => new(curve, -1);

    /// <summary>Whether a point is one among its neighbours. A flat stretch counts once, at its start.</summary>
    public bool IsAt(int i)
    {
        bool isBelowLeft = i == 0 || Height(i) - Height(i - 1) < -Rounding;
        bool isNotAboveRight = i == Last || Height(i) - Height(i + 1) <= Rounding;
        return isBelowLeft && isNotAboveRight;
    }

    /// <summary>The furthest that the variation at a point's tip is expected to go.</summary>
    public double FurthestTip(int i) => _curve[i].Variation - (_sign * 2 * Relief(i));

    /// <summary>Closes in on the tip near a point, with a cluster of points around each estimate of it.</summary>
    public CurvePoint Refine(double x)
    {
        int best = _curve.IndexOf(x);
        for (int round = 0; round < MostRounds && Relief(best) > Resolution; round++)
        {
            double left = _curve[Math.Max(best - 1, 0)].X;
            double right = _curve[Math.Min(best + 1, Last)].X;
            bool staysAtEnd = round > 0 && (best == 0 || best == Last);
            if (right - left < NarrowestBracket || staysAtEnd)
            {
                break;
            }

            double tip = EstimateTip(best);
            double[] points = Array.ConvertAll(Cluster, share =>
                tip + (share * (share < 0 ? tip - left : right - tip))
            );
            _curve.Survey(points, (right - left) / SlacksInBracket);
            best = LowestBetween(left, right);
        }

        return _curve[best];
    }

    private int LowestBetween(double left, double right)
    {
        int lowest = _curve.IndexOf(left);
        for (int i = lowest + 1; i <= Last && _curve[i].X <= right; i++)
        {
            if (Height(i) - Height(lowest) < -Rounding)
            {
                lowest = i;
            }
        }

        return lowest;
    }

    /// <summary>
    /// Variation is a difference of a greatest and a least flow, so its tips are mostly corners: where the lines
    /// through the two flanks meet.
    /// </summary>
    private double EstimateTip(int i)
    {
        double tip = _curve[i].X;
        double tipHeight = Height(i);

        // The corner may lie in the gap before the point, or in the one after it.
        for (int gap = Math.Max(i - 1, 1); gap <= i && gap + 2 <= Last; gap++)
        {
            double leftFlank = Slope(gap - 1);
            double rightFlank = Slope(gap + 1);
            double width = _curve[gap + 1].X - _curve[gap].X;
            double offset = width * (Slope(gap) - rightFlank) / (leftFlank - rightFlank);
            double height = Height(gap) + (leftFlank * offset);
            if (offset > 0 && offset < width && height <= tipHeight)
            {
                tip = _curve[gap].X + offset;
                tipHeight = height;
            }
        }

        return tip;
    }

    private double Height(int i) => _sign * _curve[i].Variation;

    /// <summary>The slope across the gap that follows a point.</summary>
    private double Slope(int i) => (Height(i + 1) - Height(i)) / (_curve[i + 1].X - _curve[i].X);

    /// <summary>How far a point's variation is from that of its neighbours.</summary>
    private double Relief(int i)
    {
        double toLeft = Math.Abs(Height(Math.Max(i - 1, 0)) - Height(i));
        double toRight = Math.Abs(Height(Math.Min(i + 1, Last)) - Height(i));
        return Math.Max(toLeft, toRight);
    }
}
