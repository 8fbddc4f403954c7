using Microtube.Hydraulics.Results;

namespace Microtube.Hydraulics.Laterals;

/// <summary>
/// A pump that runs at whatever speed takes one watt. Any other power follows by the affinity laws. A point x of its
/// rated curves is reached at the speed P(x)^(−1/3), and so at the flow x P(x)^(−1/3).
/// </summary>
internal sealed class PoweredPump
{
    /// <summary>Where power falls with flow, the head is looked at in so many steps between two points.</summary>
    private const int Steps = 256;

    private const int MostNewtonSteps = 60;

    /// <summary>The flow on one watt at each point of the power curve.</summary>
    private readonly double[] _flows;

    /// <summary>The tops of the head's rises, by rising flow and falling head.</summary>
    private readonly PumpPoint[] _tops;

    /// <exception cref="ArgumentException">The power rises so steeply that one flow would have two speeds.</exception>
    public PoweredPump(PumpCurve curve, PowerCurve power, string name)
    {
        Curve = curve;
        Power = power;
        RequireOneSpeed(power.Line, name);
        _flows = [.. power.Line.Flows.Select(rated => PointAt(rated).Flow)];
        _tops = FindTops();
    }

    public PumpCurve Curve { get; }

    public PowerCurve Power { get; }

    public double SpeedAt(double flow)
    {
        FlowPolyline line = Power.Line;
        int found = Array.BinarySearch(_flows, flow);
        int next = found >= 0 ? found : ~found;
        if (next == 0 || next == line.Count)
        {
            return 1 / Math.Cbrt(line.Values[Math.Min(next, line.Count - 1)]);
        }

        // With P = a + bx, the speed solves a s³ + b Q s² = 1, which rises between the speeds of the two points.
        double slope = SlopeBefore(line, next);
        double intercept = line.Values[next] - (slope * line.Flows[next]);
        double low = 1 / Math.Cbrt(Math.Max(line.Values[next - 1], line.Values[next]));
        double high = 1 / Math.Cbrt(Math.Min(line.Values[next - 1], line.Values[next]));
        return RootOfCubic(intercept, slope * flow, low, Math.Min(high, flow / line.Flows[next - 1]));
    }

    /// <summary>Where head would rise with flow, it is level up to the top of the rise, as a pump's curve is.</summary>
    public double HeadAt(double flow)
    {
        double head = Curve.Head(flow, SpeedAt(flow));
        foreach (PumpPoint top in _tops)
        {
            if (top.Flow > flow)
            {
                return Math.Max(head, top.Head);
            }
        }

        return head;
    }

    public override bool Equals(object? obj) =>
        obj is PoweredPump other && Curve.Equals(other.Curve) && Power == other.Power;

    public override int GetHashCode() => HashCode.Combine(Curve, Power);

    private static double SlopeBefore(FlowPolyline line, int point) =>
        (line.Values[point] - line.Values[point - 1]) / (line.Flows[point] - line.Flows[point - 1]);

    /// <summary>Newton's method on a s³ + c s² = 1, kept within a bracket.</summary>
    private static double RootOfCubic(double a, double c, double low, double high)
    {
        double speed = high;
        for (int step = 0; step < MostNewtonSteps; step++)
        {
            double excess = (((a * speed) + c) * speed * speed) - 1;
            (low, high) = excess > 0 ? (low, speed) : (speed, high);
            double next = speed - (excess / (((3 * a * speed) + (2 * c)) * speed));
            if (Math.Abs(next - speed) <= 1e-15 * speed)
            {
                return next;
            }

            speed = next > low && next < high ? next : (low + high) / 2;
        }

        return speed;
    }

    /// <summary>More speed takes more power only while P rises more slowly than the cube of flow.</summary>
    private static void RequireOneSpeed(FlowPolyline line, string name)
    {
        for (int point = 1; point < line.Count; point++)
        {
            if (SlopeBefore(line, point) * line.Flows[point - 1] >= 3 * line.Values[point - 1])
            {
                throw new ArgumentException(
                    $"The pump's power rises faster than the cube of its flow after {Say.Flow(line.Flows[point - 1])}, "
                        + $"so on a panel it would have no one speed. Check the points of its power curve.",
                    name
                );
            }
        }
    }

    private PumpPoint PointAt(double ratedFlow)
    {
        double speed = 1 / Math.Cbrt(Power.Line[ratedFlow]);
        return new(ratedFlow * speed, Curve.Head(ratedFlow * speed, speed));
    }

    /// <summary>Head can rise only where power falls, since the pump then speeds up.</summary>
    private PumpPoint[] FindTops()
    {
        FlowPolyline line = Power.Line;
        List<PumpPoint> tops = [];
        for (int point = line.Count - 1; point > 0; point--)
        {
            for (int step = Steps; step > 0 && SlopeBefore(line, point) < 0; step--)
            {
                double RatedFlow(int at) => double.Lerp(line.Flows[point - 1], line.Flows[point], (double)at / Steps);

                PumpPoint here = PointAt(RatedFlow(step));
                bool isRising = PointAt(RatedFlow(step - 1)).Head < here.Head;
                if (isRising && (tops.Count == 0 || here.Head > tops[0].Head))
                {
                    tops.Insert(0, here);
                }
            }
        }

        return [.. tops];
    }
}
