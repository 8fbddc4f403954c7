using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Results;
using Microtube.Hydraulics.Solving;
using Microtube.Hydraulics.Uniformity;
using UnitsNet;

namespace Microtube.Hydraulics.Laterals;

/// <summary>
/// A pipe with an emitter at each outlet, and a fluid. It comes from <see cref="PipeLayout.WithEmitters(Emitter)"/> or
/// from a design.
/// </summary>
public sealed class Lateral : Network<LateralSolution>
{
    private const int MaxBores = 10_000;

    internal Lateral(PipeLayout layout, EmitterList emitters, Fluid fluid, Heating? heating = null)
        : base(fluid, heating ?? Heating.None, layout.OutletCount)
    {
        Layout = layout;
        EmitterList = emitters;
    }

    /// <summary>The pipe.</summary>
    public PipeLayout Layout { get; }

    /// <summary>The emitter at each outlet, from the inlet.</summary>
    public IReadOnlyList<Emitter> Emitters => EmitterList;

    internal EmitterList EmitterList { get; }

    internal CompiledLine CompiledLine => field ??= Compile();

    internal override CompiledNetwork Compiled =>
        field ??= Heating.IsNone ? CompiledLine : new HeatedNetwork(CompiledLine, Heating);

    internal override IReadOnlyList<Lateral> AllLaterals => field ??= [this];

    internal override int[] OutletStarts => field ??= [0, OutletCount];

    /// <summary>The same lateral with another fluid, such as colder water.</summary>
    /// <exception cref="ArgumentException">The lateral is heated, and the fluid is not water.</exception>
    public Lateral WithFluid(Fluid fluid)
    {
        RequireWaterToHeat(Guard.NotNull(fluid), Heating, nameof(fluid));
        return Under(fluid, Heating);
    }

    /// <summary>The same lateral with water that warms or cools along it, or with <see cref="Heating.None"/>.</summary>
    /// <exception cref="ArgumentException">The fluid is not water.</exception>
    public Lateral WithHeating(Heating heating)
    {
        RequireWaterToHeat(Fluid, Guard.NotNull(heating), nameof(heating));
        return Under(Fluid, heating);
    }

    /// <summary>The same lateral with one emitter replaced, for instance by <see cref="Emitter.Plugged"/>.</summary>
    /// <param name="outletNumber">The outlet, counted from 1 at the inlet.</param>
    /// <param name="emitter">Its new emitter.</param>
    public Lateral WithEmitterAt(int outletNumber, Emitter emitter)
    {
        Emitter[] emitters = [.. Emitters];
        emitters[Guard.Between(outletNumber, 1, OutletCount) - 1] = Guard.NotNull(emitter);
        return new(Layout, new ListedEmitters(emitters), Fluid, Heating) { Design = Design };
    }

    /// <summary>
    /// What every outlet gives when the pressure in the pipe at the last outlet is known: the step-by-step method.
    /// </summary>
    /// <example>
    /// <code>
    /// Pressure needed = lateral.SolveAtEndPressure(Pressure.FromKilopascals(100)).InletPressure;
    /// </code>
    /// </example>
    /// <exception cref="ArgumentException">The pressure is outside 0 to 100 MPa.</exception>
    /// <exception cref="DesignException">That would take more than 100 MPa at the inlet.</exception>
    public LateralSolution SolveAtEndPressure(Pressure pressure)
    {
        double end = Guard.NotNegative(pressure);
        double[] pressures = new double[OutletCount];
        double[] flows = new double[OutletCount];
        (double inlet, double flow) = Compiled is HeatedNetwork heated
            ? heated.March(end, pressures, flows)
            : CompiledLine.March(end, pressures, flows);
        if (double.IsNaN(inlet) || inlet > Physics.MaxPressure)
        {
            throw new DesignException(
                $"Keeping {Say.Pressure(end, Say.AsGiven)} at the last outlet would take more than {Say.MaxPressure} "
                    + $"at the inlet. Use a shorter line or a larger pipe."
            );
        }

        return Wrap(new RawSolution(inlet, flow, pressures, flows));
    }

    /// <summary>
    /// The longest lateral of this kind that meets a limit at an inlet pressure. This one is shortened, or lengthened
    /// by going on with its last bore and spacing; listed positions, listed emitters and the end of a terrain profile
    /// are not gone beyond, and a search that ends there warns. So does one on a pipe whose insertion loss was never
    /// set. On a downward slope some shorter laterals may fail the limit that this one meets.
    /// </summary>
    /// <example>
    /// <code>
    /// UniformityLimit limit = UniformityLimit.FlowVariation(Ratio.FromPercent(10));
    /// Length longest = lateral.FindLongest(limit, Pressure.FromKilopascals(100)).Lateral.Layout.Length;
    /// </code>
    /// </example>
    /// <exception cref="ArgumentException">The limit is null, or the pressure is outside 0 to 100 MPa.</exception>
    /// <exception cref="DesignException">Not even one outlet meets the limit.</exception>
    public LateralSolution FindLongest(UniformityLimit limit, Pressure inletPressure) =>
        new LongestLateralSearch(this, Guard.NotNull(limit), Guard.NotNegative(inletPressure)).Find();

    /// <summary>
    /// This lateral in the smallest of some bores that meets a limit at an inlet pressure. The bore replaces that of
    /// every section.
    /// </summary>
    /// <example>
    /// <code>
    /// Length[] bores = [Length.FromMillimeters(10.3), Length.FromMillimeters(13.6), Length.FromMillimeters(17.4)];
    /// LateralSolution smallest = lateral.FindSmallestBore(bores, limit, Pressure.FromKilopascals(100));
    /// </code>
    /// </example>
    /// <exception cref="ArgumentException">
    /// There are no bores or more than 10,000, or a value is out of range.
    /// </exception>
    /// <exception cref="DesignException">None of the bores meets the limit.</exception>
    public LateralSolution FindSmallestBore(
        IEnumerable<Length> innerDiameters,
        UniformityLimit limit,
        Pressure inletPressure
    )
    {
        Length[] given = Guard.List(innerDiameters, MaxBores);
        double[] bores = Array.ConvertAll(given, bore => Guard.Bore(bore, nameof(innerDiameters)));
        return SmallestBoreSearch.Find(this, bores, Guard.NotNull(limit), Guard.NotNegative(inletPressure));
    }

    /// <summary>The pipe and the fluid.</summary>
    public override string ToString() => $"Lateral of {Layout}, {Fluid}{(Heating.IsNone ? "" : $", {Heating}")}";

    /// <summary>Where some tubing would sit at an outlet.</summary>
    internal TubeSite SiteOf(Tubing tubing, int outlet) => tubing.Site(Fluid, CompiledLine.Pipe.Bore(outlet));

    internal override Lateral Under(Fluid fluid, Heating heating) =>
        new(Layout, EmitterList, fluid, heating) { Design = Design };

    internal override Lateral WithTubes(Tubing tubing, ReadOnlyMemory<double> lengths, DesignPoint? design) =>
        new(Layout, new CutTubes(tubing, lengths), Fluid, Heating) { Design = design };

    internal override LateralSolution Wrap(RawSolution raw, IReadOnlyList<HydraulicWarning>? warnings = null) =>
        new(this, raw, warnings);

    private CompiledLine Compile()
    {
        CompiledPipe pipe = Layout.Data.Compile(Fluid);
        return new(pipe, EmitterBank.Compile(EmitterList, pipe, Fluid), NewtonSolver.Along);
    }
}
