namespace Microtube.Hydraulics.Solving;

/// <summary>Branches as the outlets of a mainline, for the length of one solve.</summary>
internal sealed class BranchBank(CompiledFarm farm) : OutletBank, IDisposable
{
    /// <summary>A closed branch has none.</summary>
    private readonly Stepper?[] _steppers =
    [
        .. farm.Branches.Select(branch => branch is null ? null : TreeNewton.Start(branch)),
    ];

    public override double LargestHead => farm.LargestHead - farm.Pipe.LargestHead;

    public override bool Evaluate(ReadOnlySpan<double> pressures, Span<double> flows, Span<double> slopes)
    {
        bool allSettled = true;
        for (int outlet = 0; outlet < _steppers.Length && !HasFailed; outlet++)
        {
            Demand demand = _steppers[outlet]?.Step(pressures[outlet]) ?? Demand.None;
            flows[outlet] = demand.Flow;
            slopes[outlet] = demand.Slope;
            allSettled &= demand.IsSettled;
            HasFailed = demand.HasFailed;
        }

        return allSettled;
    }

    /// <summary>Writes the farm's answer, given the main's pressure at its branches.</summary>
    public void Write(ReadOnlySpan<double> atBranches, Span<double> pressures, Span<double> flows)
    {
        atBranches.CopyTo(pressures[farm.EmitterCount..]);
        for (int branch = 0; branch < _steppers.Length; branch++)
        {
            if (farm.Branches[branch] is not { } open)
            {
                continue;
            }

            using var workspace = new Workspace(open.NodeCount);
            Span<double> own = workspace.Take(open.NodeCount);
            _steppers[branch]!.Write(own, flows[farm.EmittersOf(branch)]);
            farm.Place(branch, own, pressures);
        }
    }

    public void Dispose() => Array.ForEach(_steppers, stepper => stepper?.Dispose());
}
