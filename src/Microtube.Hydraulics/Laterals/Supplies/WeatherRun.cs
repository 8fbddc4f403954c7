using Microtube.Hydraulics.Numerics;
using Microtube.Hydraulics.Results;
using Microtube.Hydraulics.Uniformity;
using UnitsNet;

namespace Microtube.Hydraulics.Laterals;

/// <summary>What a network delivered, day by day, on a pump that the sun drives.</summary>
[JsonConverter(typeof(HydraulicJsonConverter))]
public sealed class WeatherRun : HydraulicResult, IHasTargets
{
    private readonly Network _network;
    private readonly double[] _volumes;
    private readonly PipeExtremes _extremes;
    private readonly HydraulicWarning[] _warnings;

    internal WeatherRun(
        Network network,
        Supply supply,
        WeatherDay[] days,
        double[] volumes,
        PipeExtremes extremes,
        HydraulicWarning[] warnings
    )
    {
        _network = network;
        Supply = supply;
        Days = Array.AsReadOnly(days);
        _volumes = volumes;
        _extremes = extremes;
        _warnings = warnings;
    }

    /// <summary>The pump, with its panel and its pipes.</summary>
    public Supply Supply { get; }

    /// <summary>Each day of the weather, in order.</summary>
    public IReadOnlyList<WeatherDay> Days { get; }

    /// <summary>The volume that each outlet received over all days. In a block, one lateral follows another.</summary>
    public IReadOnlyList<Volume> Volumes =>
        field ??= new LazyList<Volume>(_volumes.Length, i => Volume.FromCubicMeters(_volumes[i]));

    /// <summary>The volume of all outlets together.</summary>
    public Volume TotalVolume => Volume.FromCubicMeters(Spans.Sum(_volumes));

    /// <summary>The energy that the pump drew while water flowed, for all who share it.</summary>
    public Energy TotalEnergy => Energy.FromJoules(Days.Sum(day => day.Energy.Joules));

    /// <summary>The uniformity of the <see cref="Volumes"/>.</summary>
    public UniformityIndices Uniformity => field ??= new(_volumes, this);

    double[]? IHasTargets.Targets => _network.Targets;

    /// <summary>The least pressure in any pipe, over the hours in which water reaches the inlet.</summary>
    public PipePressure LeastPipePressure => _extremes.Least;

    /// <summary>The greatest pressure in any pipe, likewise.</summary>
    public PipePressure GreatestPipePressure => _extremes.Greatest;

    /// <summary>The share of the days on which all outlets together received at least a volume.</summary>
    /// <exception cref="ArgumentException">The volume is negative.</exception>
    public Ratio ShareOfDaysWith(Volume volume)
    {
        double least = Guard.NotNegative(volume.CubicMeters, nameof(volume), "m³");
        return Ratio.FromDecimalFractions((double)Days.Count(day => day.Volume.CubicMeters >= least) / Days.Count);
    }

    /// <summary>The volume of each plant, where each has so many neighbouring emitters of one lateral.</summary>
    /// <exception cref="ArgumentException">A lateral's emitters do not make whole plants.</exception>
    public PlantTotals<Volume> ByPlant(int emittersPerPlant) =>
        Planting.Volumes(this, _network, _volumes, emittersPerPlant);

    internal override Summary Summarize(UnitSet units)
    {
        string[] columns =
        [
            "Day",
            units.Volume.Title("Volume"),
            UnitSet.Hours.Title("Pumping"),
            FlowOverTarget.ColumnTitle(_network.Targets),
            "DU (%)",
        ];
        return new(
            $"Run of {Say.Count(Days.Count, "day")} on a {Supply.Panel}",
            Facts(units),
            new SummaryTable(columns, Days.Count, index => Row(Days[index], units))
        );
    }

    internal (string, string)[] Facts(UnitSet units)
    {
        double[] daily = [.. Days.Select(day => day.Volume.CubicMeters)];
        string total = units.Volume.Text(TotalVolume.CubicMeters);
        return
        [
            ("Volume", $"{total} in all, {units.Volume.Span(_volumes.Min(), _volumes.Max())} an outlet"),
            (
                "A day",
                $"{units.Volume.Span(daily.Min(), daily.Max())}, {units.Volume.Text(daily.Average())} on average"
            ),
            ("Energy", UnitSet.KilowattHours.Text(TotalEnergy.Joules)),
            .. Uniformity.Facts(_network.Targets is null ? null : FlowOverTarget.Variation(_volumes, _network.Targets)),
            .. PipePressure.Facts(LeastPipePressure, GreatestPipePressure, units),
            ("Model", "the irradiance is taken as that on the panel; not checked against a real pump"),
        ];
    }

    private protected override IEnumerable<HydraulicWarning> FindWarnings() => _warnings;

    private static string[] Row(WeatherDay day, UnitSet units)
    {
        static string Percent(Ratio? share) =>
            share is null ? "" : UnitSet.Percent.Number(share.Value.DecimalFractions);

        return
        [
            Invariant($"{day.Date:yyyy-MM-dd}"),
            units.Volume.Number(day.Volume.CubicMeters),
            UnitSet.Hours.Number(day.PumpingTime.Seconds),
            Percent(day.VariationOverTarget),
            Percent(day.LowQuarter),
        ];
    }
}
