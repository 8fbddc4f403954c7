using Microtube.Hydraulics.Numerics;
using Microtube.Hydraulics.Results;

namespace Microtube.Hydraulics.Uniformity;

/// <summary>A least emission uniformity, with the factor that the emitters' manufacturing alone leaves of it.</summary>
internal sealed record EmissionLimit(double Minimum, double ManufacturingCv, int EmittersPerPlant, double Factor)
{
    public double LeastMinOverMean => Minimum / Factor;
}

/// <summary>What a <see cref="DesignLimit"/> holds. A part that is null sets no limit.</summary>
internal sealed record LimitData
{
    /// <summary>The share by which the solver's tolerance may carry a pressure or a velocity past its limit.</summary>
    private const double Rounding = 1e-9;

    public double? Variation { get; init; }

    public EmissionLimit? Emission { get; init; }

    public double? LeastPressure { get; init; }

    public double? GreatestPressure { get; init; }

    public double? PressureVariation { get; init; }

    public double? Velocity { get; init; }

    public bool LimitsUniformity => Variation is not null || Emission is not null;

    /// <summary>The tighter of each part.</summary>
    public LimitData And(LimitData other) =>
        new()
        {
            Variation = new[] { Variation, other.Variation }.Min(),
            Emission = new[] { Emission, other.Emission }.MaxBy(limit => limit?.LeastMinOverMean),
            LeastPressure = new[] { LeastPressure, other.LeastPressure }.Max(),
            GreatestPressure = new[] { GreatestPressure, other.GreatestPressure }.Min(),
            PressureVariation = new[] { PressureVariation, other.PressureVariation }.Min(),
            Velocity = new[] { Velocity, other.Velocity }.Min(),
        };

    public bool IsMetBy(in LimitFigures figures) => Excess(figures) <= 0;

    /// <summary>The largest share by which a part is passed. It is zero or less where all are met.</summary>
    public double Excess(in LimitFigures figures)
    {
        Span<double> excesses = stackalloc double[6];
        WriteExcesses(figures, excesses);
        return Spans.BoundsOf(excesses).Greatest;
    }

    /// <summary>The figures that fail it, in words.</summary>
    public Phrase Failures(in LimitFigures figures)
    {
        double[] excesses = new double[6];
        WriteExcesses(figures, excesses);
        string basis = figures.IsOverTarget ? " in flow over target" : "";
        Phrase[] told =
        [
            $"a {(figures.IsOverTarget ? "variation" : "flow variation")} of {Say.Percent(figures.Variation)}{basis}",
            $"an EU of {Say.Percent(figures.MinOverMean * (Emission?.Factor ?? 1))}{basis}",
            $"a least pressure of {Say.Pressure(figures.LeastPressure)}",
            $"a greatest pressure of {Say.Pressure(figures.GreatestPressure)}",
            $"a pressure variation of {Say.Percent(figures.PressureVariation)}",
            $"a velocity of {Say.Velocity(figures.Velocity)}",
        ];
        return Phrase.Join(" and ", told.Where((_, part) => excesses[part] > 0));
    }

    public string Describe(UnitSet units)
    {
        static string? Share(string name, double? share) =>
            share is null ? null : $"{name} {Say.Percent(share.Value, Say.AsGiven)}";
        static string? Told(string name, double? si, DisplayUnit unit) =>
            si is null ? null : $"{name} {unit.Text(si.Value, Say.AsGiven)}";
        string?[] parts =
        [
            Share("flow variation at most", Variation),
            Share("EU at least", Emission?.Minimum) + Share(" with a manufacturing CV of", Emission?.ManufacturingCv),
            Told("pressure at least", LeastPressure, units.Pressure),
            Told("pressure at most", GreatestPressure, units.Pressure),
            Share("pressure variation at most", PressureVariation),
            Told("velocity at most", Velocity, units.Velocity),
        ];
        return string.Join(" and ", parts.Where(part => !string.IsNullOrEmpty(part)));
    }

    private void WriteExcesses(in LimitFigures figures, Span<double> excesses)
    {
        const double Met = double.NegativeInfinity;
        excesses[0] = (figures.Variation - Variation) / Variation ?? Met;
        excesses[1] = (Emission?.LeastMinOverMean - figures.MinOverMean) / (1 - Emission?.Minimum) ?? Met;
        excesses[2] = (1 - (figures.LeastPressure / LeastPressure) - Rounding) ?? Met;
        excesses[3] = ((figures.GreatestPressure / GreatestPressure) - 1 - Rounding) ?? Met;
        excesses[4] = (figures.PressureVariation - PressureVariation) / PressureVariation ?? Met;
        excesses[5] = ((figures.Velocity / Velocity) - 1 - Rounding) ?? Met;
    }
}
