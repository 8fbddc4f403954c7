using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Numerics;
using Microtube.Hydraulics.Results;
using Microtube.Hydraulics.Uniformity;
using UnitsNet;

namespace Microtube.Hydraulics.Laterals;

/// <summary>
/// Lengths that a grower can cut. The plan is solved again at the design's inlet pressure, so its figures are those of
/// the line as built.
/// </summary>
[JsonConverter(typeof(HydraulicJsonConverter))]
public abstract class CutPlan : HydraulicResult, IHasTargets
{
    private protected CutPlan(SizedTubes tubes) => Tubes = tubes;

    /// <summary>The tubing to cut.</summary>
    public Tubing Tubing => Tubes.Problem.Tubing;

    /// <summary>Which outlets take which length, from the inlet.</summary>
    public IReadOnlyList<CutRun> Runs => field ??= [.. FindRuns()];

    /// <summary>How many tubes to cut of each length, longest first.</summary>
    public IReadOnlyList<(Length Length, int Count)> Counts => field ??= [.. CountLengths()];

    /// <summary>The same as <see cref="Counts"/>, with named parts, which serialize.</summary>
    public IReadOnlyList<CutCount> CutCounts =>
        field ??= [.. Counts.Select(tally => new CutCount(tally.Length, tally.Count))];

    /// <summary>The lateral, block or farm as built.</summary>
    public Network Network => Tubes.Built;

    /// <summary>What that delivers at the design's pressure.</summary>
    public NetworkSolution NetworkSolution => Tubes.Solution;

    /// <summary>The length of each tube in the design, before it was rounded.</summary>
    public IReadOnlyList<Length> ExactLengths =>
        new LazyList<Length>(Tubes.Exact.Length, i => Length.FromMeters(Tubes.Exact[i]));

    /// <summary>The flow that each outlet was sized for.</summary>
    public IReadOnlyList<VolumeFlow> TargetFlows =>
        new LazyList<VolumeFlow>(Tubes.Exact.Length, i => VolumeFlow.FromCubicMetersPerSecond(Tubes.Problem.Flows[i]));

    /// <summary>The design's inlet pressure.</summary>
    public Pressure InletPressure => Tubes.Solution.InletPressure;

    /// <summary>The length of each tube, from the inlet. In a block, one lateral follows another.</summary>
    public IReadOnlyList<Length> TubeLengths => field ??= Tubes.AsQuantities();

    /// <summary>The same lengths, for bulk work.</summary>
    public ReadOnlySpan<double> TubeLengthsInMeters => Tubes.Lengths;

    /// <summary>The length of all tubes together, with no allowance for waste.</summary>
    public Length TotalTubing => Length.FromMeters(Spans.Sum(Tubes.Lengths));

    /// <summary>The uniformity as built.</summary>
    public UniformityIndices Uniformity => field ??= new(Tubes.Solution.FlowsInCubicMetersPerSecond, this);

    /// <summary>
    /// The variation that the plan is judged by: <see cref="NetworkSolution.VariationOverTarget"/>, or for a design for
    /// several conditions, that of volume or the worst over them.
    /// </summary>
    public Ratio VariationOverTarget => Ratio.FromDecimalFractions(Tubes.Variation);

    /// <summary>The conditions or periods that it is judged on, or none where its design is for one pressure.</summary>
    public IReadOnlyList<OperatingCondition> Conditions => Tubes.Conditions;

    /// <summary>The solution as built under each of its <see cref="Conditions"/>.</summary>
    public IReadOnlyList<NetworkSolution> ConditionSolutions => Array.AsReadOnly(Tubes.Outcome?.Solutions ?? []);

    /// <summary>
    /// The largest relative difference, either way, between an outlet's flow as built and the flow it was sized for.
    /// </summary>
    public Ratio WorstFlowError =>
        Ratio.FromDecimalFractions(Enumerable.Range(0, Tubes.Lengths.Length).Max(Tubes.FlowError));

    double[]? IHasTargets.Targets => Network.Targets;

    internal SizedTubes Tubes { get; }

    private SummaryTable CountTable(UnitSet units)
    {
        string[] Row(int index) =>
            [units.TubeLength.ToCut(Counts[index].Length.Meters), Invariant($"{Counts[index].Count}")];

        return new([units.TubeLength.Title("Length"), "Tubes"], Counts.Count, Row);
    }

    internal sealed override Summary Summarize(UnitSet units)
    {
        // With one run to each length, a table of counts would only repeat that of runs.
        SummaryTable[] tables = Runs.Count == Counts.Count ? [RunTable(units)] : [CountTable(units), RunTable(units)];
        return new(
            $"Cut plan for {Say.Count(Tubes.Lengths.Length, "microtube")} in {Say.Count(Counts.Count, "length")}",
            [
                ("Tubing", $"{units.Distance.Text(TotalTubing.Meters)} of {units.Bore.Text(Tubing.Bore)} bore"),
                .. Tubes.Facts(units),
                ("Worst flow error", UnitSet.Percent.Text(WorstFlowError.DecimalFractions)),
            ],
            tables
        );
    }

    private protected sealed override IEnumerable<HydraulicWarning> FindWarnings() => Tubes.Warnings();

    private SummaryTable RunTable(UnitSet units)
    {
        bool isBlock = Tubes.Solution.Network is not Lateral;

        string[] Row(int index)
        {
            CutRun run = Runs[index];
            string[] cells = [run.Outlets, units.TubeLength.ToCut(run.Length.Meters), Invariant($"{run.Count}")];
            return isBlock
                ?
                [
                    Tubes.Built.NameLateral(run.LateralNumber - 1).Replace("lateral ", "", StringComparison.Ordinal),
                    .. cells,
                ]
                : cells;
        }

        string[] columns = ["Outlets", units.TubeLength.Title("Length"), "Tubes"];
        return new(isBlock ? ["Lateral", .. columns] : columns, Runs.Count, Row);
    }

    private IEnumerable<(Length Length, int Count)> CountLengths() =>
        Tubes
            .Lengths.CountBy(length => length)
            .OrderByDescending(tally => tally.Key)
            .Select(tally => (Length.FromMeters(tally.Key), tally.Value));

    private IEnumerable<CutRun> FindRuns()
    {
        int[] starts = Tubes.Solution.Network.OutletStarts;
        for (int lateral = 0; lateral < starts.Length - 1; lateral++)
        {
            double[] lengths = Tubes.Lengths[starts[lateral]..starts[lateral + 1]];
            int first = 0;
            for (int last = 0; last < lengths.Length; last++)
            {
                bool endsRun = last + 1 == lengths.Length || lengths[last + 1] != lengths[first];
                if (endsRun)
                {
                    yield return new(lateral + 1, first + 1, last + 1, lengths[first]);
                    first = last + 1;
                }
            }
        }
    }
}
