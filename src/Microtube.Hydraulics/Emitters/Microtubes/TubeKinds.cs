namespace Microtube.Hydraulics.Emitters;

/// <summary>The built-in microtube models.</summary>
internal static class TubeKinds
{
    public static readonly ModelKind EnergyBalance = new(
        "energyBalance",
        values => MicrotubeModel.EnergyBalance(values[0]),
        new ModelParameter("entranceLoss")
    );

    public static readonly ModelKind SouzaBotrel = new(
        "souzaBotrel",
        values => MicrotubeModel.SouzaBotrel(values[0], values[1]),
        new("alpha"),
        new("beta")
    );

    public static readonly ModelKind Katsurayama = new(
        "katsurayama",
        values => MicrotubeModel.Katsurayama(values[0], values[1], values[2]),
        new("coefficient"),
        new("reynoldsExponent"),
        new("lengthExponent")
    );

    public static readonly ModelKind VermeirenJobling = new(
        "vermeirenJobling",
        values =>
            MicrotubeModel.VermeirenJobling(
                new VermeirenJoblingCoefficients(values[0], values[1], values[2], values[3])
            ),
        new("coefficient"),
        new("lengthExponent"),
        new("headExponent"),
        new("diameterExponent")
    );

    public static readonly ModelKind VermeirenJoblingTable = new("vermeirenJoblingTable", make: null);

    public static readonly ModelKind Vekariya = new("vekariya", _ => MicrotubeModel.Vekariya());

    public static readonly ModelKind Girgis = new(
        "girgis",
        values => MicrotubeModel.Girgis(values[0], values[1], values[2], values[3], values[4]),
        new("coefficient"),
        new("pressureExponent"),
        new("diameterExponent"),
        new("lengthExponent"),
        new("ratioExponent")
    );

    public static ModelKind[] All =>
        [EnergyBalance, SouzaBotrel, Katsurayama, VermeirenJobling, VermeirenJoblingTable, Vekariya, Girgis];
}
