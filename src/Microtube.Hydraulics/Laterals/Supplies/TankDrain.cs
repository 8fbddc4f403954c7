using MathNet.Numerics.Interpolation;
using Microtube.Hydraulics.Numerics;
using Microtube.Hydraulics.Results;
using Microtube.Hydraulics.Uniformity;
using UnitsNet;

namespace Microtube.Hydraulics.Laterals;

/// <summary>How a tank ran down through a lateral or a block.</summary>
[JsonConverter(typeof(HydraulicJsonConverter))]
public sealed class TankDrain : HydraulicResult, IHasTargets
{
    private const int RowsShown = 9;

    private readonly Network _network;
    private readonly double _area;
    private readonly TankLevel[] _levels;
    private readonly double[] _volumes;
    private readonly PipeExtremes _extremes;
    private readonly HydraulicWarning[] _warnings;

    internal TankDrain(
        Network network,
        double area,
        TankLevel[] levels,
        double[] volumes,
        PipeExtremes extremes,
        HydraulicWarning[] warnings
    )
    {
        _network = network;
        _area = area;
        _levels = levels;
        _volumes = volumes;
        _extremes = extremes;
        _warnings = warnings;
    }

    /// <summary>How long the water lasts.</summary>
    public Duration Duration => _levels[^1].Time;

    /// <summary>The level at the end. It is above the lowest where the last outlet stops first.</summary>
    public Length FinalLevel => _levels[^1].Level;

    /// <summary>The level against time, from the start to the end, at uneven steps.</summary>
    public IReadOnlyList<TankLevel> Levels => field ??= Array.AsReadOnly(_levels);

    /// <summary>
    /// The volume that each outlet received, from the inlet. In a block, one lateral follows another.
    /// </summary>
    public IReadOnlyList<Volume> Volumes =>
        field ??= new LazyList<Volume>(_volumes.Length, i => Volume.FromCubicMeters(_volumes[i]));

    /// <summary>The volume of all outlets together.</summary>
    public Volume TotalVolume => Volume.FromCubicMeters(Spans.Sum(_volumes));

    /// <summary>The uniformity of the volumes.</summary>
    public UniformityIndices Uniformity => field ??= new(_volumes, this);

    double[]? IHasTargets.Targets => _network.Targets;

    /// <summary>The least pressure in any pipe, from the first level to the last.</summary>
    public PipePressure LeastPipePressure => _extremes.Least;

    /// <summary>The greatest pressure in any pipe, from the first level to the last.</summary>
    public PipePressure GreatestPipePressure => _extremes.Greatest;

    /// <summary>The volume of each plant, where each has so many neighbouring emitters of one lateral.</summary>
    /// <exception cref="ArgumentException">A lateral's emitters do not make whole plants.</exception>
    public PlantTotals<Volume> ByPlant(int emittersPerPlant) =>
        Planting.Volumes(this, _network, _volumes, emittersPerPlant);

    /// <summary>The level at a time since the start. After the end it stays as it is.</summary>
    /// <exception cref="ArgumentException">The time is negative.</exception>
    public Length LevelAt(Duration time)
    {
        double seconds = Guard.NotNegative(time.Seconds, nameof(time), "s");
        return seconds >= Duration.Seconds ? FinalLevel : Length.FromMeters(Curve.Interpolate(seconds));
    }

    private CubicSpline Curve =>
        field ??= CubicSpline.InterpolateHermiteSorted(
            Array.ConvertAll(_levels, point => point.Time.Seconds),
            Array.ConvertAll(_levels, point => point.Level.Meters),
            Array.ConvertAll(_levels, point => -point.Flow.CubicMetersPerSecond / _area)
        );

    internal override Summary Summarize(UnitSet units)
    {
        string[] Row(int index)
        {
            Duration time = Duration * index / (RowsShown - 1);
            return [UnitSet.Hours.Number(time.Seconds), units.Distance.Number(LevelAt(time).Meters)];
        }

        return new(
            $"Tank that lasts {UnitSet.Hours.Text(Duration.Seconds)}",
            [
                (
                    "Volume",
                    $"{units.Volume.Text(TotalVolume.CubicMeters)} in all, "
                        + $"{units.Volume.Span(_volumes.Min(), _volumes.Max())} an outlet"
                ),
                .. Uniformity.Facts(
                    _network.Targets is null ? null : FlowOverTarget.Variation(_volumes, _network.Targets)
                ),
                .. PipePressure.Facts(LeastPipePressure, GreatestPipePressure, units),
            ],
            new SummaryTable(
                [UnitSet.Hours.Title("Time"), units.Distance.Title("Level")],
                _levels.Length > 1 ? RowsShown : 1,
                Row
            )
        );
    }

    private protected override IEnumerable<HydraulicWarning> FindWarnings() => _warnings;
}
