namespace Microtube.Hydraulics.Results;

/// <summary>The unit that each kind of quantity is shown in.</summary>
internal sealed record UnitSet(
    DisplayUnit Pressure,
    DisplayUnit Flow,
    DisplayUnit Distance,
    DisplayUnit TubeLength,
    DisplayUnit Bore,
    DisplayUnit Volume,
    DisplayUnit Celsius
)
{
    private const double Gallon = 3.785411784e-3;
    private const double Inch = 0.0254;

    public static UnitSet Metric { get; } =
        new(
            new("kPa", 1e3, 1),
            new("L/h", Physics.LiterPerHour, 2),
            new("m", 1, 2),
            new("cm", 0.01, 1),
            new("mm", 1e-3, 3),
            new("L", 1e-3, 2),
            new("°C", 1, 1)
        );

    public static UnitSet US { get; } =
        new(
            new("psi", 0.45359237 * Physics.Gravity / (Inch * Inch), 2),
            new("gph", Gallon / 3600, 3),
            new("ft", 12 * Inch, 2),
            new("in", Inch, 2),
            new("in", Inch, 4),
            new("gal", Gallon, 2),
            new("°F", 5.0 / 9, 1, 32)
        );

    public static DisplayUnit Percent { get; } = new("%", 0.01, 2);

    public static DisplayUnit Hours { get; } = new("h", 3600, 2);

    public static UnitSet Of(DisplayUnits units) => Guard.Defined(units) == DisplayUnits.US ? US : Metric;
}
