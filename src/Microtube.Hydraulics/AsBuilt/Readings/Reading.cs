namespace Microtube.Hydraulics.AsBuilt;

/// <summary>One reading, in SI units.</summary>
/// <param name="Kind">What was read.</param>
/// <param name="Index">The index of its outlet or its take-off, and zero at the inlet.</param>
/// <param name="Value">The flow or the pressure.</param>
/// <param name="Scatter">Its standard deviation: a share of a flow, or a pressure.</param>
internal sealed record Reading(ReadingKind Kind, int Index, double Value, double Scatter)
{
    public bool IsFlow => Kind is ReadingKind.Catch or ReadingKind.Meter;

    public bool IsAtInlet => Kind is ReadingKind.Meter or ReadingKind.InletGauge;

    /// <summary>The flow below which a reading's error no longer shrinks with it.</summary>
    public double Floor { get; init; }

    /// <summary>
    /// By how many standard deviations it is above a prediction. Flows err in proportion, and asinh is a logarithm
    /// that can take a catch of nothing.
    /// </summary>
    public double Miss(double predicted) =>
        IsFlow ? (Math.Asinh(Value / Floor) - Math.Asinh(predicted / Floor)) / Scatter : (Value - predicted) / Scatter;

    /// <summary>Its standard deviation, in its own unit, where it reads some value.</summary>
    public double DeviationAt(double value) => IsFlow ? Scatter * double.Hypot(value, Floor) : Scatter;
}
