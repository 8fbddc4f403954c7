using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Numerics;
using Microtube.Hydraulics.Results;
using UnitsNet;

namespace Microtube.Hydraulics.Laterals;

/// <summary>
/// A sizing that still needs its pressure. Set the options, then finish with one of the <c>At…</c> or <c>For…</c>
/// methods.
/// </summary>
/// <typeparam name="TDesign">The design of a lateral or of a block.</typeparam>
public sealed class MicrotubeSizing<TDesign>
    where TDesign : MicrotubeDesign
{
    private readonly Func<SizedTubes, TDesign> _makeDesign;

    internal MicrotubeSizing(SizingProblem problem, Func<SizedTubes, TDesign> makeDesign)
    {
        Problem = problem;
        _makeDesign = makeDesign;
    }

    internal SizingProblem Problem { get; }

    /// <summary>Sizes for another fluid than water at 20 °C.</summary>
    /// <exception cref="ArgumentNullException">The fluid is null.</exception>
    public MicrotubeSizing<TDesign> WithFluid(Fluid fluid)
    {
        Network.RequireWaterToHeat(Guard.NotNull(fluid), Problem.Network.Heating, nameof(fluid));
        return new(Problem with { Network = Problem.Network.InFluid(fluid) }, _makeDesign);
    }

    /// <summary>Sizes for water that warms or cools along the line.</summary>
    /// <exception cref="ArgumentException">The heating is null, or the fluid is not water.</exception>
    public MicrotubeSizing<TDesign> WithHeating(Heating heating)
    {
        Network.RequireWaterToHeat(Problem.Network.Fluid, Guard.NotNull(heating), nameof(heating));
        return new(Problem with { Network = Problem.Network.Under(Problem.Network.Fluid, heating) }, _makeDesign);
    }

    /// <summary>Makes flow above Re 2000 in a tube an error, where it is otherwise a warning.</summary>
    public MicrotubeSizing<TDesign> WithLaminarFlowRequired() =>
        new(Problem with { RequireLaminar = true }, _makeDesign);

    /// <summary>Sizes the tubes for a gauge pressure at the inlet.</summary>
    /// <example>
    /// <code>
    /// LateralDesign design = pipe
    ///     .SizeMicrotubes(tubing, VolumeFlow.FromLitersPerHour(1.2))
    ///     .AtInletPressure(Pressure.FromKilopascals(25));
    /// </code>
    /// </example>
    /// <exception cref="ArgumentException">The pressure is outside 0 to 100 MPa.</exception>
    /// <exception cref="DesignException">
    /// A tube would need a length of zero or less, or its flow is not laminar though that is required.
    /// </exception>
    public TDesign AtInletPressure(Pressure pressure)
    {
        double inlet = Guard.NotNegative(pressure);
        return _makeDesign(new TubeSizer(Problem).At(inlet));
    }

    /// <summary>
    /// Sizes the tubes for a gauge pressure in the pipe at the last outlet; in a block, that of the last lateral.
    /// </summary>
    /// <example>
    /// <code>
    /// LateralDesign design = pipe
    ///     .SizeMicrotubes(tubing, VolumeFlow.FromLitersPerHour(1.2))
    ///     .AtEndPressure(Pressure.FromKilopascals(20));
    /// Pressure needed = design.InletPressure;
    /// </code>
    /// </example>
    /// <exception cref="ArgumentException">The pressure is outside 0 to 100 MPa.</exception>
    /// <exception cref="DesignException">
    /// A tube would need a length of zero or less, its flow is not laminar though that is required, water could not
    /// pass a crest, or a pipe's rating would be broken.
    /// </exception>
    public TDesign AtEndPressure(Pressure pressure)
    {
        double end = Guard.NotNegative(pressure);
        var sizer = new TubeSizer(Problem);
        SizedTubes tubes = sizer.At(sizer.InletForEnd(end));
        Soundness.Require(tubes.Solution, $"The design for {Say.Pressure(end, Say.AsGiven)} at the last outlet");
        return _makeDesign(tubes);
    }

    /// <summary>
    /// Sizes the tubes at the lowest inlet pressure that leaves none shorter than a length. Where the fall of the
    /// ground alone is more than enough, that pressure is zero and the shortest tube is longer. So it is where
    /// water could not pass a crest: the pressure is then that which has the crest at atmospheric.
    /// </summary>
    /// <example>
    /// <code>
    /// LateralDesign design = pipe
    ///     .SizeMicrotubes(tubing, VolumeFlow.FromLitersPerHour(1.2))
    ///     .AtShortestTube(Length.FromCentimeters(60));
    /// </code>
    /// </example>
    /// <exception cref="ArgumentException">The length is not above zero.</exception>
    /// <exception cref="DesignException">
    /// The design would take more than 100 MPa or break a pipe's rating, a regulator keeps water from passing a crest,
    /// or a tube's flow is not laminar though that is required.
    /// </exception>
    public TDesign AtShortestTube(Length length)
    {
        double shortest = Guard.Positive(length);
        var sizer = new TubeSizer(Problem);
        SizedTubes tubes = sizer.At(Math.Max(sizer.InletFor(shortest).Inlet, 0));
        if (tubes.Solution.PipePressures.Impassable is not null)
        {
            tubes = sizer.At(Soundness.OverCrests(tubes.Solution, sizer.PipesAt).Raw.InletPressure);
        }

        Soundness.Require(tubes.Solution, $"The design with no tube shorter than {Say.TubeLength(shortest)}");
        return _makeDesign(tubes);
    }

    /// <summary>Sizes the tubes for the pressure that a tank or a pump gives at the design's own flow.</summary>
    /// <param name="supply">The tank or pump, with its pipes.</param>
    /// <param name="copies">How many identical laterals or blocks share it.</param>
    /// <example>
    /// <code>
    /// LateralDesign design = pipe
    ///     .SizeMicrotubes(tubing, VolumeFlow.FromLitersPerHour(1.2))
    ///     .AtSupply(Supply.Tank(Length.FromMeters(2.5)), copies: 4);
    /// </code>
    /// </example>
    /// <exception cref="ArgumentException">The supply is null, or copies is outside 1 to 1,000,000.</exception>
    /// <exception cref="DesignException">
    /// The supply cannot give that flow, a tube would need a length of zero or less, or its flow is not laminar though
    /// that is required.
    /// </exception>
    public TDesign AtSupply(Supply supply, int copies = 1)
    {
        double flow = Supply.Copies(copies) * Spans.Sum(Problem.Flows);
        double inlet = Problem.InletOn(Guard.NotNull(supply), copies);
        Fluid fluid = Problem.Network.Fluid;
        SizedTubes tubes = new TubeSizer(Problem).At(inlet, supply.WarningsAt(flow, fluid));
        return _makeDesign(tubes with { Solution = tubes.Solution.RestingAt(() => supply.PressureAtRest(fluid)) });
    }

    /// <summary>
    /// Sizes the tubes so that each outlet gets its volume over a series of periods, such as a solar pump's day. The
    /// sizing's flows are the means over the whole time: 1 L/h over ten hours of periods is 10 L. The design's solution
    /// is that of the period that gives the most water.
    /// </summary>
    /// <param name="periods">Up to 10,000 periods.</param>
    /// <param name="copies">How many identical laterals or blocks share their supplies.</param>
    /// <example>
    /// <code>
    /// LateralDesign design = pipe
    ///     .SizeMicrotubes(tubing, Volume.FromLiters(10) / Duration.FromHours(10))
    ///     .ForEvenVolumes(day);
    /// </code>
    /// </example>
    /// <exception cref="ArgumentException">
    /// There are no periods or too many, or one heats a fluid that is not water.
    /// </exception>
    /// <exception cref="DesignException">No tube gives some outlet its volume.</exception>
    public TDesign ForEvenVolumes(IEnumerable<SupplyPeriod> periods, int copies = 1)
    {
        SupplyPeriod[] given = SupplyPeriod.Checked(periods, SizingGoal.MaxConditions, Problem.Network);
        return For(new EvenVolumes(given, Supply.Copies(copies)));
    }

    /// <summary>
    /// Sizes the tubes for the least worst flow variation over some conditions. The search is a descent, which ends
    /// where no step helps and does not prove that no lengths do better. The sizing's flow is the mean in the first
    /// condition, and the design's solution is that of the first.
    /// </summary>
    /// <param name="conditions">Up to 10,000 conditions.</param>
    /// <param name="copies">How many identical laterals or blocks share their supplies.</param>
    /// <example>
    /// <code>
    /// LateralDesign design = pipe
    ///     .SizeMicrotubes(tubing, VolumeFlow.FromLitersPerHour(1.2))
    ///     .ForSteadiestFlow([night, noon]);
    /// </code>
    /// </example>
    /// <exception cref="ArgumentException">
    /// There are no conditions or too many, or one heats a fluid that is not water.
    /// </exception>
    /// <exception cref="DesignException">
    /// The first cannot give some outlet its flow, or another leaves one dry.
    /// </exception>
    public TDesign ForSteadiestFlow(IEnumerable<OperatingCondition> conditions, int copies = 1)
    {
        OperatingCondition[] given = Guard.NoNulls(
            Guard.List(conditions, SizingGoal.MaxConditions),
            nameof(conditions)
        );
        return For(new SteadiestFlow(given, Supply.Copies(copies)));
    }

    /// <summary>
    /// The same over an interval of inlet pressures, which is taken at twelve, evenly spaced in their logarithm.
    /// </summary>
    /// <param name="usual">The pressure at which the mean flow is the sizing's.</param>
    /// <param name="lowest">The lowest pressure, above zero and at most the usual one.</param>
    /// <param name="highest">The highest, at least the usual one.</param>
    /// <exception cref="ArgumentException">The pressures are not in that order.</exception>
    /// <exception cref="DesignException">
    /// The usual pressure cannot give some outlet its flow, or the lowest leaves one dry.
    /// </exception>
    public TDesign ForSteadiestFlowBetween(Pressure usual, Pressure lowest, Pressure highest)
    {
        const int Steps = 11;

        double middle = Guard.Positive(usual);
        Guard.Positive(lowest);
        double low = Guard.Between(lowest, 0, middle);
        double high = Guard.Between(highest, middle, Physics.MaxPressure);
        IEnumerable<double> between = Enumerable
            .Range(0, Steps + 1)
            .Select(step => Math.Min(low * Math.Pow(high / low, (double)step / Steps), high));
        return ForSteadiestFlow(
            between.Prepend(middle).Select(pascals => OperatingCondition.At(Pressure.FromPascals(pascals)))
        );
    }

    /// <summary>The tubes that are to be sized, their flows and the fluid.</summary>
    public override string ToString()
    {
        string flows = UnitSet.Metric.Flow.Span(Problem.Flows.Min(), Problem.Flows.Max());
        return $"Sizing of {Say.Count(Problem.Flows.Length, "microtube")} of {Problem.Tubing}, "
            + $"for {flows} of {Problem.Network.Fluid}";
    }

    internal TDesign For(SizingGoal goal) => _makeDesign(goal.Size(Problem));
}
