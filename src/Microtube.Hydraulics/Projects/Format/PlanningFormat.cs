using Microtube.Hydraulics.Costing;
using Microtube.Hydraulics.Farms;
using Microtube.Hydraulics.Uniformity;
using UnitsNet;

namespace Microtube.Hydraulics.Projects;

/// <summary>Limits, shifts and catalogues in a project file.</summary>
internal static class PlanningFormat
{
    public static readonly Codec<DesignLimit> Limit = Codec
        .Object<DesignLimit>(LimitFields)
        .With("minProperties", 1)
        .Named("limit");

    public static readonly Codec<Shift> Shift = Codec
        .Object<Shift>(shape =>
        {
            Field<string> name = shape.Required("name", Codec.Text, shift => shift.Name);
            Field<double> seconds = shape.Quantity("duration", FileUnit.Time, NumberRange.Positive, shift =>
                shift.Duration.Seconds
            );
            Field<IReadOnlyList<string>> branches = shape.Required(
                "branchNames",
                Codec.Text.List(least: 1, Allowed.MostItems),
                shift => shift.BranchNames
            );
            return at => Farms.Shift.Of(name(at), Duration.FromSeconds(seconds(at)), branches(at));
        })
        .Named("shift");

    public static readonly Codec<PipeSize> Size = Codec
        .Object<PipeSize>(shape =>
        {
            Field<string?> name = shape.Optional("name", Codec.Text, size => size.Name);
            Field<double> bore = shape.Quantity("innerDiameter", FileUnit.Bore, Allowed.Bore, size => size.Bore);
            Field<double> price = shape.Quantity("pricePerMeter", FileUnit.None, PriceFormat.Price, size =>
                size.PricePerMeter
            );
            Field<double?> rating = shape.Since(
                version: 2,
                "pressureRating",
                FileUnit.Pressure,
                Allowed.Pressure.AboveZero(),
                size => size.Rating
            );
            Field<double?> roll = shape.Since(version: 2, "rollLength", FileUnit.Distance, PriceFormat.Roll, size =>
                size.Roll
            );
            return at =>
                new PipeSize(Si.Meters(bore(at)), price(at), name(at))
                    .WithPressureRating(Si.Pascals(rating(at)))
                    .WithRollLength(roll(at) is { } meters ? Si.Meters(meters) : null);
        })
        .Named("pipeSize");

    public static readonly Codec<PipeCatalogue> Catalogue = Size.List(least: 1, most: 100)
        .As(PipeCatalogue.Of, catalogue => catalogue.Sizes);

    private static Func<JsonPlace, DesignLimit> LimitFields(Shape<DesignLimit> shape)
    {
        Field<double?> variation = shape.OptionalQuantity(
            "maxFlowVariation",
            FileUnit.Share,
            Allowed.ProperShare,
            limit => limit.Data.Variation
        );
        Field<DesignLimit?> emission = shape.Optional(
            "emissionUniformity",
            Codec.Object<DesignLimit>(EmissionFields),
            limit => limit.Data.Emission is null ? null : limit
        );
        Field<double?> least = shape.OptionalQuantity(
            "minPressure",
            FileUnit.Pressure,
            Allowed.Pressure.AboveZero(),
            limit => limit.Data.LeastPressure
        );
        Field<double?> greatest = shape.OptionalQuantity(
            "maxPressure",
            FileUnit.Pressure,
            Allowed.Pressure.AboveZero(),
            limit => limit.Data.GreatestPressure
        );
        Field<double?> spread = shape.OptionalQuantity(
            "maxPressureVariation",
            FileUnit.Share,
            Allowed.ProperShare,
            limit => limit.Data.PressureVariation
        );
        Field<double?> velocity = shape.OptionalQuantity(
            "maxVelocity",
            new("Ms"),
            new NumberRange(0, 100).AboveZero(),
            limit => limit.Data.Velocity
        );
        return at =>
        {
            DesignLimit?[] parts =
            [
                Si.Share(variation(at)) is { } ofFlow ? UniformityLimit.FlowVariation(ofFlow) : null,
                emission(at),
                Si.Pascals(least(at)) is { } minimum ? DesignLimit.LeastPressure(minimum) : null,
                Si.Pascals(greatest(at)) is { } maximum ? DesignLimit.GreatestPressure(maximum) : null,
                Si.Share(spread(at)) is { } ofPressure ? DesignLimit.PressureVariation(ofPressure) : null,
                velocity(at) is { } most ? DesignLimit.GreatestVelocity(Speed.FromMetersPerSecond(most)) : null,
            ];
            DesignLimit[] given = [.. parts.OfType<DesignLimit>()];
            return given.Length > 0
                ? given.Aggregate((one, other) => one.And(other))
                : throw at.Fault("a limit must limit something.");
        };
    }

    private static Func<JsonPlace, DesignLimit> EmissionFields(Shape<DesignLimit> shape)
    {
        Field<double> minimum = shape.Quantity("minimum", FileUnit.Share, Allowed.ProperShare, limit =>
            limit.Data.Emission!.Minimum
        );
        Field<double> cv = shape.Quantity("manufacturingCv", FileUnit.Share, new(0, 0.75), limit =>
            limit.Data.Emission!.ManufacturingCv
        );
        Field<int> emitters = shape.Usually(
            "emittersPerPlant",
            Codec.WholeNumber(1, 1_000_000),
            limit => limit.Data.Emission!.EmittersPerPlant,
            1
        );
        return at => UniformityLimit.EmissionUniformity(Si.Share(minimum(at)), Si.Share(cv(at)), emitters(at));
    }
}
