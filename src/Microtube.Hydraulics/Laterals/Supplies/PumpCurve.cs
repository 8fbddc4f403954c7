using MathNet.Numerics.Interpolation;
using Microtube.Hydraulics.Results;
using UnitsNet;

namespace Microtube.Hydraulics.Laterals;

/// <summary>A centrifugal pump's head against flow, at its rated speed.</summary>
[JsonConverter(typeof(HydraulicJsonConverter))]
public sealed class PumpCurve
{
    /// <summary>Below this share of its rated speed, a pump stands still.</summary>
    internal const double LeastSpeed = 1e-6;

    internal const double MostSpeed = 3;

    private readonly PumpPoint[] _points;

    private readonly double[] _flows;
    private readonly double[] _heads;
    private readonly IInterpolation _curve;

    private PumpCurve(PumpPoint[] points)
    {
        _points = points;
        Warnings = Array.AsReadOnly(PumpPoints.HumpWarnings(points));

        PumpPoint[] falling = points.Length == 1 ? PumpPoints.AroundDuty(points[0]) : PumpPoints.Levelled(points);
        double[] flows = Array.ConvertAll(falling, point => point.Flow);
        double[] heads = Array.ConvertAll(falling, point => point.Head);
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

    /// <summary>A warning if the curve had a hump. Every result on this pump carries it too.</summary>
    public IReadOnlyList<HydraulicWarning> Warnings { get; }

    /// <summary>Its points, by rising flow, with each flow once.</summary>
    public IReadOnlyList<(VolumeFlow Flow, Length Head)> Points =>
        [.. _points.Select(point => (VolumeFlow.FromCubicMetersPerSecond(point.Flow), Length.FromMeters(point.Head)))];

    /// <summary>
    /// The curve through up to 1,000 points of a data sheet, in any order. Between them it is a monotone cubic in the
    /// square of flow. Beyond them it runs on as a parabola, and a result there warns.
    /// </summary>
    /// <remarks>
    /// Where head rises with flow, the curve is level up to the top of the rise; a rise of more than 1 % of the
    /// greatest head gives a warning. One duty point gives EPANET's parabola, with a third more head at no flow, and
    /// none at twice the flow.
    /// </remarks>
    /// <example>
    /// <code>
    /// PumpCurve curve = PumpCurve.Of([
    ///     (VolumeFlow.Zero, Length.FromMeters(12)),
    ///     (VolumeFlow.FromLitersPerHour(1500), Length.FromMeters(7)),
    /// ]);
    /// </code>
    /// </example>
    /// <exception cref="ArgumentException">
    /// There are no points or too many, one flow has two heads, or head rises all the way to the last point.
    /// </exception>
    public static PumpCurve Of(IEnumerable<(VolumeFlow Flow, Length Head)> points) => new(PumpPoints.Checked(points));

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

    /// <summary>Whether the other has the same points.</summary>
    public override bool Equals(object? obj) => obj is PumpCurve other && _points.SequenceEqual(other._points);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(_points.Length, _points[0]);

    /// <summary>The number of points, with the first and the last.</summary>
    public override string ToString() => Describe(UnitSet.Metric);

    internal string Describe(UnitSet units)
    {
        string first = _points[0].Describe(units);
        return _points.Length == 1
            ? $"duty point of {first}"
            : $"curve of {Say.Count(_points.Length, "point")}, from {first} to {_points[^1].Describe(units)}";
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
}
