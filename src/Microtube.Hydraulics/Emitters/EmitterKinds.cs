using UnitsNet;

namespace Microtube.Hydraulics.Emitters;

/// <summary>The built-in emitters.</summary>
internal static class EmitterKinds
{
    public static readonly ModelKind Plugged = new("plugged", _ => Emitter.Plugged);

    public static readonly ModelKind Missing = new("none", _ => Emitter.Missing);

    public static readonly ModelKind PowerLaw = new(
        "powerLaw",
        values =>
            Emitter.PowerLaw(
                VolumeFlow.FromCubicMetersPerSecond(values[0]),
                Pressure.FromPascals(values[1]),
                values[2]
            ),
        new("flow", Dimension.Flow),
        new("pressure", Dimension.Pressure),
        new("exponent")
    );

    public static readonly ModelKind Compensating = new(
        "compensating",
        MakeCompensating,
        new("flow", Dimension.Flow),
        new("minimumPressure", Dimension.Pressure),
        new("maximumPressure", Dimension.Pressure, IsOptional: true)
    );

    public static readonly ModelKind NearlyCompensating = new(
        "nearlyCompensating",
        values =>
            Emitter.NearlyCompensating(
                VolumeFlow.FromCubicMetersPerSecond(values[0]),
                Pressure.FromPascals(values[1]),
                values[2],
                Pressure.FromPascals(values[3]),
                double.IsPositiveInfinity(values[4]) ? null : Pressure.FromPascals(values[4])
            ),
        new("flow", Dimension.Flow),
        new("pressure", Dimension.Pressure),
        new("exponent"),
        new("minimumPressure", Dimension.Pressure),
        new("maximumPressure", Dimension.Pressure, IsOptional: true)
    )
    {
        FileVersion = 2,
    };

    public static readonly ModelKind Tape = new(
        "tape",
        values =>
            Emitter.Tape(
                VolumeFlow.FromCubicMetersPerSecond(values[0]),
                Length.FromMeters(values[1]),
                Length.FromMeters(values[2]),
                Pressure.FromPascals(values[3]),
                values[4]
            ),
        new("flow", Dimension.Flow),
        new("perLength", Dimension.Distance),
        new("spacing", Dimension.Distance),
        new("pressure", Dimension.Pressure),
        new("exponent")
    )
    {
        FileVersion = 2,
    };

    public static readonly ModelKind Table = new("table", make: null);

    public static readonly ModelKind Microtube = new("microtube", make: null);

    public static ModelKind[] All =>
        [Plugged, Missing, PowerLaw, Compensating, Table, Microtube, NearlyCompensating, Tape];

    private static Emitter MakeCompensating(double[] values)
    {
        var flow = VolumeFlow.FromCubicMetersPerSecond(values[0]);
        var minimum = Pressure.FromPascals(values[1]);
        return double.IsPositiveInfinity(values[2])
            ? Emitter.Compensating(flow, minimum)
            : Emitter.Compensating(flow, minimum, Pressure.FromPascals(values[2]));
    }
}
