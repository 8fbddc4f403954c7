namespace Microtube.Hydraulics.Solving;

/// <summary>
/// Steps a network behind valves. Its demand is taken as linear, which gives the pressure after them in closed form.
/// </summary>
internal sealed class ValveStepper(CompiledBranch branch, Stepper inner) : Stepper
{
    private const double Tolerance = 1e-11;

    private readonly Valves _valves = branch.Valves;
    private Demand _demand;

    /// <summary>The pressure after the valves, at which the network last took a step.</summary>
    private double _passed;

    public override Demand Step(double inlet)
    {
        bool isSmall = _passed < NewtonSolver.SmallShare * Math.Abs(inlet);
        double least = isSmall ? double.NegativeInfinity : Math.Min(_passed * NewtonSolver.DeepestFall, inlet);
        _passed = Math.Max(Balance(inlet), least);
        _demand = inner.Step(_passed);

        double next = Balance(inlet);
        double flow = Math.Max(_demand.Flow + (_demand.Slope * (next - _passed)), 0);
        double slope =
            next == _valves.Setting ? 0 : _demand.Slope / (1 + (2 * _valves.Resistance * flow * _demand.Slope));
        bool hasSettled = Math.Abs(next - _passed) <= Tolerance * (Math.Abs(inlet) + branch.LargestHead);
        return new(flow, slope, _demand.IsSettled && hasSettled, _demand.HasFailed);
    }

    public override void Write(Span<double> pressures, Span<double> flows)
    {
        inner.Write(pressures[..^1], flows);
        pressures[^1] = _passed;
    }

    public override void Dispose() => inner.Dispose();

    /// <summary>The pressure after the valves at which the linear demand and their loss agree.</summary>
    private double Balance(double inlet)
    {
        double withNoLoss = Math.Max(_demand.Flow + (_demand.Slope * (inlet - _passed)), 0);
        double flow = 2 * withNoLoss / (1 + Math.Sqrt(1 + (4 * _valves.Resistance * _demand.Slope * withNoLoss)));
        return _valves.Pass(inlet, flow);
    }
}
