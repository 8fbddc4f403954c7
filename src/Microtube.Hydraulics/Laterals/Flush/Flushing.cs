using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Numerics;
using Microtube.Hydraulics.Results;
using UnitsNet;

namespace Microtube.Hydraulics.Laterals;

/// <summary>
/// A lateral or a block with ends open, that still needs its pressure. An open end is at the last outlet, at the pipe's
/// level, and the emitters go on running.
/// </summary>
public sealed class Flushing
{
    /// <summary>The network with one more outlet, the open end, on each lateral that is flushed.</summary>
    private readonly Network _opened;
    private readonly int[] _open;

    internal Flushing(Network network, double exitLoss, IEnumerable<int>? lateralNumbers)
    {
        Guard.Between(exitLoss, 0.01, 1e6);
        int count = network.AllLaterals.Count;
        IEnumerable<int> numbers = lateralNumbers is null
            ? Enumerable.Range(1, count)
            : Guard.List(lateralNumbers, Network.MaxEmitters);
        HashSet<int> open = [.. numbers.Select(number => Guard.Between(number, 1, count, nameof(lateralNumbers)) - 1)];
        _open = [.. open.Order()];

        Func<Lateral, Lateral> opened = Network.OnceForEach<Lateral>(lateral => Opened(lateral, exitLoss));
        _opened = network.WithLaterals(
            index => open.Contains(index) ? opened(network.AllLaterals[index]) : network.AllLaterals[index],
            design: null
        );
    }

    /// <summary>The flush at a gauge pressure at the inlet.</summary>
    /// <exception cref="ArgumentException">The pressure is outside 0 to 100 MPa.</exception>
    public FlushSolution AtInletPressure(Pressure pressure) => Wrap(_opened.SolveAt(Guard.NotNegative(pressure)));

    /// <summary>
    /// The flush at the lowest inlet pressure at which water leaves every open end at a velocity or more.
    /// </summary>
    /// <exception cref="ArgumentException">The velocity is not above zero.</exception>
    /// <exception cref="DesignException">No inlet pressure up to 100 MPa reaches it.</exception>
    public FlushSolution AtEndVelocity(Speed velocity)
    {
        double wanted = Guard.Positive(velocity);
        NetworkSolution found = InletSearch.Reach(_opened, SlowestEnd, wanted);
        if (SlowestEnd(found) < wanted)
        {
            throw new DesignException(
                $"No inlet pressure flushes at {Say.Velocity(wanted, Say.AsGiven)}; "
                    + $"even {Say.MaxPressure} gives only {Say.Velocity(SlowestEnd(found))}. "
                    + $"Open fewer laterals, use shorter ones, or set any regulator higher."
            );
        }

        return Wrap(found);
    }

    /// <summary>The flush on a tank or a pump.</summary>
    /// <param name="supply">The tank or pump.</param>
    /// <param name="copies">How many identical laterals or blocks share it, all being flushed alike.</param>
    /// <exception cref="ArgumentException">The supply is null, or copies is outside 1 to 1,000,000.</exception>
    public FlushSolution AtSupply(Supply supply, int copies = 1) =>
        Wrap(OperatingPoint.Find(_opened, Guard.NotNull(supply), Supply.Copies(copies)));

    /// <summary>How many ends are open.</summary>
    public override string ToString() => $"Flushing of {Say.Count(_open.Length, "lateral")}";

    /// <summary>The end is an orifice: its pressure is K ρV²/2.</summary>
    private static Lateral Opened(Lateral lateral, double exitLoss)
    {
        LayoutData data = lateral.Layout.Data.WithOpenEnd(exitLoss);
        double atOnePascal = Physics.Area(data.Sections[^1].Bore) * Math.Sqrt(2 / (exitLoss * lateral.Fluid.Rho));
        var emitters = new OpenEnded(lateral.EmitterList, new PowerLawEmitter(atOnePascal, pressure: 1, exponent: 0.5));
        return new(new PipeLayout(data, nameof(exitLoss)), emitters, lateral.Fluid, lateral.Heating);
    }

    private int EndOf(int lateral) => _opened.OutletStarts[lateral + 1] - 1;

    private double VelocityAt(NetworkSolution solution, int lateral) =>
        solution.FlowsInCubicMetersPerSecond[EndOf(lateral)]
        / Physics.Area(_opened.AllLaterals[lateral].Layout.Data.Sections[^1].Bore);

    private double SlowestEnd(NetworkSolution solution) => _open.Min(lateral => VelocityAt(solution, lateral));

    private FlushSolution Wrap(NetworkSolution solved)
    {
        // The solver adds the outlet rise to every pressure, and an end has none.
        double[] pressures = solved.Raw.Pressures.ToArray();
        Array.ForEach(_open, lateral => pressures[EndOf(lateral)] = pressures[EndOf(lateral) - 1]);
        NetworkSolution solution = _opened
            .Wrap(solved.Raw with { Pressures = pressures }, solved.Given)
            .FedBy(solved.Supply, solved.Copies);

        double[] seconds = solution.TravelSeconds();
        LazyList<Duration?> times = NetworkSolution.Durations(seconds);
        OpenEnd EndAt(int lateral) =>
            new(
                lateral + 1,
                solution.FlowsInCubicMetersPerSecond[EndOf(lateral)],
                VelocityAt(solution, lateral),
                times[EndOf(lateral)]
            );
        return new(solution, Array.ConvertAll(_open, EndAt), seconds);
    }
}
