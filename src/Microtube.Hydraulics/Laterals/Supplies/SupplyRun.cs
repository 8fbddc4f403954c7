using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Numerics;
using Microtube.Hydraulics.Results;
using Microtube.Hydraulics.Uniformity;
using UnitsNet;

namespace Microtube.Hydraulics.Laterals;

/// <summary>What a lateral or a block delivered over a series of periods.</summary>
public sealed class SupplyRun : HydraulicResult
{
    private readonly double[] _volumes;
    private readonly HydraulicWarning[] _warnings;

    internal SupplyRun(Network network, SupplyPeriod[] periods, RangeQuery query, int copies)
    {
        if (periods.Any(period => period.Fluid is not null))
        {
            network.RequireWater(nameof(periods));
        }

        _volumes = new double[network.OutletCount];
        var outcomes = new PeriodOutcome[periods.Length];
        var ranges = new Dictionary<Fluid, RangeBounds>();
        Network current = network;

        (string, IReadOnlyList<HydraulicWarning>) Run(SupplyPeriod period, int index)
        {
            Fluid fluid = period.Fluid ?? network.Fluid;
            current = fluid.Equals(current.Fluid) ? current : network.InFluid(fluid);
            NetworkSolution solution = OperatingPoint.Find(current, period.Supply, copies);
            double seconds = period.Duration.Seconds;
            double variation = VariationCurve.Of(solution);
            for (int i = 0; i < _volumes.Length; i++)
            {
                _volumes[i] += solution.FlowsInCubicMetersPerSecond[i] * seconds;
            }

            // Meeting the limit is not enough: the pressure may lie on an island apart from the range.
            bool inRange =
                variation <= query.Limit
                && (
                    ranges.TryGetValue(fluid, out RangeBounds known)
                        ? known
                        : ranges[fluid] = new RangeSearch(current, query).Find()
                ).Holds(solution.Raw.InletPressure);
            outcomes[index] = new(period.Duration, solution, variation, inRange);
            return (Invariant($"In period {index + 1}"), solution.Warnings);
        }

        _warnings = [.. HydraulicWarning.Across(periods.Select(Run), "period")];
        Periods = Array.AsReadOnly(outcomes);
    }

    /// <summary>The operating point of each period, in order.</summary>
    public IReadOnlyList<PeriodOutcome> Periods { get; }

    /// <summary>
    /// The volume that each outlet received, from the inlet. In a block, one lateral follows another.
    /// </summary>
    public IReadOnlyList<Volume> Volumes =>
        field ??= new LazyList<Volume>(_volumes.Length, i => Volume.FromCubicMeters(_volumes[i]));

    /// <summary>The same volumes, for bulk work.</summary>
    public ReadOnlySpan<double> VolumesInCubicMeters => _volumes;

    /// <summary>The volume of all outlets together.</summary>
    public Volume TotalVolume => Volume.FromCubicMeters(Spans.Sum(_volumes));

    /// <summary>The uniformity of the volumes.</summary>
    public UniformityIndices Uniformity => field ??= new(_volumes);

    /// <summary>The time outside the operating range, that without flow included.</summary>
    public Duration TimeOutsideRange => Time(period => !period.IsInRange);

    /// <summary>The time in which nothing flowed.</summary>
    public Duration TimeWithoutFlow => Time(period => period.InletFlow.Value == 0);

    internal override Summary Summarize(UnitSet units) =>
        new(
            Invariant($"Run of {Periods.Count:N0} period(s), {UnitSet.Hours.Text(Time(_ => true).Seconds)}"),
            [
                (
                    "Volume",
                    $"{units.Volume.Text(TotalVolume.CubicMeters)} in all, {units.Volume.Span(_volumes.Min(), _volumes.Max())} an outlet"
                ),
                .. Uniformity.Facts(),
                (
                    "Outside the range",
                    $"{UnitSet.Hours.Text(TimeOutsideRange.Seconds)}, of which {UnitSet.Hours.Text(TimeWithoutFlow.Seconds)} without flow"
                ),
            ],
            new SummaryTable(
                [
                    "Period",
                    "Fluid",
                    units.Pressure.Title("Inlet"),
                    units.Flow.Title("Inlet flow"),
                    "Variation (%)",
                    "In range",
                ],
                Periods.Count,
                i =>
                    [
                        Invariant($"{i + 1}"),
                        Periods[i].Fluid.Describe(units),
                        units.Pressure.Number(Periods[i].InletPressure.Pascals),
                        units.Flow.Number(Periods[i].InletFlow.CubicMetersPerSecond),
                        UnitSet.Percent.Number(Periods[i].FlowVariation.DecimalFractions),
                        Periods[i].IsInRange ? "yes" : "no",
                    ]
            )
        );

    private protected override IEnumerable<HydraulicWarning> FindWarnings() => _warnings;

    private Duration Time(Func<PeriodOutcome, bool> counts) =>
        Duration.FromSeconds(Periods.Where(counts).Sum(period => period.Duration.Seconds));
}
