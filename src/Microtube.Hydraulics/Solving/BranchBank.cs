namespace Microtube.Hydraulics.Solving;

/// <summary>Branches as the outlets of a mainline, for the length of one solve. One that is null is closed.</summary>
/// <param name="branches">The branches.</param>
/// <param name="mostSharedSteps">
/// A branch that has not settled after so many steps is from then on solved whole at every call.
/// </param>
internal sealed class BranchBank(CompiledBranch?[] branches, int mostSharedSteps = int.MaxValue)
    : OutletBank,
        IDisposable
{
    /// <summary>The share by which a branch's flow may differ from the one that the mainline settled on.</summary>
    private const double FlowTolerance = 1e-10;

    private readonly Stepper?[] _steppers = Array.ConvertAll(branches, branch => branch?.StartStepping());

    /// <summary>
    /// Whether the mainline fell back on <see cref="StraddleSolver"/>, which leaves the steppers stale.
    /// </summary>
    private bool _hasStraddled;

    private int _calls;

    public override double DryBelow => double.NegativeInfinity;

    public override double LargestHead { get; } = branches.Max(branch => branch?.LargestHead ?? 0);

    public override bool IsExact => false;

    /// <summary>Whether <see cref="Finish"/> has had to take a branch between two of its answers.</summary>
    public bool EndedInLeap { get; private set; }

    public override double Flow(int outlet, int lane, double pressure)
    {
        _hasStraddled = true;
        return branches[outlet]?.InletFlow(pressure) ?? 0;
    }

    public override bool Evaluate(ReadOnlySpan<double> pressures, Span<double> flows, Span<double> slopes)
    {
        NestedWork.Count(_steppers.Length);
        _calls++;
        bool allSettled = true;
        for (int outlet = 0; outlet < _steppers.Length; outlet++)
        {
            Demand demand = DemandOf(outlet, pressures[outlet]);
            flows[outlet] = demand.Flow;
            slopes[outlet] = demand.Slope;
            allSettled &= demand.IsSettled;
        }

        return allSettled;
    }

    /// <summary>
    /// Writes the answer of one open branch. The arguments are those of <see cref="LateralBank.Finish"/>.
    /// </summary>
    public void Finish(int outlet, double inlet, double flow, double reach, Span<double> pressures, Span<double> flows)
    {
        if (!_hasStraddled)
        {
            _steppers[outlet]!.Write(pressures, flows);
            return;
        }

        RawSolution answer = RawSolution.Of(branches[outlet]!, inlet);
        double missing = flow - answer.InletFlow;
        if (Math.Abs(missing) > FlowTolerance * flow)
        {
            EndedInLeap = true;
            RawSolution beyond = RawSolution.Of(branches[outlet]!, inlet + Math.CopySign(reach, missing));
            double rise = beyond.InletFlow - answer.InletFlow;
            answer = answer.Toward(beyond, rise == 0 ? 0 : Math.Clamp(missing / rise, 0, 1));
        }

        answer.CopyTo(pressures, flows);
    }

    public void Dispose() => Array.ForEach(_steppers, stepper => stepper?.Dispose());

    private Demand DemandOf(int outlet, double pressure)
    {
        Demand demand = _steppers[outlet]?.Step(pressure) ?? new(0, 0, IsSettled: true);
        if (demand.IsSettled || _calls <= mostSharedSteps)
        {
            return demand;
        }

        _steppers[outlet]!.Dispose();
        _steppers[outlet] = new LeafStepper(branches[outlet]!, stepper: null);
        return _steppers[outlet]!.Step(pressure);
    }
}
