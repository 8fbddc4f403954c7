using Microtube.Hydraulics.Laterals;
using UnitsNet;

namespace Microtube.Hydraulics.Projects;

/// <summary>Tanks, taps and pumps in a project file, without the parts that follow them.</summary>
internal static class SourceFormat
{
    private const int Second = 2;

    private static readonly FileUnit Watts = new("W");

    /// <summary>A point may lie off an axis by 1 % of the greatest value along it.</summary>
    public static Codec<PumpCurve> Curve { get; } =
        Si.Point(
                new("flow", FileUnit.Flow, Allowed.Flow with { Least = -Allowed.Flow.Most / 100 }),
                new("head", FileUnit.Distance, new(-10, 1e3))
            )
            .List(least: 1, most: 1000)
            .As(
                (IReadOnlyList<(double Flow, double Head)> points) =>
                    PumpCurve.Of(points.Select(point => (Si.Flow(point.Flow), Si.Meters(point.Head)))),
                curve => [.. curve.Points.Select(point => (point.Flow.CubicMetersPerSecond, point.Head.Meters))]
            );

    public static Codec<SolarPanel> Panel { get; } = Codec.Object<SolarPanel>(PanelFields).Named("panel");

    private static Codec<Supply> PumpOfSet { get; } = Codec.Object<Supply>(PumpOfSetFields);

    private static Codec<IReadOnlyList<(double, double)>> PowerPoints { get; } =
        AgainstFlow(new("power", Watts, new(PowerCurve.LeastWatts, PowerCurve.MostWatts))).Named("powerCurve");

    private static Codec<IReadOnlyList<(double, double)>> EfficiencyPoints { get; } =
        AgainstFlow(new("efficiency", FileUnit.Share, new(0, 1))).Named("efficiencyCurve");

    public static string KindOf(Supply supply) =>
        supply.Source switch
        {
            TankSource => "tank",
            TapSource => "tap",
            ParallelPumps => "parallel",
            SeriesPumps => "series",
            _ => "pump",
        };

    public static int VersionOf(string kind) => kind is "tank" or "pump" ? 1 : Second;

    public static Func<JsonPlace, Supply> Tank(Shape<Supply> shape)
    {
        Field<double> level = shape.Quantity("level", FileUnit.Distance, Allowed.Height with { Least = 0 }, tank =>
            tank.StaticHead
        );
        return at => Supply.Tank(Si.Meters(level(at)));
    }

    public static Func<JsonPlace, Supply> Tap(Shape<Supply> shape)
    {
        Field<double> pressure = shape.Quantity(
            "staticPressure",
            FileUnit.Pressure,
            Allowed.Pressure.AboveZero(),
            tap => tap.StaticPressure!.Value.Pascals
        );
        NumberRange flows = Allowed.Flow with { Least = Supply.LeastOpenFlow };
        Field<double> flow = shape.Quantity("openFlow", FileUnit.Flow, flows, tap =>
            tap.OpenFlow!.Value.CubicMetersPerSecond
        );
        return at => Supply.Tap(Si.Pascals(pressure(at)), Si.Flow(flow(at)));
    }

    public static Func<JsonPlace, Supply> Pump(Shape<Supply> shape)
    {
        Func<JsonPlace, Supply> running = CurveAndSpeed(shape);
        Field<double> lift = Lift(shape);
        Func<JsonPlace, Supply, Supply> withDraw = Draw(shape);
        Field<Sunlit?> solar = shape.Since(Second, "solar", Codec.Object<Sunlit>(SunlitFields), pump =>
            pump.Panel is null ? null : new(pump.Panel, pump.Irradiance!.Value)
        );
        return at =>
        {
            Supply pump = withDraw(at, running(at).WithLift(Si.Meters(lift(at))));
            return solar(at) is { } sunlit ? pump.WithPanel(sunlit.Panel).WithIrradiance(sunlit.Sun) : pump;
        };
    }

    public static Func<JsonPlace, Supply> Set(Shape<Supply> shape, Func<IEnumerable<Supply>, Length, Supply> join)
    {
        Field<IReadOnlyList<Supply>> pumps = shape.Required("pumps", PumpOfSet.List(least: 1, PumpSet.MostPumps), set =>
            set.Pumps
        );
        Field<double> lift = Lift(shape);
        return at => join(pumps(at), Si.Meters(lift(at)));
    }

    /// <summary>Declares the irradiance on a panel, or of an hour.</summary>
    public static Field<Irradiance> Sun<T>(Shape<T> shape, Func<T, Irradiance> get)
    {
        Field<double> sun = shape.Quantity("irradiance", new("WM2"), new(0, SolarPanel.BrightestSun), owner =>
            get(owner).WattsPerSquareMeter
        );
        return at => Irradiance.FromWattsPerSquareMeter(sun(at));
    }

    private static Codec<IReadOnlyList<(double, double)>> AgainstFlow(Si.Axis value) =>
        Si.Point(new("flow", FileUnit.Flow, Allowed.Flow), value).List(least: 2, FlowPolyline.MostPoints);

    private static Field<double> Lift(Shape<Supply> shape) =>
        shape.Quantity("lift", FileUnit.Distance, Allowed.Height, pump => pump.Lift!.Value.Meters);

    private static Func<JsonPlace, Supply> PumpOfSetFields(Shape<Supply> shape)
    {
        Func<JsonPlace, Supply> running = CurveAndSpeed(shape);
        Func<JsonPlace, Supply, Supply> withDraw = Draw(shape);
        return at => withDraw(at, running(at));
    }

    private static Func<JsonPlace, Supply> CurveAndSpeed(Shape<Supply> shape)
    {
        Field<PumpCurve> curve = shape.Required("curve", Curve, pump => pump.Curve!);
        Field<double> speed = shape.Quantity("speed", FileUnit.Share, new(0, PumpCurve.MostSpeed), pump =>
            pump.Speed!.Value.DecimalFractions
        );
        return at => Supply.Pump(curve(at), Si.Share(speed(at)));
    }

    /// <summary>Declares what a pump draws, and returns what gives that to it.</summary>
    private static Func<JsonPlace, Supply, Supply> Draw(Shape<Supply> shape)
    {
        static IReadOnlyList<(double, double)>? PointsOf(FlowPolyline? line) =>
            line is null ? null : [.. line.Flows.Zip(line.Values)];
        static PumpDraw? DrawOf(Supply pump) => ((PumpSource)pump.Source).Draw;

        Field<double?> efficiency = shape.OptionalQuantity("efficiency", FileUnit.Share, new(0.01, 1), pump =>
            pump.Efficiency?.DecimalFractions
        );
        Field<IReadOnlyList<(double Flow, double Share)>?> shares = shape.Since(
            Second,
            "efficiencyCurve",
            EfficiencyPoints,
            pump => PointsOf((DrawOf(pump) as EfficiencyCurve)?.Line)
        );
        Field<IReadOnlyList<(double Flow, double Watts)>?> powers = shape.Since(
            Second,
            "powerCurve",
            PowerPoints,
            pump => PointsOf((DrawOf(pump) as PowerCurve)?.Line)
        );
        return (at, pump) =>
            (efficiency(at), shares(at), powers(at)) switch
            {
                (null, null, null) => pump,
                ({ } share, null, null) => pump.WithEfficiency(Si.Share(share)),
                (null, { } points, null) => pump.WithEfficiencyCurve(
                    points.Select(point => (Si.Flow(point.Flow), Si.Share(point.Share)))
                ),
                (null, null, { } points) => pump.WithPowerCurve(
                    points.Select(point => (Si.Flow(point.Flow), Power.FromWatts(point.Watts)))
                ),
                _ => throw at.Fault("it may have only one of an efficiency, efficiencyCurve and powerCurve."),
            };
    }

    private static Func<JsonPlace, SolarPanel> PanelFields(Shape<SolarPanel> shape)
    {
        Field<double> watts = shape.Quantity(
            "ratedPower",
            Watts,
            new(SolarPanel.LeastWatts, SolarPanel.MostWatts),
            panel => (double)panel.RatedPower.Watts
        );
        Field<double> share = shape.Quantity("yield", FileUnit.Share, new(SolarPanel.LeastYield, 1), panel =>
            panel.Yield.DecimalFractions
        );
        return at => SolarPanel.Of(Power.FromWatts(watts(at)), Si.Share(share(at)));
    }

    private static Func<JsonPlace, Sunlit> SunlitFields(Shape<Sunlit> shape)
    {
        Field<SolarPanel> panel = shape.Required("panel", Panel, sunlit => sunlit.Panel);
        Field<Irradiance> sun = Sun(shape, sunlit => sunlit.Sun);
        return at => new(panel(at), sun(at));
    }

    private sealed record Sunlit(SolarPanel Panel, Irradiance Sun);
}
