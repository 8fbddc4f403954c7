using Microtube.Hydraulics.Numerics;
using Microtube.Hydraulics.Results;
using Microtube.Hydraulics.Uniformity;
using UnitsNet;

namespace Microtube.Hydraulics.Laterals;

/// <content>What a designer asks of a solution: extremes, limits, travel time, plants and depth.</content>
public abstract partial class NetworkSolution
{
    /// <summary>The emitter with the least pressure. Downhill, that is not the last.</summary>
    public EmitterPressure LeastPressure => field ??= EmitterPressure.Find(this, EmitterPressures.Least);

    /// <summary>The emitter with the greatest pressure.</summary>
    public EmitterPressure GreatestPressure => field ??= EmitterPressure.Find(this, EmitterPressures.Greatest);

    /// <summary>The greatest mean velocity in any of its pipes.</summary>
    public Speed GreatestVelocity => HasEmitters ? Speed.FromMetersPerSecond(FindGreatestVelocity()) : Speed.Zero;

    /// <summary>
    /// How long water takes from the inlet to each outlet, or null where it never gets there. This is the mean: in
    /// laminar flow the first of a fertiliser arrives in half the time, and the last much later. Where a footer makes streams
    /// meet it is their mean, and a lateral of such a block counts from the block's inlet.
    /// </summary>
    public IReadOnlyList<Duration?> TravelTimes => field ??= Durations(TravelSeconds());

    /// <summary>The longest travel time to an outlet that water reaches, or null where it reaches none.</summary>
    public Duration? LongestTravelTime => TravelTimes.Max();

    internal Bounds EmitterPressures
    {
        get
        {
            (Real least, Real greatest) = Network.Gauges.EmitterPressures<Real>(PressuresAtEmitters);
            return new(least.Value, greatest.Value);
        }
    }

    internal LimitFigures Figures
    {
        get
        {
            (Real min, Real max, Real total) = IndexSet.Extremes<Real>(EmitterFlows);
            double minOverMean = IndexSet.MinOverMean(min, IndexSet.Mean(min, max, total, Network.OutletCount)).Value;
            (double least, double greatest) = EmitterPressures;
            var plain = new LimitFigures(
                IndexSet.Variation(min, max).Value,
                minOverMean,
                least,
                greatest,
                PressureVariation.DecimalFractions,
                GreatestVelocity.MetersPerSecond
            );
            return plain.OverTarget(EmitterFlows, Network.Targets);
        }
    }

    /// <summary>Whether it keeps to a limit. One on uniformity applies to flow over target.</summary>
    /// <exception cref="ArgumentNullException">The limit is null.</exception>
    public bool Meets(DesignLimit limit) => Guard.NotNull(limit).Data.IsMetBy(Figures);

    /// <summary>The flow of each plant, where each has so many neighbouring emitters of one lateral.</summary>
    /// <exception cref="ArgumentException">A lateral's emitters do not make whole plants.</exception>
    public PlantTotals<VolumeFlow> ByPlant(int emittersPerPlant) =>
        HasEmitters ? Planting.Flows(this, emittersPerPlant) : throw NoEmitters();

    /// <summary>
    /// The mean depth that it applies in a time; read it as <see cref="Speed.MillimetersPerHour"/>. Each outlet waters
    /// one spacing of its row.
    /// </summary>
    /// <param name="rowSpacing">The distance between laterals.</param>
    /// <exception cref="ArgumentException">The spacing is not above zero.</exception>
    public Speed ApplicationRate(Length rowSpacing) =>
        HasEmitters ? Speed.FromMetersPerSecond(Raw.OutletFlow / WateredArea(rowSpacing)) : throw NoEmitters();

    /// <summary>How long it must run to apply a mean depth.</summary>
    /// <param name="depth">The depth.</param>
    /// <param name="rowSpacing">The distance between laterals.</param>
    /// <exception cref="ArgumentException">The depth or the spacing is not above zero.</exception>
    /// <exception cref="DesignException">Nothing flows.</exception>
    public Duration RunTimeFor(Length depth, Length rowSpacing) =>
        TimeToGive(Guard.Positive(depth) * WateredArea(rowSpacing));

    /// <summary>How long it must run to give the mean plant a volume.</summary>
    /// <param name="volumePerPlant">The volume.</param>
    /// <param name="emittersPerPlant">The emitters that each plant has.</param>
    /// <exception cref="ArgumentException">
    /// The volume is not above zero, or there are more emitters to a plant than in all.
    /// </exception>
    /// <exception cref="DesignException">Nothing flows.</exception>
    public Duration RunTimeFor(Volume volumePerPlant, int emittersPerPlant = 1)
    {
        double plants = (double)EmitterFlows.Length / Guard.Between(emittersPerPlant, 1, Network.OutletCount);
        Guard.Positive(volumePerPlant.Liters, nameof(volumePerPlant), "L");
        return TimeToGive(volumePerPlant.CubicMeters * plants);
    }

    internal static LazyList<Duration?> Durations(double[] seconds) =>
        new(seconds.Length, outlet => double.IsFinite(seconds[outlet]) ? Duration.FromSeconds(seconds[outlet]) : null);

    /// <summary>The seconds from the inlet to each outlet, which are infinite where water never gets there.</summary>
    internal abstract double[] TravelSeconds();

    /// <summary>The gauges sum the emitters' flows, which tell those of the pipes only on a tree.</summary>
    private double FindGreatestVelocity() =>
        Network.Compiled.HasLoops || Raw.EndFlow != 0
            ? AllPipes().Max(pipe => pipe.GreatestVelocity())
            : Network.Gauges.GreatestVelocity<Real>(FlowsInCubicMetersPerSecond).Value;

    private double WateredArea(Length rowSpacing) => Guard.Positive(rowSpacing) * Planting.RowLength(Network);

    private Duration TimeToGive(double volume)
    {
        double seconds = volume / Raw.OutletFlow;
        if (!double.IsFinite(seconds))
        {
            throw new DesignException(
                $"Nothing flows at {Say.Pressure(Raw.InletPressure)}, so no time is long enough."
            );
        }

        return Duration.FromSeconds(seconds);
    }
}
