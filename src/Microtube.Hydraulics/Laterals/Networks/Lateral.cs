using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Numerics;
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
    internal Lateral(PipeLayout layout, IReadOnlyList<Emitter> emitters, Fluid fluid, bool isUniform = false)
        : base(fluid, layout.OutletCount)
    {
        Layout = layout;
        Emitters = emitters;
        IsUniform = isUniform;
    }

    /// <summary>The pipe.</summary>
    public PipeLayout Layout { get; }

    /// <summary>The emitter at each outlet, from the inlet.</summary>
    public IReadOnlyList<Emitter> Emitters { get; }

    /// <summary>Whether one emitter was given for all outlets.</summary>
    internal bool IsUniform { get; }

    internal CompiledLine CompiledLine => field ??= Compile();

    internal override CompiledNetwork Compiled => CompiledLine;

    internal override IReadOnlyList<Lateral> AllLaterals => field ??= [this];

    internal override int[] OutletStarts => field ??= [0, OutletCount];

    /// <summary>The same lateral with another fluid, such as colder water.</summary>
    public Lateral WithFluid(Fluid fluid) => new(Layout, Emitters, Guard.NotNull(fluid), IsUniform) { Design = Design };

    /// <summary>The same lateral with one emitter replaced, for instance by <see cref="Emitter.Plugged"/>.</summary>
    /// <param name="outletNumber">The outlet, counted from 1 at the inlet.</param>
    /// <param name="emitter">Its new emitter.</param>
    public Lateral WithEmitterAt(int outletNumber, Emitter emitter)
    {
        Emitter[] emitters = [.. Emitters];
        emitters[Guard.Between(outletNumber, 1, OutletCount) - 1] = Guard.NotNull(emitter);
        return new(Layout, Array.AsReadOnly(emitters), Fluid);
    }

    /// <summary>
    /// What every outlet gives when the pressure in the pipe at the last outlet is known: the step-by-step method.
    /// </summary>
    /// <exception cref="DesignException">That would take more than 100 MPa at the inlet.</exception>
    public LateralSolution SolveAtEndPressure(Pressure pressure)
    {
        double[] pressures = new double[OutletCount];
        double[] flows = new double[OutletCount];
        (double inlet, double flow) = CompiledLine.March(Guard.NotNegative(pressure), pressures, flows);
        return inlet <= Physics.MaxPressure
            ? new(this, new(inlet, flow, pressures, flows), null)
            : throw new DesignException(
                Invariant(
                    $"Keeping {pressure.Kilopascals:G6} kPa at the last outlet would take more than 100 MPa at the inlet. Use a shorter line or a larger pipe."
                )
            );
    }

    /// <summary>
    /// The longest lateral of this kind that meets a limit at an inlet pressure. This one is shortened, or lengthened
    /// by going on with its last bore and spacing; listed positions, listed emitters and the end of a terrain profile
    /// are not gone beyond. On a downward slope some shorter laterals may fail the limit that this one meets.
    /// </summary>
    /// <exception cref="DesignException">Not even one outlet meets the limit.</exception>
    public LateralSolution FindLongest(UniformityLimit limit, Pressure inletPressure) =>
        DesignLimits.Longest(this, Guard.NotNull(limit), Guard.NotNegative(inletPressure));

    /// <summary>
    /// This lateral in the smallest of some bores that meets a limit at an inlet pressure. The bore replaces that of
    /// every section.
    /// </summary>
    /// <exception cref="DesignException">None of the bores meets the limit.</exception>
    public LateralSolution FindSmallestBore(
        IEnumerable<Length> innerDiameters,
        UniformityLimit limit,
        Pressure inletPressure
    ) =>
        DesignLimits.SmallestBore(
            this,
            Array.ConvertAll(Guard.List(innerDiameters, 10_000), bore => Guard.Bore(bore, nameof(innerDiameters))),
            Guard.NotNull(limit),
            Guard.NotNegative(inletPressure)
        );

    /// <summary>The pipe and the fluid.</summary>
    public override string ToString() => $"Lateral of {Layout}, {Fluid}";

    /// <summary>Where some tubing would sit at an outlet.</summary>
    internal TubeSite SiteOf(Tubing tubing, int outlet) => tubing.Site(Fluid, CompiledLine.Pipe.Bore(outlet));

    internal override Lateral InFluid(Fluid fluid) => WithFluid(fluid);

    internal override Lateral WithTubes(Tubing tubing, ReadOnlyMemory<double> lengths, DesignPoint? design) =>
        new(Layout, new LazyList<Emitter>(OutletCount, i => new TubeEmitter(tubing, lengths.Span[i])), Fluid)
        {
            Design = design,
        };

    internal override LateralSolution Wrap(RawSolution answer, IReadOnlyList<HydraulicWarning>? warnings = null) =>
        new(this, answer, warnings);

    private CompiledLine Compile()
    {
        CompiledPipe pipe = Layout.Data.Compile(Fluid);
        return new(pipe, EmitterBank.Compile(Emitters, pipe, Fluid), NewtonSolver.Along);
    }
}
