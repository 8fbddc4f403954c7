namespace Microtube.Hydraulics.Solving;

/// <summary>
/// A lateral or a block on a mainline. If it does not settle step by step, or cannot be stepped, it is solved whole at
/// every call.
/// </summary>
internal sealed class LeafStepper(CompiledNetwork network, Stepper? stepper) : Stepper
{
    private const int MostSharedSteps = 14;

    /// <summary>The relative step in pressure that gives a slope.</summary>
    private const double SlopeStep = 1e-5;

    /// <summary>The last answer gives the slope instead, if it was within this share of the pressure.</summary>
    private const double NearEnough = 0.05;

    private Stepper? _stepper = stepper;
    private int _calls;
    private RawSolution? _answer;
    private double _slope;

    public override Demand Step(double inlet)
    {
        _calls++;
        if (_stepper?.Step(inlet) is { HasFailed: false } demand && (demand.IsSettled || _calls <= MostSharedSteps))
        {
            return demand;
        }

        Dispose();
        RawSolution answer = _answer?.InletPressure == inlet ? _answer.Value : RawSolution.Of(network, inlet);
        _slope = SlopeAt(answer);
        _answer = answer;
        return new(answer.InletFlow, _slope, IsSettled: true);
    }

    public override void Write(Span<double> pressures, Span<double> flows)
    {
        if (_answer is null)
        {
            _stepper!.Write(pressures, flows);
            return;
        }

        _answer.Value.CopyTo(pressures, flows);
    }

    public override void Dispose()
    {
        _stepper?.Dispose();
        _stepper = null;
    }

    private double SlopeAt(RawSolution answer)
    {
        double scale = Math.Abs(answer.InletPressure) + 1;
        double moved = answer.InletPressure - (_answer?.InletPressure ?? double.PositiveInfinity);
        if (Math.Abs(moved) < SlopeStep * SlopeStep * scale)
        {
            return _slope;
        }

        // With no slope, a step that left it dry would be undone in full, and then made again.
        bool hasRunDry = answer.InletFlow == 0 && _answer?.InletFlow > 0;
        if (hasRunDry || (Math.Abs(moved) < NearEnough * scale && Math.Abs(moved) > SlopeStep * scale))
        {
            return Math.Max((answer.InletFlow - _answer!.Value.InletFlow) / moved, 0);
        }

        return Math.Max(network.InletFlow(answer.InletPressure + (SlopeStep * scale)) - answer.InletFlow, 0)
            / (SlopeStep * scale);
    }
}
