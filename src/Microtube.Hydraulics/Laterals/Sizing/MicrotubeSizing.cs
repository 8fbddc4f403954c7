using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Numerics;
using Microtube.Hydraulics.Results;
using UnitsNet;

namespace Microtube.Hydraulics.Laterals;

/// <summary>
/// A sizing that still needs its pressure. Set the options, then finish with one of the <c>At…</c> methods.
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
        Network network = Problem.Network.InFluid(Guard.NotNull(fluid));
        return new(Problem with { Network = network }, _makeDesign);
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
    /// A tube would need a length of zero or less, or its flow is not laminar though that is required.
    /// </exception>
    public TDesign AtEndPressure(Pressure pressure)
    {
        double end = Guard.NotNegative(pressure);
        var sizer = new TubeSizer(Problem);
        return _makeDesign(sizer.At(end + sizer.DropToEnd));
    }

    /// <summary>
    /// Sizes the tubes at the lowest inlet pressure that leaves none shorter than a length. Where the fall of the
    /// ground alone is more than enough, that pressure is zero and the shortest tube is longer.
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
    /// The design would take more than 100 MPa, or a tube's flow is not laminar though that is required.
    /// </exception>
    public TDesign AtShortestTube(Length length)
    {
        double shortest = Guard.Positive(length);
        var sizer = new TubeSizer(Problem);
        double inlet = Math.Max(sizer.InletFor(shortest).Inlet, 0);
        return _makeDesign(sizer.At(inlet));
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
        Guard.NotNull(supply);

        double inlet = supply.PressureAt(VolumeFlow.FromCubicMetersPerSecond(flow), Problem.Network.Fluid).Pascals;
        if (inlet <= 0)
        {
            throw new DesignException(
                $"The supply has no pressure left at the {Say.Flow(flow)} that the design draws. "
                    + $"Use more head, a wider supply pipe or less flow."
            );
        }

        return _makeDesign(new TubeSizer(Problem).At(inlet, supply.CurveWarnings(flow)));
    }

    /// <summary>The tubes that are to be sized, their flows and the fluid.</summary>
    public override string ToString()
    {
        string flows = UnitSet.Metric.Flow.Span(Problem.Flows.Min(), Problem.Flows.Max());
        return $"Sizing of {Say.Count(Problem.Flows.Length, "microtube")} of {Problem.Tubing}, "
            + $"for {flows} of {Problem.Network.Fluid}";
    }
}
