using FsCheck.Xunit;
using Microtube.Hydraulics.Charts;
using Microtube.Hydraulics.Csv;
using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Results;
using Microtube.Hydraulics.Subunits;
using Microtube.Hydraulics.Tests.Subunits;
using Microtube.Hydraulics.Tolerances;

namespace Microtube.Hydraulics.Tests.Fluids;

public class HeatingTests
{
    private const double HeatCapacity = 4180;

    [Theory]
    [InlineData(30, 10.9, 97.8)]
    [InlineData(45, 21.7, 95.1)]
    public void A_line_that_is_exact_at_night_varies_in_the_sun(double still, double variation, double lowQuarter)
    {
        LateralSolution noon = Papers.GardenLine.Lateral.WithHeating(Papers.Sun(still)).SolveAtInletPressure(KPa(25));

        Near(variation, noon.Uniformity.FlowVariation.Percent, 0, 0.05);
        Near(lowQuarter, noon.Uniformity.LowQuarter.Percent, 0, 0.05);
    }

    [Property(MaxTest = 1000)]
    public void Heat_mass_and_energy_balance_on_any_line(Draw draw)
    {
        double still = draw.Uniform(0, 60);
        double conductance = draw.Log(0.1, 10);
        Lateral line = draw.Lateral(jumps: false, most: 150).WithFluid(WaterAt(draw.Uniform(5, 40)));

        LateralSolution solution = line.WithHeating(Papers.Sun(still, conductance))
            .SolveAtInletPressure(draw.Pressure());

        Balances.Check(solution);
        CheckHeat(
            solution.Outlets,
            solution.Fluid,
            solution.Fluid.Temperature.Value.DegreesCelsius,
            still,
            conductance
        );
    }

    [Property(MaxTest = 60)]
    public void They_balance_on_any_block_whose_manifold_is_buried_or_not(Draw draw)
    {
        double still = draw.Uniform(0, 60);
        bool isExposed = draw.Chance(0.5);
        Heating heating = isExposed ? Papers.Sun(still).WithManifoldExposed() : Papers.Sun(still);
        Subunit block = SubunitTests.Any(draw, jumps: false).WithFluid(WaterAt(20)).WithHeating(heating);

        SubunitSolution solution = block.SolveAtInletPressure(draw.Pressure());

        Balances.Check(solution);
        CheckHeat(solution.TakeOffs, solution.Fluid, 20, isExposed ? still : 20, conductance: 1);
        foreach ((int index, LateralSolution lateral) in solution.Laterals.Index())
        {
            double inlet = solution.TakeOffs[block.Laterals[index].TakeOffNumber - 1].Temperature.Value.DegreesCelsius;
            CheckHeat(lateral.Outlets, solution.Fluid, inlet, still, conductance: 1);
        }
    }

    [Property(MaxTest = 300)]
    public void A_line_whose_laws_jump_still_gets_an_answer(Draw draw)
    {
        Lateral line = draw.Lateral(jumps: true, most: 100)
            .WithFluid(WaterAt(20))
            .WithHeating(Papers.Sun(draw.Uniform(0, 60)));

        LateralSolution solution = line.SolveAtInletPressure(draw.Pressure());

        Near(solution.InletFlow.Value, solution.Outlets.Sum(outlet => outlet.Flow.Value), 1e-9);
    }

    [Property(MaxTest = 200)]
    public void Heating_that_changes_nothing_gives_the_plain_answer(Draw draw)
    {
        Lateral line = draw.Lateral(jumps: false, most: 100).WithFluid(WaterAt(20));
        Heating idle = draw.OneOf(
            Papers.Sun(20),
            Papers.Sun(50, conductance: 0),
            Heating.Measured([(M(1e4), Celsius(20))])
        );
        Pressure pressure = draw.Pressure();

        Near(
            line.SolveAtInletPressure(pressure).InletFlow.Value,
            line.WithHeating(idle).SolveAtInletPressure(pressure).InletFlow.Value,
            1e-8
        );
    }

    [Fact]
    public void The_sun_gives_the_still_water_of_its_balance()
    {
        SunHeating sun = Heating.FromSun(Irradiance.FromWattsPerSquareMeter(900), Celsius(30));

        Near(30 + (0.95 * 900 / (Math.PI * 20)), sun.StillWater.DegreesCelsius, 1e-12);
    }

    [Fact]
    public void Measured_temperatures_are_linear_from_the_inlet_and_warn_where_they_end()
    {
        Heating measured = Heating.Measured([(M(12), Celsius(26)), (M(24), Celsius(40))]);

        LateralSolution solution = Papers.GardenLine.Lateral.WithHeating(measured).SolveAtInletPressure(KPa(25));

        Balances.Check(solution);
        Near(23, solution.Outlets[19].Temperature.Value.DegreesCelsius, 1e-12);
        Near(33, solution.Outlets[59].Temperature.Value.DegreesCelsius, 1e-12);
        Assert.Equal(81, Warned(solution, WarningKind.OutsideModelRange).OutletNumbers[0]);
    }

    [Fact]
    public void A_users_model_sees_the_local_water()
    {
        Lateral line = Papers.GardenPipe.WithEmitters(new Thermometer()).WithHeating(Papers.Sun(45));

        Assert.All(line.SolveAtInletPressure(KPa(50)).Outlets, outlet =>
            Near(outlet.Temperature.Value.DegreesCelsius / 20, outlet.Flow.LitersPerHour, 1e-8)
        );
    }

    [Fact]
    public void Every_way_of_solving_sees_the_heat()
    {
        Lateral line = Papers.GardenLine.Lateral.WithHeating(Papers.Sun(45));
        LateralSolution noon = line.SolveAtInletPressure(KPa(25));
        Supply tank = Supply.Tank(line.Fluid.HeadOf(KPa(25)));
        SupplyPeriod hour = new SupplyPeriod(Duration.FromHours(1), tank).WithHeating(Papers.Sun(45));

        double[] flows =
        [
            line.SolveAtEndPressure(noon.Outlets[^1].Pressure).InletFlow.LitersPerHour,
            line.SolveAtInletPressures([KPa(10), KPa(25)])[1].InletFlow.LitersPerHour,
            line.SolveOn(tank).InletFlow.LitersPerHour,
            Papers.GardenLine.Lateral.RunOn([hour], Percent(30)).TotalVolume.Liters,
            ToleranceAnalysis.Of(line, KPa(25)).WithCuttingError(Mm(0)).Run(4).InletFlow.Median.LitersPerHour,
        ];

        Assert.All(flows, flow => Near(noon.InletFlow.LitersPerHour, flow, 1e-7));
        Near(25, line.SolveForMeanFlow(noon.MeanFlow).InletPressure.Kilopascals, 1e-7);
        Assert.False(line.FindOperatingRange(Percent(10), highest: KPa(40)).Contains(KPa(25)));
        Assert.Contains("Water (°C)", Chart.Profile(noon).ToSvg());
        Assert.Contains("Temperature (°C)", noon.ToCsv().ToText());
    }

    [Fact]
    public void Only_water_is_heated()
    {
        Fluid oil = Fluid.Of(Density.FromKilogramsPerCubicMeter(900), DynamicViscosity.FromPascalSeconds(0.01));

        Refused("heating", "Only water", () => Papers.GardenLine.Lateral.WithFluid(oil).WithHeating(Papers.Sun(45)));
        Refused("fluid", "Only water", () => Papers.GardenLine.Lateral.WithHeating(Papers.Sun(45)).WithFluid(oil));
    }

    private static void CheckHeat(
        IEnumerable<OutletSolution> outlets,
        Fluid fluid,
        double celsius,
        double still,
        double conductance
    )
    {
        double distance = 0;
        foreach (OutletSolution outlet in outlets)
        {
            double carried =
                fluid.Density.KilogramsPerCubicMeter * HeatCapacity * outlet.SegmentFlow.CubicMetersPerSecond;
            double exchanged = conductance * (outlet.Distance.Meters - distance);
            if (exchanged > 0)
            {
                Near(
                    still + ((celsius - still) * Math.Exp(-exchanged / carried)),
                    outlet.Temperature.Value.DegreesCelsius,
                    0,
                    1e-7
                );
            }

            celsius = outlet.Temperature.Value.DegreesCelsius;
            distance = outlet.Distance.Meters;
        }
    }

    /// <summary>Gives 1 L/h for each 20 °C of its water.</summary>
    private sealed class Thermometer : Emitter
    {
        protected override VolumeFlow ComputeFlow(Pressure pressure, Fluid fluid) =>
            Lh(fluid.Temperature.Value.DegreesCelsius / 20);
    }
}
