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
    private const double Pound = 0.45359237;

    public static UnitSet Metric { get; } =
        new(
            Pressure: new("kPa", 1e3, Decimals: 1),
            Flow: new("L/h", Physics.LiterPerHour, Decimals: 2),
            Distance: new("m", 1, Decimals: 2),
            TubeLength: new("cm", 0.01, Decimals: 1),
            Bore: new("mm", 1e-3, Decimals: 3),
            Volume: new("L", 1e-3, Decimals: 2),
            Celsius: new("°C", 1, Decimals: 1)
        );

    public static UnitSet US { get; } =
        new(
            Pressure: new("psi", Pound * Physics.Gravity / (Inch * Inch), Decimals: 2),
            Flow: new("gph", Gallon / 3600, Decimals: 3),
            Distance: new("ft", 12 * Inch, Decimals: 2),
            TubeLength: new("in", Inch, Decimals: 2),
            Bore: new("in", Inch, Decimals: 4),
            Volume: new("gal", Gallon, Decimals: 2),
            Celsius: new("°F", 5.0 / 9, Decimals: 1, Offset: 32)
        );

    public DisplayUnits Kind => this == US ? DisplayUnits.US : DisplayUnits.Metric;

    public static DisplayUnit Percent { get; } = new("%", 0.01, 2);

    public static DisplayUnit WholePercent { get; } = new("%", 0.01, 0);

    public static DisplayUnit Viscosity { get; } = new("mPa·s", 1e-3, 3);

    public DisplayUnit Velocity => Distance with { Symbol = $"{Distance.Symbol}/s" };

    public static DisplayUnit Kilowatts { get; } = new("kW", 1e3, 2);

    public static DisplayUnit KilowattHours { get; } = new("kWh", 3.6e6, 2);

    public static DisplayUnit Minutes { get; } = new("min", 60, 1);

    public static DisplayUnit Hours { get; } = new("h", 3600, 2);

    /// <summary>
    /// The unit of this set that stands for "mm" or "kPa", and how many of it make one of those. Any other stays.
    /// </summary>
    public (string Symbol, double Scale) InPlaceOf(string metric) =>
        metric switch
        {
            "mm" => (Bore.Symbol, Bore.FromSi(1e-3)),
            "kPa" => (Pressure.Symbol, Pressure.FromSi(1e3)),
            _ => (metric, 1),
        };

    public static UnitSet Of(DisplayUnits units) => Guard.Defined(units) == DisplayUnits.US ? US : Metric;
}
