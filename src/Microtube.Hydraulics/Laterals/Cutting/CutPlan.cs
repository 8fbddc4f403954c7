using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Numerics;
using Microtube.Hydraulics.Results;
using Microtube.Hydraulics.Uniformity;
using UnitsNet;

namespace Microtube.Hydraulics.Laterals;

/// <summary>Lengths that a grower can cut. The plan is solved again at the design's inlet pressure, so its figures are those of the line as built.</summary>
public abstract class CutPlan : HydraulicResult
{
    private protected CutPlan(SizedTubes tubes) => Tubes = tubes;

    /// <summary>The tubing to cut.</summary>
    public Tubing Tubing => Tubes.Problem.Tubing;

    /// <summary>Which outlets take which length, from the inlet.</summary>
    public IReadOnlyList<CutRun> Runs => field ??= [.. FindRuns()];

    /// <summary>How many tubes to cut of each length, longest first.</summary>
    public IReadOnlyList<(Length Length, int Count)> Counts =>
        field ??= [
            .. Tubes
                .Lengths.CountBy(length => length)
                .OrderByDescending(pair => pair.Key)
                .Select(pair => (Length.FromMeters(pair.Key), pair.Value)),
        ];

    /// <summary>The design's inlet pressure.</summary>
    public Pressure InletPressure => Tubes.Solution.InletPressure;

    /// <summary>The length of each tube, from the inlet. In a block, one lateral follows another.</summary>
    public IReadOnlyList<Length> TubeLengths => field ??= Tubes.AsQuantities();

    /// <summary>The same lengths, for bulk work.</summary>
    public ReadOnlySpan<double> TubeLengthsInMeters => Tubes.Lengths;

    /// <summary>The length of all tubes together, with no allowance for waste.</summary>
    public Length TotalTubing => Length.FromMeters(Spans.Sum(Tubes.Lengths));

    /// <summary>The uniformity as built.</summary>
    public UniformityIndices Uniformity => Tubes.Solution.Uniformity;

    /// <summary>The largest relative difference, either way, between an outlet's flow as built and the flow it was sized for.</summary>
    public Ratio WorstFlowError =>
        Ratio.FromDecimalFractions(Enumerable.Range(0, Tubes.Lengths.Length).Max(Tubes.FlowError));

    internal SizedTubes Tubes { get; }

    internal SummaryTable CountTable(UnitSet units) =>
        new([units.TubeLength.Title("Length"), "Tubes"], Counts.Count, i =>
            [Shown(Counts[i].Length, units), Invariant($"{Counts[i].Count}")]
        );

    private SummaryTable RunTable(UnitSet units)
    {
        int skip = Tubes.Solution.Network is Lateral ? 1 : 0;
        return new(new[] { "Lateral", "Outlets", units.TubeLength.Title("Length"), "Tubes" }[skip..], Runs.Count, i =>
            new[]
            {
                Invariant($"{Runs[i].LateralNumber}"),
                Runs[i].Outlets,
                Shown(Runs[i].Length, units),
                Invariant($"{Runs[i].Count}"),
            }[skip..]
        );
    }

    internal sealed override Summary Summarize(UnitSet units) =>
        new(
            Invariant($"Cut plan for {Tubes.Lengths.Length:N0} microtubes in {Counts.Count:N0} length(s)"),
            [
                ("Tubing", $"{units.Distance.Text(TotalTubing.Meters)} of {units.Bore.Text(Tubing.Bore)} bore"),
                .. Tubes.Solution.Facts(units),
                ("Worst flow error", UnitSet.Percent.Text(WorstFlowError.DecimalFractions)),
            ],
            Runs.Count == Counts.Count ? [RunTable(units)] : [CountTable(units), RunTable(units)]
        );

    private protected sealed override IEnumerable<HydraulicWarning> FindWarnings() => Tubes.Warnings();

    /// <summary>A length to cut is shown whole where three decimals hold it, as 12.125 in, so that no rounding reaches the bench.</summary>
    internal static string Shown(Length length, UnitSet units) =>
        units.TubeLength.FromSi(length.Meters) is var value && Math.Abs(value - Math.Round(value, 3)) < 1e-9
            ? Invariant($"{value:0.###}")
            : Invariant($"{value:F2}");

    private IEnumerable<CutRun> FindRuns()
    {
        int[] starts = Tubes.Solution.Network.OutletStarts;
        for (int line = 0; line < starts.Length - 1; line++)
        {
            for (int first = starts[line], i = first + 1; i <= starts[line + 1]; i++)
            {
                if (i == starts[line + 1] || Tubes.Lengths[i] != Tubes.Lengths[first])
                {
                    yield return new(line + 1, first - starts[line] + 1, i - starts[line], Tubes.Lengths[first]);
                    first = i;
                }
            }
        }
    }
}
