using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Numerics;
using UnitsNet;

namespace Microtube.Hydraulics.Laterals;

/// <summary>The questions that a lateral and a block answer alike.</summary>
/// <typeparam name="TSolution">The kind of solution that it gives.</typeparam>
public abstract class Network<TSolution> : Network
    where TSolution : NetworkSolution
{
    private protected Network(Fluid fluid, int outletCount)
        : base(fluid, outletCount) { }

    /// <summary>What every outlet gives at a gauge pressure at the inlet, from 0 to 100 MPa.</summary>
    public TSolution SolveAtInletPressure(Pressure pressure) => (TSolution)SolveAt(Guard.NotNegative(pressure));

    /// <summary>
    /// The solutions at many inlet pressures, up to 1,000,000, in the order given. A lateral solves several at once,
    /// one in each vector lane.
    /// </summary>
    public IReadOnlyList<TSolution> SolveAtInletPressures(IEnumerable<Pressure> pressures)
    {
        double[] inlets = Array.ConvertAll(Guard.List(pressures, 1_000_000), pressure =>
            Guard.NotNegative(pressure, nameof(pressures))
        );
        var solutions = new TSolution[inlets.Length];
        Compiled.Sweep(inlets, (first, nodes, flows, inletFlows) =>
        {
            for (int lane = 0, lanes = inletFlows.Length; lane < lanes && first + lane < inlets.Length; lane++)
            {
                solutions[first + lane] = (TSolution)Wrap(
                    new(
                        inlets[first + lane],
                        inletFlows[lane],
                        Spans.Lane(nodes, lane, lanes),
                        Spans.Lane(flows, lane, lanes)
                    )
                );
            }
        });
        return Array.AsReadOnly(solutions);
    }

    /// <summary>The solution at the lowest inlet pressure that gives a mean flow, taken over all outlets.</summary>
    /// <exception cref="DesignException">No inlet pressure from 0 to 100 MPa gives that flow.</exception>
    public TSolution SolveForMeanFlow(VolumeFlow meanFlow)
    {
        // A hair under, since compensating emitters reach their rated flow only to within rounding.
        double wanted = Guard.Positive(meanFlow) * OutletCount * (1 - 1e-11);
        double atZero = Compiled.InletFlow(0);
        double inlet =
            atZero >= wanted ? 0 : Math.Max(Roots.Reach(Compiled.InletFlow, wanted, 5e4, Physics.MaxPressure), 1e-30);
        var solution = (TSolution)SolveAt(Math.Min(inlet, Physics.MaxPressure));
        string Mean(double total) => Invariant($"{total / OutletCount / Physics.LiterPerHour:G6} L/h");
        string asked = $"No inlet pressure gives a mean flow of {Mean(wanted)}";
        string found = Mean(solution.Raw.InletFlow);

        // The small jumps of the papers' laws are let pass. That of an emitter which opens all at once is not.
        return atZero > wanted * (1 + 1e-9)
                ? throw new DesignException(
                    $"{asked}; the fall of the ground alone gives {found}. Use smaller emitters."
                )
            : double.IsInfinity(inlet)
                ? throw new DesignException(
                    $"{asked}; even 100 MPa gives only {found}. Use larger emitters or a larger pipe."
                )
            : solution.Raw.InletFlow > wanted * 1.001
                ? throw new DesignException(
                    Invariant($"{asked}; at {inlet / 1e3:F3} kPa the flow jumps past it, to {found}.")
                )
            : solution;
    }

    /// <summary>
    /// The inlet pressures over which flow variation stays within a limit (Katsurayama et al. 2017):
    /// the connected interval around the pressure of least variation.
    /// </summary>
    /// <param name="maxFlowVariation">The limit, more than 0 and less than 100 %.</param>
    /// <param name="lowest">The lowest inlet pressure searched; 0.1 kPa unless given.</param>
    /// <param name="highest">The highest inlet pressure searched; 1,000 kPa unless given.</param>
    public OperatingRange<TSolution> FindOperatingRange(
        Ratio maxFlowVariation,
        Pressure? lowest = null,
        Pressure? highest = null
    ) => new(this, RangeQuery.Of(maxFlowVariation, lowest, highest));

    /// <summary>
    /// The operating range in water at each of several temperatures, at most 10,000. See
    /// <see cref="FindOperatingRange"/>.
    /// </summary>
    public OperatingRangeTable<TSolution> FindOperatingRanges(
        Ratio maxFlowVariation,
        IEnumerable<Temperature> temperatures,
        Pressure? lowest = null,
        Pressure? highest = null
    )
    {
        var query = RangeQuery.Of(maxFlowVariation, lowest, highest);
        Fluid[] waters = Array.ConvertAll(Guard.List(temperatures, 10_000), Water.At);
        RequireWater(nameof(temperatures));
        return new(Array.ConvertAll(waters, water => new OperatingRange<TSolution>(InFluid(water), query)));
    }

    /// <summary>
    /// The operating point on a tank or a pump. A supply too weak to lift the water gives zero flow and a warning.
    /// </summary>
    /// <param name="supply">The tank or pump.</param>
    /// <param name="copies">
    /// How many identical laterals or blocks share it. The solution is that of one of them.
    /// </param>
    public TSolution SolveOn(Supply supply, int copies = 1) =>
        (TSolution)OperatingPoint.Find(this, Guard.NotNull(supply), Supply.Copies(copies));

    /// <summary>
    /// Runs through a series of steady periods, such as a solar pump's day, and adds up what each outlet received.
    /// </summary>
    /// <param name="periods">The periods, at most 1,000,000.</param>
    /// <param name="maxFlowVariation">
    /// The limit that sets the operating range, which is found for each period's own water.
    /// </param>
    /// <param name="copies">
    /// How many identical laterals or blocks share the supply. The volumes are those of one of them.
    /// </param>
    public SupplyRun RunOn(IEnumerable<SupplyPeriod> periods, Ratio maxFlowVariation, int copies = 1) =>
        new(
            this,
            Guard.NoNulls(Guard.List(periods, 1_000_000), nameof(periods)),
            RangeQuery.Of(maxFlowVariation, null, null),
            Supply.Copies(copies)
        );
}
