namespace Microtube.Hydraulics.Tolerances;

/// <summary>What varies from trial to trial: standard deviations and chances, as fractions and in metres.</summary>
internal sealed record Scatter
{
    public double Bore { get; init; }

    public double Coil { get; init; }

    public double CoilMean { get; init; }

    public double Cut { get; init; }

    public double Manufacturing { get; init; }

    public double FullClog { get; init; }

    public double PartialClog { get; init; }

    /// <summary>The share of its flow that a partly clogged emitter loses.</summary>
    public double PartialLoss { get; init; }
}
