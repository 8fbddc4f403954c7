using Microtube.Hydraulics.Results;

namespace Microtube.Hydraulics.Laterals;

/// <summary>Even volumes over whole days of weather, solved only in the hours in which the pump runs.</summary>
internal sealed class EvenVolumesInWeather : EvenVolumes
{
    private readonly Weather _weather;

    private EvenVolumesInWeather(Weather weather, SupplyPeriod[] pumping, int copies)
        : base(pumping, copies, seconds: weather.Days.Length * TimeSpan.FromDays(1).TotalSeconds) => _weather = weather;

    public override string Noun => "hour";

    public static EvenVolumesInWeather Of(Weather weather, Supply supply, int copies)
    {
        SupplyPeriod[] pumping = [.. weather.Pumping(weather.Hours, supply)];
        if (pumping.Length == 0)
        {
            throw new DesignException(
                $"In no hour of the weather can the pump lift the water. "
                    + $"Use a larger panel, less lift or a stronger pump."
            );
        }

        return new(weather, pumping, copies);
    }

    public override Phrase NameOf(int condition) => $"the hour from {Conditions[condition].Name}";

    /// <summary>An hour in which the sun is too weak to give any water is no news.</summary>
    public override IEnumerable<HydraulicWarning> Warnings(NetworkSolution[] solutions)
    {
        var tally = new WarningTally(Noun);
        foreach ((int index, NetworkSolution solution) in solutions.Index().Where(hour => hour.Item.Raw.InletFlow > 0))
        {
            tally.Add($"At {Conditions[index].Name}", solution.Warnings);
        }

        return [.. _weather.Warnings, .. tally.ToWarnings()];
    }
}
