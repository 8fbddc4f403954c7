using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Numerics;
using Microtube.Hydraulics.Results;
using UnitsNet;

namespace Microtube.Hydraulics.Laterals;

/// <summary>A sizing that still needs its pressure. Set the options, then finish with one of the <c>At…</c> methods.</summary>
/// <typeparam name="TDesign">The design of a lateral or of a block.</typeparam>
public sealed class MicrotubeSizing<TDesign>
    where TDesign : MicrotubeDesign
{
    private readonly Func<SizedTubes, TDesign> _finish;

    internal MicrotubeSizing(SizingProblem problem, Func<SizedTubes, TDesign> finish)
    {
        Problem = problem;
        _finish = finish;
    }

    internal SizingProblem Problem { get; }

    /// <summary>Sizes for another fluid than water at 20 °C.</summary>
    public MicrotubeSizing<TDesign> WithFluid(Fluid fluid) =>
        new(Problem with { Network = Problem.Network.InFluid(Guard.NotNull(fluid)) }, _finish);

    /// <summary>Makes flow above Re 2000 in a tube an error, where it is otherwise a warning.</summary>
    public MicrotubeSizing<TDesign> WithLaminarFlowRequired() => new(Problem with { RequireLaminar = true }, _finish);

    /// <summary>Sizes the tubes for a gauge pressure at the inlet.</summary>
    /// <exception cref="DesignException">A tube would need a length of zero or less, or its flow is not laminar though that is required.</exception>
    public TDesign AtInletPressure(Pressure pressure)
    {
        double inlet = Guard.NotNegative(pressure);
        return Size(_ => inlet);
    }

    /// <summary>Sizes the tubes for a gauge pressure in the pipe at the last outlet; in a block, that of the last lateral.</summary>
    /// <exception cref="DesignException">A tube would need a length of zero or less, or its flow is not laminar though that is required.</exception>
    public TDesign AtEndPressure(Pressure pressure)
    {
        double end = Guard.NotNegative(pressure);
        return Size(sizer => end + sizer.DropToEnd);
    }

    /// <summary>
    /// Sizes the tubes at the lowest inlet pressure that leaves none shorter than a length. Where the fall of the ground alone is more than enough,
    /// that pressure is zero and the shortest tube is longer.
    /// </summary>
    /// <exception cref="DesignException">A tube's flow is not laminar though that is required.</exception>
    public TDesign AtShortestTube(Length length)
    {
        double shortest = Guard.Positive(length);
        return Size(sizer => Math.Max(sizer.InletFor(shortest).Inlet, 0));
    }

    /// <summary>Sizes the tubes for the pressure that a tank or a pump gives at the design's own flow.</summary>
    /// <param name="supply">The tank or pump, with its pipes.</param>
    /// <param name="copies">How many identical laterals or blocks share it.</param>
    /// <exception cref="DesignException">The supply cannot give that flow, a tube would need a length of zero or less, or its flow is not laminar though that is required.</exception>
    public TDesign AtSupply(Supply supply, int copies = 1)
    {
        double flow = Supply.Copies(copies) * Spans.Sum(Problem.Flows);
        double inlet = Guard
            .NotNull(supply)
            .PressureAt(VolumeFlow.FromCubicMetersPerSecond(flow), Problem.Network.Fluid)
            .Pascals;
        return inlet > 0
            ? Size(_ => inlet, supply.CurveWarnings(flow))
            : throw new DesignException(
                $"The supply has no pressure left at the {UnitSet.Metric.Flow.Text(flow)} that the design draws. Use more head, a wider supply pipe or less flow."
            );
    }

    private TDesign Size(Func<TubeSizer, double> inlet, HydraulicWarning[]? warnings = null)
    {
        var sizer = new TubeSizer(Problem);
        return _finish(sizer.At(inlet(sizer), warnings));
    }
}
