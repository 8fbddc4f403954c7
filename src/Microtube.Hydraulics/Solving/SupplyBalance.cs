using Microtube.Hydraulics.Numerics;

namespace Microtube.Hydraulics.Solving;

/// <summary>Solves a network at the inlet pressure that its supply gives at the flow that it draws.</summary>
/// <param name="available">The supply's pressure against the network's flow. It never rises.</param>
/// <param name="shutOff">Its pressure at no flow.</param>
internal sealed class SupplyBalance(Func<double, double> available, double shutOff)
{
    /// <summary>The share of its scale to which the inlet pressure is found.</summary>
    private const double Accuracy = 1e-12;

    /// <summary>A solution within this share of the shut-off pressure of the supply's curve is on it.</summary>
    private const double OnCurve = 1e-9;

    /// <summary>The scale of pressure, in pascals, of a level line with none at its inlet.</summary>
    private const double LeastScale = 1e-3;

    private readonly double _scale = Math.Max(Math.Abs(shutOff), LeastScale);
    private bool _endedInLeap;

    public RawSolution Solve(CompiledNetwork network)
    {
        RawSolution answer = Balance(network);
        if (_endedInLeap && network.HasFallingJump)
        {
            return FallingJumps.Mend(network, answer.Flows.Span, Balance);
        }

        return answer;
    }

    private RawSolution Balance(CompiledNetwork network)
    {
        double Excess(double inlet) => inlet - available(network.InletFlow(inlet));

        var high = new Sample(shutOff, Excess(shutOff));
        if (high.Value <= 0)
        {
            return RawSolution.Of(network, shutOff);
        }

        // Downhill lines can draw more than the supply gives at zero pressure, so the bracket may reach below it.
        Sample low = high;
        for (double fall = _scale; low.Value > 0; fall *= 2)
        {
            high = low;
            low = new(shutOff - fall, Excess(shutOff - fall));
        }

        (low, high) = Roots.Close(Excess, low, high, Accuracy * Math.Max(_scale, -low.X));
        double scale = Math.Max(Math.Abs(low.X) + network.LargestHead, LeastScale);
        if (scale < shutOff)
        {
            (low, high) = Roots.Close(Excess, low, high, Accuracy * scale);
        }

        RawSolution below = RawSolution.Of(network, low.X);
        if (-low.Value <= OnCurve * _scale)
        {
            return below;
        }

        _endedInLeap = true;
        return WithinLeap(below, RawSolution.Of(network, high.X));
    }

    /// <summary>
    /// The demand leaps between two pressures that are all but the same. The supply decides what share it gets.
    /// </summary>
    private RawSolution WithinLeap(RawSolution below, RawSolution above)
    {
        double Excess(double share) =>
            double.Lerp(below.InletPressure, above.InletPressure, share)
            - available(double.Lerp(below.InletFlow, above.InletFlow, share));

        double found = Roots.Edge(Excess, new(0, Excess(0)), new(1, Excess(1)), accuracy: 1e-15);
        return below.Toward(above, found);
    }
}
