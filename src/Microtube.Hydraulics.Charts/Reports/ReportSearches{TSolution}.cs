using Microtube.Hydraulics.Laterals;
using UnitsNet;

namespace Microtube.Hydraulics.Charts;

/// <summary>
/// The searches of a report on one kind of network. Only what has finished is kept, so a call that was cancelled leaves
/// nothing half done for the next.
/// </summary>
internal sealed class ReportSearches<TSolution>(TSolution solution, Ratio limit, Pressure lowest, Pressure highest)
    : ReportSearches
    where TSolution : NetworkSolution
{
    /// <summary>Roughly how much of a report's time the seasons' ranges take.</summary>
    private const double ShareOfSeasons = 0.7;

    private static readonly double[] SeasonsCelsius = [10, 15, 20, 25, 30, 35];

    private readonly Network<TSolution> _network = (Network<TSolution>)solution.Network;
    private OperatingRangeTable<TSolution>? _seasonRanges;
    private SeasonFindings? _seasons;
    private ReportFindings? _findings;

    /// <summary>A dripper's flow ignores temperature.</summary>
    private bool HasSeasons =>
        solution.Fluid.Temperature is not null
        && _network.AllLaterals.SelectMany(lateral => lateral.Emitters).Any(emitter => emitter.CutFrom is not null);

    private OperatingCondition AtDesign =>
        solution is { Supply: { } supply, InletPressure.Value: < 0 }
            ? OperatingCondition.On(supply)
            : OperatingCondition.At(Pressure.FromPascals(Math.Max(solution.InletPressure.Pascals, 0)));

    public override ReportFindings Find(ReportJob job) => _findings ??= Search(job);

    protected override NetworkSolution Solve(
        Network built,
        OperatingCondition condition,
        int copies,
        CancellationToken cancellation
    ) => ((Network<TSolution>)built).SolveUnder(condition, copies, cancellationToken: cancellation);

    private ReportFindings Search(ReportJob job)
    {
        if (HasSeasons)
        {
            _seasons ??= FindSeasons(job);
        }

        // The line's own water is often one of the seasons'.
        IProgress<double> progress = job.Between(_seasons is null ? 0 : ShareOfSeasons, ShareOfReport);
        OperatingRange<TSolution> range = _seasonRanges?.Ranges.FirstOrDefault(IsInOwnWater)
            ?? _network.FindOperatingRange(limit, lowest, highest, progress, job.Cancellation);
        return new(range, range.Verdict, Chart.FlowVariation(range), _seasons);
    }

    private SeasonFindings FindSeasons(ReportJob job)
    {
        IEnumerable<Temperature> waters = SeasonsCelsius.Select(celsius => Temperature.FromDegreesCelsius(celsius));
        OperatingRangeTable<TSolution> table = _seasonRanges ??= _network.FindOperatingRanges(
            limit,
            waters,
            lowest,
            highest,
            job.Between(0, ShareOfSeasons),
            job.Cancellation
        );

        NetworkSolution AtDesignIn(OperatingRange<TSolution> season) =>
            IsInOwnWater(season)
                ? solution
                : Solve(_network, AtDesign.WithFluid(season.Fluid), copies: 1, job.Cancellation);

        return new(table, Chart.OperatingRanges(table), [.. table.Ranges.Select(AtDesignIn)]);
    }

    private bool IsInOwnWater(OperatingRange<TSolution> range) => range.Fluid.Equals(solution.Fluid);
}
