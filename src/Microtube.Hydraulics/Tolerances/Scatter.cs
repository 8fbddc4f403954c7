using Microtube.Hydraulics.Results;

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

    /// <summary>The standard deviation of the error in the ground's height.</summary>
    public double Ground { get; init; }

    /// <summary>How far apart two such errors are half correlated.</summary>
    public double GroundDistance { get; init; }

    public string Describe(UnitSet units)
    {
        static string Share(double fraction) => Say.Percent(fraction, "G4");

        (bool Applies, string Text)[] parts =
        [
            (Bore > 0, $"bore CV {Share(Bore)}"),
            (Coil > 0 || CoilMean != 0, $"coil bias {Share(CoilMean)} ± {Share(Coil)}"),
            (Cut > 0, $"cutting error {units.TubeLength.Text(Cut, "G4")}"),
            (Manufacturing > 0, $"manufacturing CV {Share(Manufacturing)}"),
            (
                Ground > 0,
                $"ground ± {units.Distance.Text(Ground, "G4")} over {units.Distance.Text(GroundDistance, "G4")}"
            ),
            (FullClog > 0, $"{Share(FullClog)} clogged"),
            (PartialClog > 0, $"{Share(PartialClog)} short by {Share(PartialLoss)}"),
        ];
        return string.Join(
            ", ",
            parts.Where(part => part.Applies).Select(part => part.Text).DefaultIfEmpty("nothing varied")
        );
    }
}
