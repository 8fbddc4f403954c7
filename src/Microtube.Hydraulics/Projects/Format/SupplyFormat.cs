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

    public static readonly Codec<Supply> Supply = Codec
        .Kinds<Supply>(
            SourceFormat.KindOf,
            SourceFormat.VersionOf,
            ("tank", shape => WithParts(shape, SourceFormat.Tank(shape))),
            ("pump", shape => WithParts(shape, SourceFormat.Pump(shape))),
            ("tap", shape => WithParts(shape, SourceFormat.Tap(shape))),
            ("parallel", shape => WithParts(shape, SourceFormat.Set(shape, Laterals.Supply.InParallel))),
            ("series", shape => WithParts(shape, SourceFormat.Set(shape, Laterals.Supply.InSeries)))
        )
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
