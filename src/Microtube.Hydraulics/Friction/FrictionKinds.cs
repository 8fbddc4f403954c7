using UnitsNet;

namespace Microtube.Hydraulics.Friction;

/// <summary>The built-in friction laws.</summary>
internal static class FrictionKinds
{
    public static readonly ModelKind Blasius = new(
        "blasius",
        values => FrictionModel.Blasius(values[0]),
        new ModelParameter("coefficient")
    );

    public static readonly ModelKind SwameeJain = new(
        "swameeJain",
        values => FrictionModel.SwameeJain(Length.FromMeters(values[0])),
        new ModelParameter("roughness", Dimension.Bore)
    );

    public static readonly ModelKind Colebrook = new(
        "colebrookWhite",
        values => FrictionModel.ColebrookWhite(Length.FromMeters(values[0])),
        new ModelParameter("roughness", Dimension.Bore)
    );

    public static readonly ModelKind Constant = new(
        "constant",
        values => FrictionModel.Constant(values[0]),
        new ModelParameter("frictionFactor")
    );

    public static readonly ModelKind HazenWilliams = new(
        "hazenWilliams",
        values => FrictionModel.HazenWilliams(values[0]),
        new ModelParameter("coefficient")
    );

    public static readonly ModelKind Measured = new(
        "measured",
        values => new MeasuredFriction(
            Guard.Positive(values[0], "coefficient"),
            Guard.Between(values[1], 0.1, 10, "exponent")
        ),
        new("coefficient"),
        new("exponent")
    );

    public static ModelKind[] All => [Blasius, SwameeJain, Colebrook, Constant, HazenWilliams, Measured];
}
