using Microtube.Hydraulics.Fluids;
using UnitsNet;

namespace Microtube.Hydraulics.Projects;

/// <summary>Fluids and heatings in a project file.</summary>
internal static class WaterFormat
{
    public static readonly Codec<Fluid> Fluid = Codec
        .Kinds<Fluid>(fluid => fluid.Celsius is null ? "liquid" : "water", ("water", FreshWater), ("liquid", Liquid))
        .Named("fluid");

    public static readonly Codec<Heating> Heating = Codec
        .Kinds<Heating>(
            KindOf,
            ("none", _ => _ => Fluids.Heating.None),
            ("stillWater", StillWater),
            ("sun", Sun),
            ("measured", Measured)
        )
        .Named("heating");

    private static string KindOf(Heating heating) =>
        heating switch
        {
            StillWaterHeating => "stillWater",
            SunHeating => "sun",
            MeasuredHeating => "measured",
            _ => "none",
        };

    private static Func<JsonPlace, Fluid> FreshWater(Shape<Fluid> shape)
    {
        Field<double> celsius = shape.Quantity("temperature", FileUnit.Celsius, Allowed.InletCelsius, water =>
            water.Celsius!.Value
        );
        return at => Water.At(Si.Celsius(celsius(at)));
    }

    private static Func<JsonPlace, Fluid> Liquid(Shape<Fluid> shape)
    {
        Field<string> name = shape.Required("name", Codec.Text, fluid => fluid.Name);
        Field<double> density = shape.Quantity("density", new("KgM3"), new(1, 1e5), fluid => fluid.Rho);
        Field<double> viscosity = shape.Quantity("viscosity", FileUnit.Viscosity, new(1e-6, 1e3), fluid => fluid.Mu);
        return at =>
            Fluids.Fluid.Of(
                Density.FromKilogramsPerCubicMeter(density(at)),
                DynamicViscosity.FromPascalSeconds(viscosity(at)),
                name(at)
            );
    }

    private static Func<JsonPlace, Heating> StillWater(Shape<Heating> shape)
    {
        Field<double> still = shape.Quantity("stillWater", FileUnit.Celsius, Allowed.HeatedCelsius, heating =>
            ((StillWaterHeating)heating).StillWater.DegreesCelsius
        );
        Field<double> conductance = shape.Quantity("conductance", new("WmK"), new(0, 1e3), heating =>
            ((StillWaterHeating)heating).Conductance.WattsPerMeterKelvin
        );
        return PerhapsOfManifold(shape, at =>
            Fluids.Heating.Toward(Si.Celsius(still(at)), ThermalConductivity.FromWattsPerMeterKelvin(conductance(at)))
        );
    }

    private static Func<JsonPlace, Heating> Sun(Shape<Heating> shape)
    {
        Field<double> irradiance = shape.Quantity("irradiance", new("Wm2"), new(0, 1500), heating =>
            ((SunHeating)heating).Irradiance.WattsPerSquareMeter
        );
        Field<double> air = shape.Quantity("air", FileUnit.Celsius, Allowed.InletCelsius, heating =>
            ((SunHeating)heating).Air.DegreesCelsius
        );
        Field<double> absorptance = shape.Quantity("absorptance", FileUnit.Share, new(0, 1), heating =>
            ((SunHeating)heating).Absorptance.DecimalFractions
        );
        Field<double> surface = shape.Quantity("surfaceCoefficient", new("Wm2K"), new(1, 1e3), heating =>
            ((SunHeating)heating).SurfaceCoefficient.WattsPerSquareMeterKelvin
        );
        return PerhapsOfManifold(shape, at =>
            Fluids.Heating.FromSun(
                Irradiance.FromWattsPerSquareMeter(irradiance(at)),
                Si.Celsius(air(at)),
                Si.Share(absorptance(at)),
                HeatTransferCoefficient.FromWattsPerSquareMeterKelvin(surface(at))
            )
        );
    }

    private static Func<JsonPlace, Heating> Measured(Shape<Heating> shape)
    {
        static IReadOnlyList<(double, double)> PointsOf(MeasuredHeating measured) =>
            [
                .. measured.Distances.Zip(measured.Temperatures, (distance, water) =>
                    (distance.Meters, water.DegreesCelsius)
                ),
            ];

        Field<IReadOnlyList<(double Distance, double Celsius)>> profile = shape.Required(
            "profile",
            Si.Point(
                    new("distance", FileUnit.Distance, Allowed.Length),
                    new("temperature", FileUnit.Celsius, Allowed.HeatedCelsius)
                )
                .List(least: 1, Allowed.MostItems),
            heating => PointsOf((MeasuredHeating)heating)
        );
        return at =>
            Fluids.Heating.Measured(
                profile(at).Select(point => (Si.Meters(point.Distance), Si.Celsius(point.Celsius)))
            );
    }

    private static Func<JsonPlace, Heating> PerhapsOfManifold(Shape<Heating> shape, Func<JsonPlace, Heating> read)
    {
        Field<bool> isExposed = shape.Usually(
            "manifoldExposed",
            Codec.Flag,
            heating => heating.IsManifoldExposed,
            false
        );
        return at => isExposed(at) ? read(at).WithManifoldExposed() : read(at);
    }
}
