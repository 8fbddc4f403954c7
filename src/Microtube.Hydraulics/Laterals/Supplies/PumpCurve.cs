using MathNet.Numerics.Interpolation;
using UnitsNet;

namespace Microtube.Hydraulics.Laterals;

/// <summary>A centrifugal pump's head against flow, at its rated speed.</summary>
public sealed class PumpCurve
{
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
    public static PumpCurve Of(IEnumerable<(VolumeFlow Flow, Length Head)> points)
    {
        (double Flow, double Head)[] sorted =
        [
            .. Guard
                .List(points, 1000)
                .Select(point =>
                    (
                        Guard.NotNegative(point.Flow, nameof(points)),
                        Guard.Between(point.Head.Meters, 0, 1e3, nameof(points), "m")
                    )
                )
                .Order(),
        ];
        for (int i = 1; i < sorted.Length; i++)
        {
            if (sorted[i].Flow == sorted[i - 1].Flow || sorted[i].Head > sorted[i - 1].Head)
            {
                throw new ArgumentException(
                    Invariant(
                        $"points has {sorted[i].Head:G6} m at {sorted[i].Flow / Physics.LiterPerHour:G6} L/h after {sorted[i - 1].Head:G6} m at {sorted[i - 1].Flow / Physics.LiterPerHour:G6} L/h; "
                    ) + "flows must differ, and head must not rise with flow.",
                    nameof(points)
                );
            }
        }

        return sorted.Length >= 2
            ? new([.. sorted.Select(point => point.Flow)], [.. sorted.Select(point => point.Head)])
            : throw new ArgumentException("points has one item; a pump curve must have at least two.", nameof(points));
    }

    /// <summary>
    /// The head at a flow, by the affinity laws: flow scales with speed, and head with its square. It is negative past
    /// the pump's run-out.
    /// </summary>
    /// <param name="flow">The flow through the pump.</param>
    /// <param name="speed">The share of rated speed, above 0 and up to 300 %; 100 % unless given.</param>
    public Length HeadAt(VolumeFlow flow, Ratio? speed = null) =>
        Length.FromMeters(
            Head(Guard.NotNegative(flow), speed is { } share ? Guard.Between(share, 1e-6, 3, nameof(speed)) : 1)
        );

    internal double Head(double flow, double speed)
    {
        double rated = flow / speed;
        int end =
            rated < _flows[0] ? 0
            : rated > _flows[^1] ? _flows.Length - 2
            : -1;
        static double Square(double x) => x * x;
        return speed
            * speed
            * (
                end < 0
                    ? _curve.Interpolate(Square(rated))
                    : double.Lerp(
                        _heads[end],
                        _heads[end + 1],
                        (Square(rated) - Square(_flows[end])) / (Square(_flows[end + 1]) - Square(_flows[end]))
                    )
            );
    }

    /// <summary>The flows that the points cover at a speed.</summary>
    internal ValidRange Range(double speed) => new(ModelVariable.Flow, _flows[0] * speed, _flows[^1] * speed);
}
