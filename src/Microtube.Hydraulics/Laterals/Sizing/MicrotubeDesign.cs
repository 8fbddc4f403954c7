using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Numerics;
using Microtube.Hydraulics.Results;
using UnitsNet;

namespace Microtube.Hydraulics.Laterals;

/// <summary>The exact length of every microtube of a lateral or a block.</summary>
public abstract class MicrotubeDesign : HydraulicResult
{
    private protected MicrotubeDesign(SizedTubes tubes) => Tubes = tubes;

    /// <summary>The tubing to cut.</summary>
    public Tubing Tubing => Tubes.Problem.Tubing;

    /// <summary>The inlet pressure at which every outlet gives its flow.</summary>
    public Pressure InletPressure => Tubes.Solution.InletPressure;

    /// <summary>The length of each tube, from the inlet. In a block, one lateral follows another.</summary>
    public IReadOnlyList<Length> TubeLengths => field ??= Tubes.AsQuantities();

    /// <summary>The same lengths, for bulk work.</summary>
    public ReadOnlySpan<double> TubeLengthsInMeters => Tubes.Lengths;

    /// <summary>The length of all tubes together.</summary>
    public Length TotalTubing => Length.FromMeters(Spans.Sum(Tubes.Lengths));

    internal SizedTubes Tubes { get; }

    /// <summary>Rounds each tube to the nearest multiple of a step, such as 1 cm, and to at least one step.</summary>
    public abstract CutPlan CutToStep(Length step);

    /// <summary>
    /// Uses at most so many different lengths, chosen to make the worst flow error as small as it can be at the design's pressures.
    /// </summary>
    /// <param name="count">The most different lengths.</param>
    /// <param name="step">If given, every length is a multiple of it.</param>
    public abstract CutPlan CutToLengths(int count, Length? step = null);

    /// <summary>
    /// The first of the plans of <see cref="CutToLengths"/>, by rising count, whose flow variation meets a limit when solved again.
    /// Where outlets were sized for different flows, the variation is that of flow over target.
    /// </summary>
    /// <param name="maxFlowVariation">The limit, more than 0 and less than 100 %.</param>
    /// <param name="step">If given, every length is a multiple of it.</param>
    /// <exception cref="DesignException">The step is too coarse for the limit.</exception>
    public abstract CutPlan CutToFewestLengths(Ratio maxFlowVariation, Length? step = null);

    internal sealed override Summary Summarize(UnitSet units)
    {
        Network network = Tubes.Solution.Network;
        return new(
            Invariant($"Design of {network.OutletCount:N0} microtubes"),
            [
                ("Tubing", $"{units.Bore.Text(Tubing.Bore)} bore, {Tubing.Model.Name}"),
                (
                    "Tube lengths",
                    $"{units.TubeLength.Span(Tubes.Lengths.Min(), Tubes.Lengths.Max())}, {units.Distance.Text(TotalTubing.Meters)} in all"
                ),
                .. Tubes.Solution.Facts(units),
            ],
            new SummaryTable(
                ["Tube", units.TubeLength.Title("Length"), units.Pressure.Title("Pressure"), units.Flow.Title("Flow")],
                network.OutletCount,
                i =>
                    [
                        network.NameOutlet(i),
                        units.TubeLength.Number(Tubes.Lengths[i]),
                        units.Pressure.Number(Tubes.Solution.PressuresInPascals[i]),
                        units.Flow.Number(Tubes.Problem.Flows[i]),
                    ]
            )
        );
    }

    private protected sealed override IEnumerable<HydraulicWarning> FindWarnings() => Tubes.Warnings();
}
