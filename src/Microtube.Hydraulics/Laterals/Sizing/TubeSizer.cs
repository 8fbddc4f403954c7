using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Numerics;
using Microtube.Hydraulics.Results;
using Microtube.Hydraulics.Solving;
using UnitsNet;

namespace Microtube.Hydraulics.Laterals;

/// <summary>
/// The step-by-step method. Every outlet's flow is known, so the fall in pressure to each is known too, whatever the
/// inlet pressure; each tube is then cut to spend what is left.
/// </summary>
internal sealed class TubeSizer
{
    /// <summary>The shortest tube, in metres, at the inlet pressure that an error suggests.</summary>
    private const double SuggestedShortestTube = 0.01;

    /// <summary>The last digit of a pressure in an error, in pascals.</summary>
    private const double PrintedPressureStep = 10;

    private readonly SizingProblem _problem;
    private readonly TubePlaces _places;
    private readonly double[] _drops;

    /// <summary>The most pressure that regulators let each node have.</summary>
    private readonly double[] _ceilings;

    public TubeSizer(SizingProblem problem)
    {
        _problem = problem;
        _places = problem.Places();
        if (problem.RequireLaminar)
        {
            LaminarRequirement.Check(problem.Network, _places, problem.Flows, lengths: null);
        }

        _drops = new double[problem.Network.Compiled.NodeCount];
        problem.Network.Compiled.Drops(problem.Flows, _drops);
        _ceilings = problem.Network.Compiled.Ceilings(problem.Flows);
    }

    /// <summary>The fall in pressure from the inlet to the last outlet.</summary>
    private double DropToEnd => _drops[_problem.Flows.Length - 1];

    /// <summary>The inlet pressure that gives the pipe a pressure at the last outlet.</summary>
    public double InletForEnd(double end) => InletFor(_problem.Flows.Length - 1, end);

    /// <summary>The inlet pressure at which the shortest tube has a length, and the outlet that has it.</summary>
    public NeededInlet InletFor(double shortest)
    {
        var greatest = new NeededInlet(double.NegativeInfinity, 0);
        for (int outlet = 0; outlet < _problem.Flows.Length; outlet++)
        {
            TubePlace place = _places[outlet];
            double acrossTube = _problem.Tubing.Model.PressureFor(place.Site, _problem.Flows[outlet], shortest);
            double inlet = InletFor(outlet, place.Rise + acrossTube);
            if (inlet > greatest.Inlet)
            {
                greatest = new(inlet, outlet);
            }
        }

        return greatest;
    }

    /// <summary>Sizes every tube for an inlet pressure.</summary>
    public SizedTubes At(double inlet, HydraulicWarning[]? warnings = null)
    {
        if (double.IsNaN(inlet) || inlet > Physics.MaxPressure)
        {
            throw new DesignException(
                $"The design would take more than {Say.MaxPressure} at the inlet. "
                    + $"Use a larger pipe, wider tubing or less flow."
            );
        }

        RawSolution raw = RawAt(inlet);
        double[] lengths = new double[_problem.Flows.Length];
        for (int outlet = 0; outlet < lengths.Length; outlet++)
        {
            double length = LengthAt(outlet, raw.Pressures.Span[outlet]);
            if (double.IsNaN(length) || length <= 0)
            {
                throw TooShort(outlet, inlet);
            }

            if (length > MicrotubeModel.MaxLength)
            {
                throw TooLong(outlet);
            }

            lengths[outlet] = length;
        }

        if (_problem.RequireLaminar)
        {
            LaminarRequirement.Check(_problem.Network, _places, _problem.Flows, lengths);
        }

        NetworkSolution solution = _problem.Cut(lengths, inlet).Wrap(raw, warnings);
        return new(_problem, Exact: lengths, Lengths: lengths, solution);
    }

    /// <summary>The pipes while every outlet gives its flow, whether or not tubes could be cut for that.</summary>
    public NetworkSolution PipesAt(double inlet) => _problem.Network.Wrap(RawAt(inlet));

    /// <summary>Where an outlet's tube sits.</summary>
    public TubePlace PlaceOf(int outlet) => _places[outlet];

    private RawSolution RawAt(double inlet)
    {
        double[] pressures = new double[_drops.Length];
        for (int node = 0; node < pressures.Length; node++)
        {
            pressures[node] = Math.Min(inlet - _drops[node], _ceilings[node]);
        }

        _problem.Network.Compiled.SetTailFlows(_problem.Flows, pressures);
        return new(inlet, Spans.Sum(_problem.Flows), pressures, _problem.Flows);
    }

    private double InletFor(int outlet, double pipePressure)
    {
        if (pipePressure > _ceilings[outlet])
        {
            throw new DesignException(
                $"A regulator leaves {_problem.Network.NameOutlet(outlet)} {Say.Pressure(_ceilings[outlet])}, "
                    + $"where it needs {Say.Pressure(pipePressure)}. Set the regulator higher.",
                outlet + 1
            );
        }

        return _drops[outlet] + pipePressure;
    }

    /// <summary>The length that gives an outlet its flow. It is zero or less where the pressure is too low.</summary>
    private double LengthAt(int outlet, double pipePressure)
    {
        TubePlace place = _places[outlet];
        if (pipePressure > place.Rise)
        {
            return _problem.Tubing.Model.LengthFor(place.Site, _problem.Flows[outlet], pipePressure - place.Rise);
        }

        return 0;
    }

    private DesignException TooLong(int outlet) =>
        new(
            $"No tube is long enough to hold {_problem.Network.NameOutlet(outlet)} to its flow. "
                + $"Use less pressure or narrower tubing.",
            outlet + 1
        );

    private DesignException TooShort(int outlet, double inlet)
    {
        NeededInlet least = InletFor(SuggestedShortestTube);

        // Rounded up to what the message prints, so that the printed pressure itself will do.
        double needed = Math.Ceiling(least.Inlet / PrintedPressureStep) * PrintedPressureStep;
        Phrase message =
            $"At an inlet pressure of {Say.Pressure(inlet, "F2")}, "
            + $"the tube at {_problem.Network.NameOutlet(outlet)} would need a length of zero or less. "
            + $"An inlet pressure of {Say.In(units => units.Pressure.AtLeast(needed, decimals: 2))} would do, "
            + $"with {Say.Pressure(needed - DropToEnd, "F2")} at the last outlet; "
            + $"the shortest tube, at {_problem.Network.NameOutlet(least.Outlet)}, "
            + $"is then about {Say.TubeLength(SuggestedShortestTube, "G1")}.";
        return new(message, outlet + 1, Pressure.FromPascals(needed));
    }

    /// <summary>An inlet pressure, and the outlet that needs it.</summary>
    public readonly record struct NeededInlet(double Inlet, int Outlet);
}
