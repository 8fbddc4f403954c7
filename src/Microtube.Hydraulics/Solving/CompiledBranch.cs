using Microtube.Hydraulics.Numerics;

namespace Microtube.Hydraulics.Solving;

/// <summary>A network behind valves. Its last node is the pressure after them.</summary>
internal sealed class CompiledBranch(CompiledNetwork inner, Valves valves) : CompiledNetwork
{
    /// <summary>A branch that has not settled after so many of Newton's steps will not.</summary>
    public const int MostSteps = 24;

    public CompiledNetwork Inner => inner;

    public Valves Valves => valves;

    public override int EmitterCount { get; } = inner.EmitterCount;

    public override int NodeCount { get; } = inner.NodeCount + 1;

    public override IReadOnlyList<CompiledLine> Laterals => inner.Laterals;

    public override double LargestHead { get; } = inner.LargestHead;

    public override bool HasFallingJump => inner.HasFallingJump;

    public override void Solve(
        ReadOnlySpan<double> inlets,
        Span<double> pressures,
        Span<double> flows,
        Span<double> inletFlows
    )
    {
        double inlet = inlets[0];
        if (valves.Resistance > 0 && TrySteps(inlet, pressures, flows, out inletFlows[0]))
        {
            return;
        }

        double atNoFlow = valves.Pass(inlet, 0);
        RawSolution answer =
            valves.Resistance == 0
                ? RawSolution.Of(inner, atNoFlow)
                : new SupplyBalance(flow => valves.Pass(inlet, flow), atNoFlow).Solve(inner);
        answer.CopyTo(pressures, flows);
        pressures[NodeCount - 1] = answer.InletPressure;
        inletFlows[0] = answer.InletFlow;
    }

    public override CompiledBranch StartingFrom(RawSolution earlier) =>
        new(inner.StartingFrom(earlier with { InletPressure = earlier.Pressures.Span[NodeCount - 1] }), valves);

    public override Stepper StartStepping() => new ValveStepper(this);

    public override void Drops(ReadOnlySpan<double> flows, Span<double> drops)
    {
        double loss = valves.Loss(Spans.Sum(flows[..EmitterCount]));
        inner.Drops(flows, drops);
        drops[NodeCount - 1] = 0;
        foreach (ref double drop in drops[..NodeCount])
        {
            drop += loss;
        }
    }

    public override double[] Ceilings(ReadOnlySpan<double> flows)
    {
        double[] ceilings = [.. inner.Ceilings(flows), valves.Setting];
        if (double.IsFinite(valves.Setting))
        {
            double[] drops = new double[inner.NodeCount];
            inner.Drops(flows, drops);
            for (int node = 0; node < drops.Length; node++)
            {
                ceilings[node] = Math.Min(ceilings[node], valves.Setting - drops[node]);
            }
        }

        return ceilings;
    }

    public override CompiledBranch HeldToSides(ReadOnlySpan<double> flows) => new(inner.HeldToSides(flows), valves);

    public override bool KeepsItsSides(ReadOnlySpan<double> flows) => inner.KeepsItsSides(flows);

    public override CompiledBranch WithOwnEmitters() => new(inner.WithOwnEmitters(), valves);

    private bool TrySteps(double inlet, Span<double> pressures, Span<double> flows, out double inletFlow)
    {
        using Stepper stepper = StartStepping();
        inletFlow = 0;
        for (int step = 0; step < MostSteps; step++)
        {
            if (stepper.Step(inlet) is { IsSettled: true } demand)
            {
                stepper.Write(pressures, flows);
                inletFlow = demand.Flow;
                return true;
            }
        }

        return false;
    }
}
