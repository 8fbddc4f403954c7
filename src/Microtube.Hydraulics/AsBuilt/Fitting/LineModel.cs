using Microtube.Hydraulics.Laterals;

namespace Microtube.Hydraulics.AsBuilt;

/// <summary>Whether a survey fits the tubes' bore and the drippers' flow, and whether the inlet pressure.</summary>
internal readonly record struct Unknowns(bool FitsEmitters, bool FitsInlet);

/// <summary>Holds hypotheses against the readings of one survey. Each trial is one solve.</summary>
internal sealed class LineModel
{
    /// <summary>
    /// The standard deviations of the three levels' logarithms before any reading. They are wide, and matter only where
    /// the readings say nothing of a level.
    /// </summary>
    private static readonly double[] Spreads = [0.1, 0.4, 2];

    private readonly bool[] _isFitted;

    public LineModel(Baseline design, Reading[] readings, Unknowns unknowns)
    {
        Design = design;
        Readings = readings;
        Builder = new(design);
        _isFitted =
        [
            unknowns.FitsEmitters && design.Network.HasAny(Rescaling.IsTube),
            unknowns.FitsEmitters && design.Network.HasAny(Rescaling.IsDripper),
            unknowns.FitsInlet,
        ];
    }

    public Baseline Design { get; }

    public Reading[] Readings { get; }

    public FaultBuilder Builder { get; }

    public bool IsFitted(int value) => value >= Hypothesis.Levels || _isFitted[value];

    /// <summary>The trial of a hypothesis, or null where no network can be as it says.</summary>
    public Trial? Try(Hypothesis hypothesis)
    {
        Job.CheckCancelled();
        Network network;
        try
        {
            network = Builder.Build(hypothesis);
        }
        catch (ArgumentException)
        {
            return null;
        }

        NetworkSolution solution = Solve(network, hypothesis);
        double[] misses = new double[Readings.Length + Hypothesis.Levels];
        var trial = new Trial(hypothesis, solution, OwnFlows(hypothesis, solution), misses);
        for (int i = 0; i < Readings.Length; i++)
        {
            misses[i] = Readings[i].Miss(trial.Predict(Readings[i]));
        }

        for (int level = 0; level < Hypothesis.Levels; level++)
        {
            misses[Readings.Length + level] = -hypothesis.Values[level] / Spreads[level];
        }

        return trial;
    }

    /// <summary>What an outlet's emitter would give at a solution's pressure, were it sound.</summary>
    public double SoundFlow(Hypothesis hypothesis, NetworkSolution solution, int outlet)
    {
        SolvedEmitter designed = Design.Solution.EmitterAt(outlet);
        double pressure = solution.EmitterAt(outlet).EmitterPressure;
        return designed.FlowOf(Builder.Rescaled(hypothesis).EmitterOf(outlet), pressure);
    }

    private NetworkSolution Solve(Network network, Hypothesis hypothesis) =>
        IsFitted(Hypothesis.Inlet)
            ? network.SolveAt(
                Math.Min(Design.Inlet * Math.Exp(hypothesis.Values[Hypothesis.Inlet]), Physics.MaxPressure)
            )
            : Design.Condition.Solve(network, Design.Copies);

    private ReadOnlyMemory<double> OwnFlows(Hypothesis hypothesis, NetworkSolution solution)
    {
        double[]? flows = null;
        foreach (FaultSite leak in hypothesis.Sites.Where(site => site.Kind == FaultKind.Leak))
        {
            int outlet = leak.OutletIn(Design.Network);
            flows ??= solution.Raw.Flows.ToArray();
            flows[outlet] = SoundFlow(hypothesis, solution, outlet);
        }

        return flows ?? solution.Raw.Flows;
    }
}
