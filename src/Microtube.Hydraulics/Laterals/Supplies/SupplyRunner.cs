using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Results;

namespace Microtube.Hydraulics.Laterals;

/// <summary>
/// Runs a network through a series of periods. It keeps no period's solution, so that a long series costs little
/// memory.
/// </summary>
internal sealed class SupplyRunner(Network network, RangeQuery query, int copies)
{
    private readonly double[] _volumes = new double[network.OutletCount];
    private readonly List<PeriodOutcome> _outcomes = [];
    private readonly Dictionary<(Fluid, Heating), RangeBounds> _ranges = [];

    /// <summary>
    /// The network in the last period's fluid and heating, kept so that it is compiled again only when that changes.
    /// </summary>
    private Network? _current;

    public SupplyRun Run(SupplyPeriod[] periods)
    {
        var warnings = new WarningTally("period");
        PipeExtremes? extremes = null;
        foreach (SupplyPeriod period in periods)
        {
            Job.Report(this, _outcomes.Count, periods.Length);
            NetworkSolution solution = period.Condition.Solve(NetworkIn(period.Condition, nameof(periods)), copies);
            Record(period, solution);
            extremes = PipeExtremes.Including(extremes, solution);
            warnings.Add($"In period {_outcomes.Count}", solution.Warnings);
        }

        return new([.. _outcomes], _volumes, network, extremes!, warnings.ToWarnings());
    }

    private Network NetworkIn(OperatingCondition condition, string name)
    {
        bool isAsBefore =
            _current is not null
            && _current.Fluid.Equals(condition.Fluid ?? network.Fluid)
            && _current.Heating == (condition.Heating ?? network.Heating);
        _current = isAsBefore ? _current! : condition.Apply(network, name);
        return _current;
    }

    private void Record(SupplyPeriod period, NetworkSolution solution)
    {
        double seconds = period.Duration.Seconds;
        ReadOnlySpan<double> flows = solution.FlowsInCubicMetersPerSecond;
        for (int i = 0; i < _volumes.Length; i++)
        {
            _volumes[i] += flows[i] * seconds;
        }

        // Meeting the limit is not enough: the pressure may lie on an island apart from the range.
        double variation = solution.VariationOverTarget.DecimalFractions;
        bool isInRange = variation <= query.Limit && RangeOf(solution.Network).Holds(solution.Raw.InletPressure);
        _outcomes.Add(new(period.Duration, solution, variation, isInRange));
    }

    private RangeBounds RangeOf(Network current)
    {
        if (!_ranges.TryGetValue((current.Fluid, current.Heating), out RangeBounds range))
        {
            range = PassableRange.Find(current, query);
            _ranges[(current.Fluid, current.Heating)] = range;
        }

        return range;
    }
}
