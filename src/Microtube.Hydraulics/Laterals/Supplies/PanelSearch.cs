using Microtube.Hydraulics.Results;
using UnitsNet;

namespace Microtube.Hydraulics.Laterals;

/// <summary>
/// Finds the smallest panel among those whose watts have three figures. More power never gives less water, so a day
/// that a smaller panel satisfies, or that a larger one fails, is not run again.
/// </summary>
internal sealed class PanelSearch(Network network, Weather weather, Supply supply, int copies)
{
    /// <summary>The sizes are numbered: 0.100 W is 0, 0.101 W is 1, and 1.00 W is 900.</summary>
    private const int SizesInDecade = 900;

    private const int Largest = 8 * SizesInDecade;
    private const int FirstStride = SizesInDecade / 4;

    private List<WeatherHour[]> _undecided = [.. weather.Days];
    private int _satisfied;

    public PanelChoice Find(Volume dailyVolume, Ratio shareOfDays)
    {
        double volume = Guard.Positive(dailyVolume.CubicMeters, nameof(dailyVolume), "m³");
        Guard.Positive(shareOfDays.Percent, nameof(shareOfDays), "%");
        double share = Guard.Between(shareOfDays, 0, 1);
        int needed = Math.Max((int)Math.Ceiling(Math.Round(share * weather.Days.Length, 9)), 1);

        int tooSmall = -1;
        int enough = Largest + 1;
        int size = FirstGuess();
        for (int trial = 0; enough - tooSmall > 1; trial++)
        {
            Job.ReportOpenEnded(this, trial, usualSteps: 10);
            (tooSmall, enough) = Suffices(size, volume, needed) ? (tooSmall, size) : (size, enough);

            // It strides outward until it has the answer between two sizes, and then halves.
            int stride = FirstStride << Math.Min(trial, 5);
            size =
                enough > Largest ? Math.Min(tooSmall + stride, Largest)
                : tooSmall < 0 ? Math.Max(enough - stride, 0)
                : (tooSmall + enough) / 2;
        }

        if (enough > Largest)
        {
            throw new DesignException(
                $"No panel gives {Say.In(units => units.Volume.Text(volume))} on {needed:N0} of "
                    + $"{Say.Count(weather.Days.Length, "day")}: with all the power that it can take, the pump does on "
                    + $"{_satisfied:N0}. Use a larger pump, less lift, or emitters that pass more."
            );
        }

        return new(new WeatherRunner(network, weather, On(enough), copies).Run(), dailyVolume);
    }

    private static double WattsOf(int size)
    {
        (int decade, int within) = Math.DivRem(size, SizesInDecade);
        return (100 + within) * Math.Pow(10, decade) / 1000;
    }

    /// <summary>About the size that gives the pump its greatest power in full sun.</summary>
    private int FirstGuess()
    {
        double watts =
            supply.PowerPoints.Max(point => (double)point.Power.Watts) / supply.Panel!.Yield.DecimalFractions;
        return Enumerable.Range(0, Largest).FirstOrDefault(size => WattsOf(size) >= watts, Largest);
    }

    private Supply On(int size) => supply.WithPanel(SolarPanel.Of(Power.FromWatts(WattsOf(size)), supply.Panel!.Yield));

    private bool Suffices(int size, double volume, int needed)
    {
        var runner = new WeatherRunner(network, weather, On(size), copies);
        ILookup<bool, WeatherHour[]> byOutcome = _undecided.ToLookup(day => runner.VolumeOf(day) >= volume);
        int met = byOutcome[true].Count();
        bool suffices = _satisfied + met >= needed;

        // All later trials are smaller if it suffices, and larger if not.
        _satisfied += suffices ? 0 : met;
        _undecided = [.. byOutcome[suffices]];
        return suffices;
    }
}
