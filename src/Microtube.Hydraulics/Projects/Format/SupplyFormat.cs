using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Friction;
using Microtube.Hydraulics.Laterals;
using UnitsNet;

namespace Microtube.Hydraulics.Projects;

/// <summary>Supplies, and the conditions and periods that hold them, in a project file.</summary>
internal static class SupplyFormat
{
    public static readonly Codec<Fitting> Fitting = Codec.Object<Fitting>(FittingFields).Named("fitting");

    public static readonly Codec<Regulator> Regulator = Codec.Object<Regulator>(RegulatorFields).Named("regulator");

    public static readonly Codec<SupplyPart> Part = Codec
        .Kinds<SupplyPart>(
            part =>
                part is SupplyPipe ? "pipe"
                : part is Fitting ? "fitting"
                : "regulator",
            ("pipe", Pipe),
            ("fitting", FittingFields),
            ("regulator", RegulatorFields)
        )
        .Named("supplyPart");

    /// <summary>A point may lie off an axis by 1 % of the greatest value along it.</summary>
    public static readonly Codec<PumpCurve> Curve = Si.Point(
            new("flow", FileUnit.Flow, Allowed.Flow with { Least = -Allowed.Flow.Most / 100 }),
            new("head", FileUnit.Distance, new(-10, 1e3))
        )
        .List(least: 1, most: 1000)
        .As(
            (IReadOnlyList<(double Flow, double Head)> points) =>
                PumpCurve.Of(points.Select(point => (Si.Flow(point.Flow), Si.Meters(point.Head)))),
            curve => [.. curve.Points.Select(point => (point.Flow.CubicMetersPerSecond, point.Head.Meters))]
        );

    public static readonly Codec<Supply> Supply = Codec
        .Kinds<Supply>(supply => supply.Curve is null ? "tank" : "pump", ("tank", Tank), ("pump", Pump))
        .Named("supply");

    public static readonly Codec<OperatingCondition> Condition = Codec
        .Object<OperatingCondition>(ConditionFields)
        .Named("condition");

    public static readonly Codec<SupplyPeriod> Period = Codec
        .Object<SupplyPeriod>(shape =>
        {
            Field<double> seconds = shape.Quantity("duration", FileUnit.Time, NumberRange.Positive, period =>
                period.Duration.Seconds
            );
            Field<OperatingCondition> condition = shape.Required("condition", Condition, period => period.Condition);
            return at => SupplyPeriod.Of(Duration.FromSeconds(seconds(at)), condition(at));
        })
        .Named("period");

    private static Func<JsonPlace, Fitting> FittingFields<T>(Shape<T> shape)
        where T : SupplyPart
    {
        Field<double> flow = shape.Quantity(
            "flow",
            FileUnit.Flow,
            Allowed.Flow with
            {
                Least = 1e-3 * Physics.LiterPerHour,
            },
            part => (part as Fitting)!.RatedFlow.CubicMetersPerSecond
        );
        Field<double> loss = shape.Quantity("loss", FileUnit.Pressure, Allowed.Pressure, part =>
            (part as Fitting)!.RatedLoss.Pascals
        );
        return at => Laterals.Fitting.Rated(Si.Flow(flow(at)), Si.Pascals(loss(at)));
    }

    private static Func<JsonPlace, Regulator> RegulatorFields<T>(Shape<T> shape)
        where T : SupplyPart
    {
        Field<double> setting = shape.Quantity("setting", FileUnit.Pressure, Allowed.Pressure.AboveZero(), part =>
            (part as Regulator)!.Setting.Pascals
        );
        Field<Fitting?> ownLoss = shape.Optional("ownLoss", Fitting, part => (part as Regulator)!.OwnLoss);
        return at => Laterals.Regulator.At(Si.Pascals(setting(at)), ownLoss(at));
    }

    private static Func<JsonPlace, SupplyPart> Pipe(Shape<SupplyPart> shape)
    {
        Field<double> bore = shape.Quantity("innerDiameter", FileUnit.Bore, Allowed.Bore, part =>
            ((SupplyPipe)part).Bore
        );
        Field<double> length = shape.Quantity("length", FileUnit.Distance, Allowed.Length, part =>
            ((SupplyPipe)part).Meters
        );
        Field<double> coefficient = shape.Usually(
            "lossCoefficient",
            Codec.Number(Allowed.LossCoefficient),
            part => ((SupplyPipe)part).LossCoefficient,
            0
        );
        Field<FrictionModel> friction = shape.Required("friction", ModelFormat.Friction, part =>
            ((SupplyPipe)part).Friction
        );
        return at =>
            Laterals
                .Supply.Tank(Length.Zero)
                .ThenPipe(Si.Meters(bore(at)), Si.Meters(length(at)), coefficient(at), friction(at))
                .Parts[0];
    }

    private static Func<JsonPlace, Supply> Tank(Shape<Supply> shape)
    {
        Field<double> level = shape.Quantity("level", FileUnit.Distance, Allowed.Height with { Least = 0 }, tank =>
            tank.StaticHead
        );
        return WithParts(shape, at => Laterals.Supply.Tank(Si.Meters(level(at))));
    }

    private static Func<JsonPlace, Supply> Pump(Shape<Supply> shape)
    {
        Field<PumpCurve> curve = shape.Required("curve", Curve, pump => pump.Curve!);
        Field<double> speed = shape.Quantity("speed", FileUnit.Share, new(0, PumpCurve.MostSpeed), pump =>
            pump.Speed!.Value.DecimalFractions
        );
        Field<double> lift = shape.Quantity("lift", FileUnit.Distance, Allowed.Height, pump => pump.Lift!.Value.Meters);
        Field<double?> efficiency = shape.OptionalQuantity("efficiency", FileUnit.Share, new(0.01, 1), pump =>
            pump.Efficiency?.DecimalFractions
        );
        return WithParts(shape, at =>
        {
            var pump = Laterals.Supply.Pump(curve(at), Si.Share(speed(at)), Si.Meters(lift(at)));
            return Si.Share(efficiency(at)) is { } share ? pump.WithEfficiency(share) : pump;
        });
    }

    private static Func<JsonPlace, Supply> WithParts(Shape<Supply> shape, Func<JsonPlace, Supply> read)
    {
        Field<IReadOnlyList<SupplyPart>?> parts = shape.Optional("parts", Part.List(least: 0, most: 10_000), supply =>
            supply.Parts.Count > 0 ? supply.Parts : null
        );
        return at => read(at).WithParts(parts(at) ?? []);
    }

    private static Func<JsonPlace, OperatingCondition> ConditionFields(Shape<OperatingCondition> shape)
    {
        Field<string?> name = shape.Optional("name", Codec.Text, condition => condition.Name);
        Field<double?> inlet = shape.OptionalQuantity("inletPressure", FileUnit.Pressure, Allowed.Pressure, condition =>
            condition.InletPressure?.Pascals
        );
        Field<Supply?> supply = shape.Optional("supply", Supply, condition => condition.Supply);
        Field<Fluid?> fluid = shape.Optional("fluid", WaterFormat.Fluid, condition => condition.Fluid);
        Field<Heating?> heating = shape.Optional("heating", WaterFormat.Heating, condition => condition.Heating);
        Action<JsonPlace> requireOneFeed = shape.ExactlyOneOf([
            .. FileUnit.Pressure.NamesOf("inletPressure"),
            "supply",
        ]);
        return at =>
        {
            requireOneFeed(at);
            OperatingCondition condition = Si.Pascals(inlet(at)) is { } pressure
                ? OperatingCondition.At(pressure)
                : OperatingCondition.On(supply(at)!);
            condition = fluid(at) is { } water ? condition.WithFluid(water) : condition;
            condition = heating(at) is { } sun ? condition.WithHeating(sun) : condition;
            return name(at) is { } text ? condition.WithName(text) : condition;
        };
    }
}
