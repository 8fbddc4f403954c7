using UnitsNet;

namespace Microtube.Hydraulics.Laterals;

/// <summary>
/// The questions about a pump on a panel in some <see cref="Weather"/>. Each hour is steady, the irradiance is taken as
/// that on the panel, and none of this has been checked against a real pump.
/// </summary>
public static class SolarJobs
{
    /// <summary>Runs through every hour, and tells each day's water and its uniformity.</summary>
    /// <param name="network">The lateral, block or farm. Its own fluid enters it in every hour.</param>
    /// <param name="weather">The weather.</param>
    /// <param name="supply">A pump on a panel, with its pipes.</param>
    /// <param name="copies">How many identical networks share the pump. The volumes are those of one of them.</param>
    /// <param name="progress">Is told the share that is done, from 0 to 1.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <example>
    /// <code>
    /// WeatherRun year = lateral.RunThrough(CsvFile.Load("weather.csv").ReadWeather(), solar);
    /// </code>
    /// </example>
    /// <exception cref="ArgumentException">
    /// The supply has no panel, or the sun would warm a block with a footer or a fluid that is not water.
    /// </exception>
    public static WeatherRun RunThrough(
        this Network network,
        Weather weather,
        Supply supply,
        int copies = 1,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        Guard.NotNull(weather).RequireFit(Guard.NotNull(network), supply, nameof(weather));
        var runner = new WeatherRunner(network, weather, supply, Supply.Copies(copies));
        return Job.Run(runner.Run, progress, cancellationToken);
    }

    /// <summary>The smallest panel that gives a volume a day on a share of the days.</summary>
    /// <param name="network">The lateral, block or farm.</param>
    /// <param name="weather">The weather.</param>
    /// <param name="supply">A pump on a panel. The panel's yield is kept, and its rated power replaced.</param>
    /// <param name="dailyVolume">The volume of all the network's outlets together.</param>
    /// <param name="shareOfDays">The least share of the weather's days, above 0 and up to 100 %.</param>
    /// <param name="copies">How many identical networks share the pump. Each gets the volume.</param>
    /// <param name="progress">Is told the share that is done, from 0 to 1.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <exception cref="ArgumentException">
    /// A value is out of range, the supply has no panel, or the sun would warm a block with a footer or a fluid that is
    /// not water.
    /// </exception>
    /// <exception cref="DesignException">No panel of up to 10 MW will do.</exception>
    public static PanelChoice FindSmallestPanel(
        this Network network,
        Weather weather,
        Supply supply,
        Volume dailyVolume,
        Ratio shareOfDays,
        int copies = 1,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        Guard.NotNull(weather).RequireFit(Guard.NotNull(network), supply, nameof(weather));
        var search = new PanelSearch(network, weather, supply, Supply.Copies(copies));
        return Job.Run(() => search.Find(dailyVolume, shareOfDays), progress, cancellationToken);
    }

    /// <summary>
    /// Sizes the tubes so that each outlet gets its volume over all the weather. The sizing's flows are the means over
    /// whole days, night included: 0.5 L/h is 12 L on an average day. The design's conditions are the hours in which
    /// the pump runs.
    /// </summary>
    /// <param name="sizing">The sizing.</param>
    /// <param name="weather">The weather.</param>
    /// <param name="supply">A pump on a panel, with its pipes.</param>
    /// <param name="copies">How many identical networks share the pump.</param>
    /// <param name="progress">Is told the share that is done, from 0 to 1.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <exception cref="ArgumentException">
    /// The supply has no panel, the sun would warm a block with a footer or a fluid that is not water, or those hours
    /// times the outlets are more than 50,000,000.
    /// </exception>
    /// <exception cref="DesignException">The pump never runs, or no tube gives some outlet its volume.</exception>
    public static TDesign ForEvenVolumes<TDesign>(
        this MicrotubeSizing<TDesign> sizing,
        Weather weather,
        Supply supply,
        int copies = 1,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    )
        where TDesign : MicrotubeDesign
    {
        Guard.NotNull(weather).RequireFit(Guard.NotNull(sizing).Problem.Network, supply, nameof(weather));
        return Job.Run(
            () => sizing.For(EvenVolumesInWeather.Of(weather, supply, Supply.Copies(copies))),
            progress,
            cancellationToken
        );
    }
}
