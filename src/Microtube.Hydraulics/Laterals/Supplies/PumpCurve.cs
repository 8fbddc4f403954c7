using MathNet.Numerics.Interpolation;
using UnitsNet;

namespace Microtube.Hydraulics.Laterals;

/// <summary>A centrifugal pump's head against flow, at its rated speed.</summary>
public sealed class PumpCurve
{
    /// <summary>Below this share of its rated speed, a pump stands still.</summary>
    internal const double LeastSpeed = 1e-6;

    internal const double MostSpeed = 3;

    private const int MaxPoints = 1000;
    private const double MaxHead = 1e3;

    private readonly double[] _flows;
    private readonly double[] _heads;
    private readonly IInterpolation _curve;

    private PumpCurve(double[] flows, double[] heads)
    {
        _flows = flows;
        _heads = heads;

        // Head is close to linear in the square of flow, so a parabola H₀ − cQ² is met exactly by any number of its
        // points.
        double[] squares = Array.ConvertAll(flows, flow => flow * flow);
        _curve =
            flows.Length > 2
                ? CubicSpline.InterpolatePchipSorted(squares, heads)
                : LinearSpline.InterpolateSorted(squares, heads);
    }

    /// <summary>
    /// The curve through points of a data sheet, two to 1,000, with head falling as flow rises. Between them it is a
    /// monotone cubic in the square of flow. Beyond them it runs on as a parabola, and a result there warns.
    /// </summary>
    /// <example>
    /// <code>
    /// PumpCurve curve = PumpCurve.Of([
    ///     (VolumeFlow.Zero, Length.FromMeters(12)),
    ///     (VolumeFlow.FromLitersPerHour(1500), Length.FromMeters(7)),
    /// ]);
    /// </code>
    /// </example>
    /// <exception cref="ArgumentException">
    /// There are too few points or too many, a flow is given twice, or head rises with flow.
    /// </exception>
    public static PumpCurve Of(IEnumerable<(VolumeFlow Flow, Length Head)> points)
    {
        Point Checked((VolumeFlow Flow, Length Head) point) =>
            new(
                Guard.NotNegative(point.Flow, nameof(points)),
                Guard.Between(point.Head.Meters, 0, MaxHead, nameof(points), "m")
            );

        Point[] sorted = [.. Guard.List(points, MaxPoints).Select(Checked).OrderBy(point => (point.Flow, point.Head))];
        if (sorted.Length < 2)
        {
            throw new ArgumentException("points has one item; a pump curve must have at least two.", nameof(points));
        }

        for (int i = 1; i < sorted.Length; i++)
        {
            if (sorted[i].Flow == sorted[i - 1].Flow || sorted[i].Head > sorted[i - 1].Head)
            {
                throw new ArgumentException(
                    $"points has {sorted[i]} after {sorted[i - 1]}; "
                        + "flows must differ, and head must not rise with flow.",
                    nameof(points)
                );
            }
        }

        return new([.. sorted.Select(point => point.Flow)], [.. sorted.Select(point => point.Head)]);
    }

    /// <summary>
    /// The head at a flow, by the affinity laws: flow scales with speed, and head with its square. It is negative past
    /// the pump's run-out.
    /// </summary>
    /// <param name="flow">The flow through the pump.</param>
    /// <param name="speed">The share of rated speed, above 0 and up to 300 %; 100 % unless given.</param>
    /// <exception cref="ArgumentException">The flow is negative, or the speed is out of range.</exception>
    public Length HeadAt(VolumeFlow flow, Ratio? speed = null)
    {
        double drawn = Guard.NotNegative(flow);
        double share = speed is null ? 1 : Guard.Between(speed.Value, LeastSpeed, MostSpeed, nameof(speed));
        return Length.FromMeters(Head(drawn, share));
    }

    internal double Head(double flow, double speed) => speed * speed * RatedHead(flow / speed);

    /// <summary>The flows that the points cover at a speed.</summary>
    internal ValidRange Range(double speed) => new(ModelVariable.Flow, _flows[0] * speed, _flows[^1] * speed);

    private double RatedHead(double flow)
    {
        if (flow < _flows[0])
        {
            return OnParabola(0, flow);
        }

        return flow > _flows[^1] ? OnParabola(_flows.Length - 2, flow) : _curve.Interpolate(flow * flow);
    }

    /// <summary>The head on the parabola through one point and the next.</summary>
    private double OnParabola(int point, double flow)
    {
        double from = _flows[point] * _flows[point];
        double to = _flows[point + 1] * _flows[point + 1];
        return double.Lerp(_heads[point], _heads[point + 1], ((flow * flow) - from) / (to - from));
    }

    private readonly record struct Point(double Flow, double Head)
    {
        public override string ToString() => Invariant($"{Head:G6} m at {Flow / Physics.LiterPerHour:G6} L/h");
    }
}
