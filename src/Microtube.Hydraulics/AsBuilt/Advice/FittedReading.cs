using Microtube.Hydraulics.Results;
using UnitsNet;

namespace Microtube.Hydraulics.AsBuilt;

/// <summary>One reading, beside what the design and the fitted line give there.</summary>
[JsonConverter(typeof(HydraulicJsonConverter))]
public sealed class FittedReading
{
    private readonly Reading _reading;
    private readonly double _designed;
    private readonly double _fitted;

    internal FittedReading(Reading reading, Trial designed, Trial fitted)
    {
        _reading = reading;
        _designed = designed.Predict(reading);
        _fitted = fitted.Predict(reading);
        bool isAtOutlet = reading.Kind is ReadingKind.Catch or ReadingKind.OutletGauge;
        Place = isAtOutlet ? new(designed.Solution.Network, reading.Index) : null;
    }

    /// <summary>What was read.</summary>
    public ReadingKind Kind => _reading.Kind;

    /// <summary>Its outlet, or null at the inlet or a take-off.</summary>
    public OutletPlace? Place { get; }

    /// <summary>The take-off of a gauge on the manifold, counted from 1, or else null.</summary>
    public int? TakeOffNumber => Kind == ReadingKind.TakeOffGauge ? _reading.Index + 1 : null;

    /// <summary>The flow that was read, or null for a gauge.</summary>
    public VolumeFlow? ObservedFlow => AsFlow(_reading.Value);

    /// <summary>The design's flow there, or null for a gauge.</summary>
    public VolumeFlow? DesignFlow => AsFlow(_designed);

    /// <summary>The fitted line's flow there, or null for a gauge.</summary>
    public VolumeFlow? FittedFlow => AsFlow(_fitted);

    /// <summary>The pressure that a gauge read, or else null.</summary>
    public Pressure? ObservedPressure => AsPressure(_reading.Value);

    /// <summary>The design's pressure at a gauge, or else null.</summary>
    public Pressure? DesignPressure => AsPressure(_designed);

    /// <summary>The fitted line's pressure at a gauge, or else null.</summary>
    public Pressure? FittedPressure => AsPressure(_fitted);

    /// <summary>By how many times its scatter it is above the fitted line.</summary>
    public double Miss => _reading.Miss(_fitted);

    /// <summary>What was read, and what was fitted.</summary>
    public override string ToString()
    {
        DisplayUnit unit = UnitIn(UnitSet.Metric);
        return $"{Name}: {unit.Text(_reading.Value)} read, {unit.Text(_fitted)} fitted";
    }

    internal string[] Cells(UnitSet units)
    {
        DisplayUnit unit = UnitIn(units);
        return
        [
            unit.Title(Name),
            unit.Number(_reading.Value),
            unit.Number(_designed),
            unit.Number(_fitted),
            Invariant($"{Math.Round(Miss, 1) + 0.0:F1}"),
        ];
    }

    private string Name =>
        Kind switch
        {
            ReadingKind.Catch => $"Catch at {Place!.Name}",
            ReadingKind.Meter => "Meter",
            ReadingKind.InletGauge => "Gauge at the inlet",
            ReadingKind.OutletGauge => $"Gauge at {Place!.Name}",
            _ => Invariant($"Gauge at take-off {TakeOffNumber}"),
        };

    private DisplayUnit UnitIn(UnitSet units) => _reading.IsFlow ? units.Flow : units.Pressure;

    private VolumeFlow? AsFlow(double value) => _reading.IsFlow ? VolumeFlow.FromCubicMetersPerSecond(value) : null;

    private Pressure? AsPressure(double value) => _reading.IsFlow ? null : Pressure.FromPascals(value);
}
