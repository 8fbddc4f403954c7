using UnitsNet;

namespace Microtube.Hydraulics.MinorLosses;

/// <summary>The built-in insertion losses.</summary>
internal static class LossKinds
{
    public static readonly ModelKind None = new("none", _ => MinorLoss.None);

    public static readonly ModelKind Constant = new(
        "constant",
        values => MinorLoss.Constant(values[0]),
        new ModelParameter("coefficient")
    );

    public static readonly ModelKind EquivalentLength = new(
        "equivalentLength",
        values => MinorLoss.EquivalentLength(Length.FromMeters(values[0])),
        new ModelParameter("length", Dimension.Distance)
    );

    public static readonly ModelKind Obstruction = new(
        "obstruction",
        values =>
            MinorLoss.Obstruction(
                Area.FromSquareMeters(values[0]),
                Area.FromSquareMeters(values[1]),
                ObstructionFit.Of(values[2], values[3])
            ),
        new("pipeArea", Dimension.Area),
        new("openArea", Dimension.Area),
        new("alpha"),
        new("beta")
    );

    public static readonly ModelKind PowerLaw = new(
        "powerLaw",
        values => MinorLoss.PowerLaw(values[0], values[1]),
        new("coefficient"),
        new("exponent")
    );

    public static readonly ModelKind PowerLawByRegime = new(
        "powerLawByRegime",
        values => MinorLoss.PowerLawByRegime((values[0], values[1]), (values[2], values[3])),
        new("laminarCoefficient"),
        new("laminarExponent"),
        new("turbulentCoefficient"),
        new("turbulentExponent")
    );

    /// <summary>No loss itself, but what an obstruction takes.</summary>
    public static readonly ModelKind Fit = new(
        "obstructionFit",
        values => ObstructionFit.Of(values[0], values[1]),
        new("alpha"),
        new("beta")
    );

    public static ModelKind[] All => [None, Constant, EquivalentLength, Obstruction, PowerLaw, PowerLawByRegime];
}
