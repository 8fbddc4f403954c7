using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Numerics;
using Microtube.Hydraulics.Solving;

namespace Microtube.Hydraulics.Laterals;

/// <summary>
/// Proves that variation at an inlet pressure is over a ceiling, without solving. A starved block costs tens of
/// ordinary solves, and a proof costs about two.
/// </summary>
/// <remarks>
/// Flows here are over their targets. More flow means more loss, so flows that are known to be too low give pressures,
/// and so flows, that are too high, and the other way round. The proof first finds a level that the greatest flow must
/// reach. Were variation within the ceiling, every flow would be at least (1 − ceiling) of that. It then narrows the
/// bounds in turns, until some outlet cannot give so much.
/// </remarks>
internal sealed class StarvationScreen(Network network)
{
    private const int MostLevels = 12;
    private const int MostTurns = 5;

    /// <summary>The level is sought until it is known to within this share of the ceiling.</summary>
    private const double LevelSlack = 0.25;

    private readonly CompiledNetwork _compiled = network.Compiled;
    private readonly double[]? _targets = network.Targets;
    private readonly double[] _flows = new double[network.OutletCount];
    private readonly double[] _pressures = new double[network.Compiled.NodeCount];
    private readonly double[] _atEmitters = new double[network.OutletCount];

    /// <summary>The level of the last proof, from which the next starts.</summary>
    private double _level;

    /// <summary>
    /// In the sun more flow is also cooler and thicker, so it takes flow away as the proof needs. Where the water cools
    /// on its way, more flow is thinner, and there is no proof. Round a loop, each turn of it would cost a solve.
    /// </summary>
    public static bool Suits(Network network) =>
        !network.Compiled.HasLoops
        && (network.Heating is not IHeatBalance balance || balance.StillCelsius >= network.Fluid.Celsius);

    /// <summary>False tells nothing.</summary>
    public bool ProvesOver(double inlet, double ceiling)
    {
        Array.Clear(_flows);
        Bounds frictionless = Respond(inlet);
        if (frictionless.Least <= 0)
        {
            return true;
        }

        if (ceiling >= 1)
        {
            return false;
        }

        double greatest = LevelReached(inlet, frictionless.Greatest, ceiling);
        Array.Clear(_flows);
        for (int turn = 0; turn < MostTurns; turn++)
        {
            RaiseTo((1 - ceiling) * greatest);
            Bounds atMost = Respond(inlet);
            if (atMost.Least < (1 - ceiling) * greatest)
            {
                return true;
            }

            Bounds atLeast = Respond(inlet);
            greatest = Math.Max(greatest, atLeast.Greatest);
            if (atLeast.Least >= (1 - ceiling) * atMost.Greatest)
            {
                return false;
            }
        }

        return false;
    }

    /// <summary>
    /// A level that the greatest flow reaches. Were every flow below a level, losses would be less than at that level,
    /// so the greatest flow is at least the lesser of the level and the greatest response to it.
    /// </summary>
    private double LevelReached(double inlet, double tooHigh, double ceiling)
    {
        double reached = 0;
        double trial = _level > 0 ? Math.Min(_level, tooHigh) : tooHigh;
        for (int tried = 0; tried < MostLevels && reached < tooHigh * (1 - (LevelSlack * ceiling)); tried++)
        {
            Array.Clear(_flows);
            RaiseTo(trial);
            double response = Respond(inlet).Greatest;
            reached = Math.Max(reached, Math.Min(trial, response));
            tooHigh = Math.Min(tooHigh, Math.Max(trial, response));
            trial =
                reached > 0 ? Math.Sqrt(reached * tooHigh) : tooHigh * (1 - (LevelSlack * (tried + 1) / (tried + 2)));
        }

        return _level = reached;
    }

    private void RaiseTo(double level)
    {
        for (int outlet = 0; outlet < _flows.Length; outlet++)
        {
            _flows[outlet] = double.MaxNative(_flows[outlet], level * (_targets?[outlet] ?? 1));
        }
    }

    /// <summary>
    /// Replaces the flows by those that the emitters give at the pressures that they leave, and returns their bounds.
    /// </summary>
    private Bounds Respond(double inlet)
    {
        Job.CheckCancelled();
        CompiledNetwork warmed = network.Heating.IsNone ? _compiled : _compiled.At(_flows);
        warmed.PressuresAt(inlet, _flows, _pressures);
        int start = 0;
        foreach (CompiledLine line in warmed.Laterals)
        {
            Span<double> atEmitters = _atEmitters.AsSpan(start, line.EmitterCount);
            Span<double> inPipe = _pressures.AsSpan(start, line.EmitterCount);
            Spans.Add(inPipe, -line.Pipe.Rise, atEmitters);
            // The pipe's pressures have served, and take the slopes, which nothing reads.
            line.Outlets.FlowsAt(atEmitters, _flows.AsSpan(start, line.EmitterCount), slopes: inPipe);
            start += line.EmitterCount;
        }

        return FlowOverTarget.BoundsOf(_flows, _targets);
    }
}
