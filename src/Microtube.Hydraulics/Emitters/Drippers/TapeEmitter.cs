using Microtube.Hydraulics.Results;

namespace Microtube.Hydraulics.Emitters;

/// <summary>One outlet of drip tape that is rated by its length: a power law for the flow of one spacing.</summary>
[JsonConverter(typeof(HydraulicJsonConverter))]
internal sealed class TapeEmitter(double flow, double perLength, double spacing, double pressure, double exponent)
    : PowerLawEmitter(flow * (spacing / perLength), pressure, exponent, family: "Tape")
{
    public const double LeastLength = 1e-3;
    public const double MostLength = 1e4;

    private readonly double _flowOfLength = flow;

    public double Spacing => spacing;

    internal override ModelRecipe Recipe =>
        EmitterKinds.Tape.With(_flowOfLength, perLength, spacing, RatedPressure, Exponent);

    private protected override Phrase RatedOutput =>
        $"{Say.Flow(_flowOfLength, Say.AsGiven)} per {Say.Distance(perLength, Say.AsGiven)} "
        + $"from outlets {Say.TubeLength(spacing, Say.AsGiven)} apart,";
}
