using Microtube.Hydraulics.Numerics;

namespace Microtube.Hydraulics.Solving;

/// <summary>
/// Solves a network at the inlet pressure that its supply gives at the flow that it draws. It searches that pressure
/// with the fast methods. Once one of them fails, or the demand turns out to leap across the supply's curve, it gives
/// the network and its supply together to <see cref="ConvexSolver"/>.
/// </summary>
internal sealed class SupplyBalance
{
    /// <summary>The share of its scale to which the inlet pressure is found.</summary>
    private const double Accuracy = 1e-12;

    /// <summary>A solution within this share of the shut-off pressure of the supply's curve is on it.</summary>
    private const double OnCurve = 1e-9;

    /// <summary>The scale of pressure, in pascals, of a level line with none at its inlet.</summary>
    private const double LeastScale = 1e-3;

    private readonly CompiledNetwork _network;
    private readonly Func<double, double> _available;
    private readonly double _shutOff;
    private readonly double _scale;

    // The last trial.
    private readonly double[] _pressures;
    private readonly double[] _flows;
    private double _inletFlow;
    private bool _hasFailed;

    private SupplyBalance(CompiledNetwork network, Func<double, double> available, double shutOff)
    {
        _network = network;
        _available = available;
        _shutOff = shutOff;
        _scale = Math.Max(Math.Abs(shutOff), LeastScale);
        _pressures = new double[network.NodeCount];
        _flows = new double[network.EmitterCount];
    }

    /// <param name="network">A network of one lane.</param>
    /// <param name="available">The supply's pressure against the network's flow. It never rises.</param>
    /// <param name="shutOff">Its pressure at no flow.</param>
    public static RawSolution Solve(CompiledNetwork network, Func<double, double> available, double shutOff) =>
        new SupplyBalance(network, available, shutOff).Solve();

    private RawSolution Solve()
    {
        double inlet = Search();
        double excess = Excess(inlet);
        bool isOnCurve = Math.Abs(excess) <= OnCurve * _scale || (inlet == _shutOff && excess < 0);
        if (_hasFailed || !isOnCurve)
        {
            (inlet, _inletFlow, _) = ConvexSolver.Solve(_network, new Feed(_shutOff, _available), _pressures, _flows);
        }

        return new(inlet, _inletFlow, _pressures, _flows);
    }

    private double Search()
    {
        // Downhill lines can draw more than the supply gives at zero pressure, so the bracket may reach below it.
        var high = new Sample(_shutOff, Excess(_shutOff));
        Sample low = high;
        for (double fall = Math.Min(high.Value, _scale / 2); low.Value > 0; fall *= 2)
        {
            high = low;
            low = new(_shutOff - fall, Excess(_shutOff - fall));
        }

        if (low == high)
        {
            return low.X;
        }

        (low, high) = Roots.Close(Excess, low, high, Accuracy * Math.Max(_scale, -low.X));
        double scale = Math.Max(Math.Abs(low.X) + _network.LargestHead, LeastScale);
        return scale < _shutOff ? Roots.Edge(Excess, low, high, Accuracy * scale) : low.X;
    }

    /// <summary>How far an inlet pressure is above the supply's curve. It is zero once a trial has failed.</summary>
    private double Excess(double inlet)
    {
        if (_hasFailed || Solver.TryFast(_network, inlet, _pressures, _flows) is not { } flow)
        {
            _hasFailed = true;
            return 0;
        }

        _inletFlow = flow;
        return inlet - _available(flow);
    }
}
