using Microtube.Hydraulics.Results;
using UnitsNet;

namespace Microtube.Hydraulics.Laterals;

/// <summary>The smallest panel that gives a daily volume on a share of the days.</summary>
[JsonConverter(typeof(HydraulicJsonConverter))]
public sealed class PanelChoice : HydraulicResult
{
    internal PanelChoice(WeatherRun run, Volume dailyVolume)
    {
        Run = run;
        DailyVolume = dailyVolume;
    }

    /// <summary>The panel. Its rated power is rounded up to three figures.</summary>
    public SolarPanel Panel => Supply.Panel!;

    /// <summary>The pump on that panel, with its pipes.</summary>
    public Supply Supply => Run.Supply;

    /// <summary>The volume that was asked for.</summary>
    public Volume DailyVolume { get; }

    /// <summary>The share of the days on which the panel gives it.</summary>
    public Ratio ShareOfDays => Run.ShareOfDaysWith(DailyVolume);

    /// <summary>What every day delivers with it.</summary>
    public WeatherRun Run { get; }

    internal override Summary Summarize(UnitSet units)
    {
        string share = Say.Percent(ShareOfDays.DecimalFractions, "G3");
        string gives = $"{units.Volume.Text(DailyVolume.CubicMeters)} on {share} of {Say.Count(Run.Days.Count, "day")}";
        return new($"The smallest {Panel}", [("Gives at least", gives), .. Run.Facts(units)]);
    }

    private protected override IEnumerable<HydraulicWarning> FindWarnings() => Run.Warnings;
}
