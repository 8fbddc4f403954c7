using Microtube.Hydraulics.Results;

namespace Microtube.Hydraulics.Laterals;

/// <summary>Runs a network through weather. It searches no operating range, and keeps no hour's solution.</summary>
internal sealed class WeatherRunner(Network network, Weather weather, Supply supply, int copies)
{
    private const double Hour = 3600;

    private readonly double[] _volumes = new double[network.OutletCount];
    private readonly WarningTally _warnings = new("hour");
    private PipeExtremes? _extremes;

    public WeatherRun Run()
    {
        WeatherDay[] days = Job.Each(weather.Days, RunDay);
        if (days.All(day => day.PumpingTime.Value == 0))
        {
            // A pump that stands still at night is no news, but one that never gives water is.
            Note(weather.PeriodOf(weather.Hours.MaxBy(hour => hour.Sun)!, supply).Condition);
        }

        return new(network, supply, days, _volumes, _extremes!, [.. weather.Warnings, .. _warnings.ToWarnings()]);
    }

    /// <summary>The volume of one day, and nothing else.</summary>
    public double VolumeOf(WeatherHour[] day) => Volumes(Flowing(day)).Sum();

    private double[] Volumes(IEnumerable<(OperatingCondition, NetworkSolution Solution)> hours)
    {
        double[] volumes = new double[_volumes.Length];
        foreach ((_, NetworkSolution solution) in hours)
        {
            ReadOnlySpan<double> flows = solution.FlowsInCubicMetersPerSecond;
            for (int outlet = 0; outlet < volumes.Length; outlet++)
            {
                volumes[outlet] += flows[outlet] * Hour;
            }
        }

        return volumes;
    }

    private WeatherDay RunDay(WeatherHour[] day)
    {
        (OperatingCondition Condition, NetworkSolution Solution)[] hours = [.. Flowing(day)];
        double joules = 0;
        foreach ((OperatingCondition condition, NetworkSolution solution) in hours)
        {
            Note(condition, solution);
            joules += Hour * condition.Supply!.Source.Watts(copies * solution.Raw.InletFlow, solution.Fluid)!.Value;
        }

        double[] volumes = Volumes(hours);
        for (int outlet = 0; outlet < volumes.Length; outlet++)
        {
            _volumes[outlet] += volumes[outlet];
        }

        return new(day[0].Start, volumes, network.Targets, hours.Length * Hour, joules);
    }

    private IEnumerable<(OperatingCondition Condition, NetworkSolution Solution)> Flowing(WeatherHour[] day) =>
        weather
            .Pumping(day, supply)
            .Select(period => (period.Condition, Solution: Solve(period.Condition)))
            .Where(hour => hour.Solution.Raw.InletFlow > 0);

    private NetworkSolution Solve(OperatingCondition condition)
    {
        Job.CheckCancelled();
        return condition.Solve(condition.Apply(network, nameof(weather)), copies);
    }

    private void Note(OperatingCondition condition, NetworkSolution? solution = null)
    {
        solution ??= Solve(condition);
        _extremes = PipeExtremes.Including(_extremes, solution);
        _warnings.Add($"At {condition.Name}", solution.Warnings);
    }
}
