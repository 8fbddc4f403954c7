using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Results;
using Microtube.Hydraulics.Solving;

namespace Microtube.Hydraulics.AsBuilt;

/// <summary>The network as designed, solved under the condition of the survey.</summary>
internal sealed class Baseline
{
    /// <summary>A flow is taken to be read no finer than one of this share of what was expected.</summary>
    private const double FloorShare = 0.1;

    /// <summary>An emitter's exponent is measured over this share of its pressure.</summary>
    private const double ExponentStep = 0.01;

    public Baseline(Network given, OperatingCondition condition, int copies)
    {
        Given = given;
        Condition = condition;
        Copies = copies;
        Network = condition.Apply(given, nameof(condition));
        Solution = condition.Solve(Network, copies);
        if (Solution.Raw.InletFlow <= 0 || Inlet <= 0)
        {
            throw new DesignException(
                $"The design has {Say.Pressure(Inlet)} and {Say.Flow(Solution.Raw.InletFlow)} at its inlet under "
                    + $"{condition}, so no reading can be judged. Give the pressure or the supply that it ran on."
            );
        }
    }

    /// <summary>The user's network, in its own water.</summary>
    public Network Given { get; }

    /// <summary>The same in the water and the sun of the survey.</summary>
    public Network Network { get; }

    public OperatingCondition Condition { get; }

    public int Copies { get; }

    public NetworkSolution Solution { get; }

    public double Inlet => Solution.Raw.InletPressure;

    public double MeanFlow => Solution.Raw.OutletFlow / Network.OutletCount;

    public double FlowOf(int outlet) => Solution.FlowsInCubicMetersPerSecond[outlet];

    /// <summary>The flow that an outlet was sized for, or else the design's mean.</summary>
    public double TargetOf(int outlet) => Network.SizedFlows?[outlet] ?? MeanFlow;

    /// <summary>The same reading, with the floor that suits what the design gives there.</summary>
    public Reading WithFloor(Reading reading)
    {
        double expected =
            reading.Kind == ReadingKind.Catch
                ? Math.Max(FlowOf(reading.Index), FloorShare * MeanFlow)
                : Solution.Raw.InletFlow;
        return reading with { Floor = FloorShare * expected };
    }

    /// <summary>x in q ∝ p^x, for an outlet at its own pressure. It is zero for one that gives no water.</summary>
    public double ExponentOf(int outlet)
    {
        SolvedEmitter solved = Solution.EmitterAt(outlet);
        double flow = solved.FlowOf(solved.Emitter);
        double more = solved.FlowOf(solved.Emitter, solved.EmitterPressure * (1 + ExponentStep));
        return flow > 0 ? Math.Log(more / flow) / Math.Log(1 + ExponentStep) : 0;
    }

    /// <summary>Solves a changed copy as the design was solved, with so much more pressure at its source.</summary>
    public NetworkSolution SolveChanged(CompiledNetwork changed, double boost)
    {
        if (Condition.Supply is not { } supply)
        {
            return Network.Wrap(Solver.Solve(changed, Inlet + boost));
        }

        Func<double, double> available = supply.Compile(Network.Fluid);
        double Boosted(double flow) => available(Copies * flow) + boost;
        return Network.Wrap(SupplyBalance.Solve(changed, Boosted, Math.Min(Boosted(0), Physics.MaxPressure)));
    }
}
