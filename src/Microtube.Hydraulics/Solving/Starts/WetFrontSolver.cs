using System.Buffers;
using Microtube.Hydraulics.Numerics;

namespace Microtube.Hydraulics.Solving;

/// <summary>
/// Solves a starved lateral by marching upstream from its last wet outlet, the front. Beyond the front the water is
/// still, so a few marches find it, and a few more the flow there that gives the inlet its pressure.
/// </summary>
/// <remarks>
/// On level ground the pressures before the front fall faster than a double can follow. So the front is held at a trace
/// of pressure over that which wets it, below the solver's resolution, and gives a share of its flow there. The method
/// fails where the answer lies in a jump, or where pressure touches zero before the front.
/// </remarks>
internal sealed class WetFrontSolver : IDisposable
{
    /// <summary>The pressure of a front that gives a share of its flow, over the line's scale of pressure.</summary>
    private const double Trace = 2.5e-13;

    /// <summary>The inlet pressure is met this many times more closely than Newton's method asks.</summary>
    private const int FinerThanNewton = 32;

    private const int MostEstimates = 6;
    private const int MostMarchesAtFront = 24;

    private readonly CompiledPipe _pipe;
    private readonly EmitterBank _outlets;
    private readonly double _inlet;
    private readonly double _trace;
    private readonly double _tolerance;

    /// <summary>The pressure at which an outlet is only just wet.</summary>
    private readonly double _justWet;

    /// <summary>For each outlet, the least head of it and those beyond.</summary>
    private readonly double[] _lowestFrom;

    // The last march.
    private readonly double[] _pressures;
    private readonly double[] _flows;
    private int _front;
    private double _lastLoss;

    private WetFrontSolver(CompiledPipe pipe, EmitterBank outlets, double inlet)
    {
        double scale = Math.Max(Math.Abs(inlet), pipe.LargestHead);
        _pipe = pipe;
        _outlets = outlets;
        _inlet = inlet;
        _trace = Trace * scale;
        _justWet = outlets.DryBelow + _trace;
        _tolerance = NewtonSolver.Tolerance(pipe.Count) / FinerThanNewton * scale;
        _lowestFrom = pipe.LowestHeads;
        _pressures = ArrayPool<double>.Shared.Rent(pipe.Count);
        _flows = ArrayPool<double>.Shared.Rent(pipe.Count);
    }

    /// <summary>Solves a lateral of one lane if it can.</summary>
    public static bool TrySolve(CompiledLine line, double inlet, Span<double> pressures, Span<double> flows)
    {
        if (!line.Pipe.HasOneAnswer)
        {
            return false;
        }

        using var solver = new WetFrontSolver(line.Pipe, line.Outlets, inlet);
        if (!solver.TrySolve())
        {
            return false;
        }

        solver.CopyTo(pressures, flows);
        return true;
    }

    public void Dispose()
    {
        ArrayPool<double>.Shared.Return(_pressures);
        ArrayPool<double>.Shared.Return(_flows);
    }

    private bool TrySolve()
    {
        double excessWhenDry = _lowestFrom[0] + _justWet - _inlet;
        if (_trace is not > Hot.Tiny || excessWhenDry >= -_tolerance)
        {
            return false;
        }

        Front front = FindFront(excessWhenDry);
        int outlet = front.Outlet;
        double traceFlow = _outlets.Flow(outlet, _justWet);
        bool isLast = outlet == _pipe.Count - 1;
        double climb = isLast
            ? _inlet - _outlets.DryBelow - _lowestFrom[outlet]
            : _lowestFrom[outlet + 1] - _lowestFrom[outlet];
        double excessAtTrace = climb == 0 ? front.ExcessAfter : Excess(outlet, _justWet, traceFlow);
        if (excessAtTrace >= 0)
        {
            return TryShare(outlet, traceFlow, front.ExcessBefore, excessAtTrace);
        }

        return TryPressure(outlet, climb, excessAtTrace, isLast ? null : front.ExcessAfter);
    }

    /// <summary>
    /// The last outlet that the water reaches. Each estimate moves it by the excess over the loss of one segment, which
    /// on an even line is all but exact.
    /// </summary>
    private Front FindFront(double excessWhenDry)
    {
        var front = new Front(0, excessWhenDry, double.PositiveInfinity);
        int tooFar = _pipe.Count;
        int trial = tooFar - 1;
        for (int tried = 1; tooFar - front.Outlet > 1; tried++)
        {
            double excess = ExcessUpTo(trial);
            if (excess < 0)
            {
                front = front with { Outlet = trial, ExcessBefore = excess };
            }
            else
            {
                front = front with { ExcessAfter = excess };
                tooFar = trial;
            }

            double climb = _lowestFrom[trial] - _lowestFrom[trial - 1];
            double estimate = trial - (excess / (_lastLoss + climb));
            bool isUseful = tried <= MostEstimates && estimate > front.Outlet && estimate < tooFar;
            trial = Math.Max(isUseful ? (int)estimate : (front.Outlet + tooFar) / 2, front.Outlet + 1);
        }

        return front;
    }

    /// <summary>
    /// Finds the front's share of its flow at a trace of pressure. The unknown is the logarithm of the pressure at the
    /// outlet before it, in which the inlet's is smooth.
    /// </summary>
    private bool TryShare(int outlet, double traceFlow, double excessAtNone, double excessAtAll)
    {
        double span = Math.Max(Math.Log(1 + (_pipe.Loss(outlet, traceFlow) / _trace)), 1);
        double Share(double x) => (Math.Exp(span * x) - 1) / (Math.Exp(span) - 1);

        return Roots.TryHit(
            x => Excess(outlet, _justWet, Share(x) * traceFlow),
            new(0, excessAtNone),
            new(1, excessAtAll),
            _tolerance,
            MostMarchesAtFront
        );
    }

    /// <summary>
    /// Finds the front's pressure, up to that which would wet an outlet beyond it. The unknown is its fourth root,
    /// since flow rises steeply from zero.
    /// </summary>
    private bool TryPressure(int outlet, double climb, double excessAtTrace, double? excessAtTop)
    {
        double ExcessAt(double x)
        {
            double pressure = _justWet + (climb * x * x * x * x);
            return Excess(outlet, pressure, _outlets.Flow(outlet, pressure));
        }

        var top = new Sample(1, excessAtTop ?? ExcessAt(1));
        return Roots.TryHit(ExcessAt, new(0, excessAtTrace), top, _tolerance, MostMarchesAtFront);
    }

    /// <summary>The excess where the water just reaches the lowest of an outlet and those beyond it.</summary>
    private double ExcessUpTo(int outlet) =>
        Excess(outlet, _lowestFrom[outlet] - _pipe.HeadAt(outlet + 1) + _justWet, flow: 0);

    /// <summary>
    /// Marches from a front to the inlet, and returns by how much it passes the inlet's pressure. Once that is certain
    /// it stops, and takes the segments that are left to lose as much as the last.
    /// </summary>
    private double Excess(int front, double pressure, double flow)
    {
        Job.CheckCancelled();
        _front = front;
        _flows[front] = flow;
        for (int outlet = front; ; outlet--)
        {
            _pressures[outlet] = pressure;
            _lastLoss = _pipe.Loss(outlet, flow);
            pressure += _lastLoss + _pipe.Lift(outlet);
            double excess = pressure + _pipe.HeadAt(outlet) - _inlet;
            if (outlet == 0 || excess is not < double.PositiveInfinity || excess > 2 * _tolerance)
            {
                return excess + (outlet * _lastLoss);
            }

            _flows[outlet - 1] = _outlets.Flow(outlet - 1, pressure);
            flow += _flows[outlet - 1];
        }
    }

    private void CopyTo(Span<double> pressures, Span<double> flows)
    {
        double frontHead = _pipe.HeadAt(_front + 1);
        double still = _pressures[_front] - _trace;
        for (int outlet = 0; outlet < _pipe.Count; outlet++)
        {
            bool isReached = outlet <= _front;
            double atEmitter = isReached ? _pressures[outlet] : still + (frontHead - _pipe.HeadAt(outlet + 1));
            pressures[outlet] = atEmitter + _pipe.Rise;
            flows[outlet] = isReached ? _flows[outlet] : 0;
        }
    }

    /// <summary>An outlet, with the excess where the water just reaches it, and where it reaches the next.</summary>
    private readonly record struct Front(int Outlet, double ExcessBefore, double ExcessAfter);
}
