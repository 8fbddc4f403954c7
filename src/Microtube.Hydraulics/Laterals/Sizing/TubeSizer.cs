using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Numerics;
using Microtube.Hydraulics.Results;
using UnitsNet;

namespace Microtube.Hydraulics.Laterals;

/// <summary>
/// The step-by-step method. Every outlet's flow is known, so the fall in pressure to each is known too, whatever the inlet pressure;
/// each tube is then cut to spend what is left.
/// </summary>
internal sealed class TubeSizer
{
    /// <summary>The shortest tube of the inlet pressure that an error suggests.</summary>
    private const double Stub = 0.01;

    private readonly SizingProblem _problem;
    private readonly double[] _drops;

    public TubeSizer(SizingProblem problem)
    {
        _problem = problem;
        if (problem.RequireLaminar)
        {
            CheckLaminar();
        }

        _drops = new double[problem.Network.Compiled.NodeCount];
        problem.Network.Compiled.Drops(problem.Flows, _drops);
    }

    /// <summary>The fall in pressure from the inlet to the last outlet.</summary>
    public double DropToEnd => _drops[_problem.Flows.Length - 1];

    /// <summary>The inlet pressure at which the shortest tube has a length, and the outlet that has that tube.</summary>
    public (double Inlet, int Outlet) InletFor(double shortest)
    {
        (double Inlet, int Outlet) worst = (double.NegativeInfinity, 0);
        for (int i = 0; i < _problem.Flows.Length; i++)
        {
            (TubeSite site, double rise) = _problem.Place(i);
            double inlet = _drops[i] + rise + _problem.Tubing.Model.PressureFor(site, _problem.Flows[i], shortest);
            worst = inlet > worst.Inlet ? (inlet, i) : worst;
        }

        return worst;
    }

    public SizedTubes At(double inlet, HydraulicWarning[]? warnings = null)
    {
        if (!(inlet <= Physics.MaxPressure))
        {
            throw new DesignException(
                "The design would take more than 100 MPa at the inlet. Use a larger pipe, wider tubing or less flow."
            );
        }

        double[] pressures = Array.ConvertAll(_drops, drop => inlet - drop),
            lengths = new double[_problem.Flows.Length];
        for (int i = 0; i < lengths.Length; i++)
        {
            (TubeSite site, double rise) = _problem.Place(i);
            lengths[i] =
                pressures[i] > rise ? _problem.Tubing.Model.LengthFor(site, _problem.Flows[i], pressures[i] - rise) : 0;
            if (!(lengths[i] > 0 && lengths[i] <= MicrotubeModel.MaxLength))
            {
                throw lengths[i] > 0
                    ? new DesignException(
                        $"No tube is long enough to hold {_problem.Network.NameOutlet(i)} to its flow. Use less pressure or narrower tubing.",
                        i + 1
                    )
                    : TooShort(i, inlet);
            }
        }

        Network sized = _problem.Cut(lengths, inlet);
        return new(
            _problem,
            lengths,
            lengths,
            sized.Wrap(new(inlet, Spans.Sum(_problem.Flows), pressures, _problem.Flows), warnings)
        );
    }

    private DesignException TooShort(int outlet, double inlet)
    {
        // Rounded up to what the message prints, so that the printed pressure itself will do.
        (double needed, int worst) = InletFor(Stub);
        needed = Math.Ceiling(needed / 10) * 10;
        return new(
            Invariant(
                $"At an inlet pressure of {inlet / 1e3:F2} kPa, the tube at {_problem.Network.NameOutlet(outlet)} would need a length of zero or less. "
            )
                + Invariant(
                    $"An inlet pressure of {needed / 1e3:F2} kPa would do, with {(needed - DropToEnd) / 1e3:F2} kPa at the last outlet; "
                )
                + $"the shortest tube, at {_problem.Network.NameOutlet(worst)}, is then about 1 cm.",
            outlet + 1,
            Pressure.FromPascals(needed)
        );
    }

    private void CheckLaminar()
    {
        var tube = new Conduit(_problem.Network.Fluid, _problem.Tubing.Bore);
        double most = Physics.LaminarLimit * tube.UnitFlow;
        int outlet = Array.FindIndex(_problem.Flows, flow => flow > most);
        if (outlet >= 0)
        {
            double reynolds = tube.Reynolds(_problem.Flows[outlet]),
                bore = tube.Diameter * _problem.Flows.Max() / most;
            throw new DesignException(
                Invariant(
                    $"Flow in the tube at {_problem.Network.NameOutlet(outlet)} would not be laminar: Re is {reynolds:F0}, above 2000. "
                )
                    + Invariant(
                        $"Keep the flow to {Math.Floor(most / Physics.LiterPerHour * 1e3) / 1e3:F3} L/h, or use a bore of {Math.Ceiling(bore * 1e6) / 1e3:F3} mm or more."
                    ),
                outlet + 1
            );
        }
    }
}
