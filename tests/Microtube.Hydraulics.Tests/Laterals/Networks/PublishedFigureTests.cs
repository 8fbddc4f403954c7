using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Friction;
using Microtube.Hydraulics.Laterals;

namespace Microtube.Hydraulics.Tests.Laterals;

public class PublishedFigureTests
{
    [Fact]
    public void The_100_m_line_of_the_dimensional_analysis_paper()
    {
        LateralDesign design = PipeLayout
            .Of(Mm(12.7), 200, M(0.5))
            .SizeMicrotubes(new Tubing(Mm(0.7), MicrotubeModel.Katsurayama()), Lh(2))
            .WithFluid(Fluid.Of(Density.FromKilogramsPerCubicMeter(1000), DynamicViscosity.FromPascalSeconds(1.003e-3)))
            .WithLaminarFlowRequired()
            .AtEndPressure(KPa(100));

        Near(134.4, design.InletPressure.Kilopascals, 0.01);
        Near(1.09, design.TubeLengths[0].Meters, 0.04);
        Near(0.79, design.TubeLengths[^1].Meters, 0.04);
    }

    [Fact]
    public void The_inlet_pressure_of_the_2017_line() => Near(31.97, Papers.FieldLine.InletPressure.Kilopascals, 0.03);

    [Theory]
    [InlineData(16.32, 0.51, 0.50)]
    [InlineData(39.00, 1.12, 1.11)]
    [InlineData(84.43, 2.08, 2.06)]
    public void The_mean_flow_of_the_2017_line_at_20_C(double kPa, double estimated, double measured)
    {
        double flow = Papers
            .FieldLine.Lateral.WithFluid(WaterAt(20))
            .SolveAtInletPressure(KPa(kPa))
            .MeanFlow.LitersPerHour;
        Near(estimated, flow, 0.01);
        Near(measured, flow, 0.02);
    }

    [Theory]
    [InlineData(13.28)]
    [InlineData(68.64)]
    public void The_flow_variation_of_the_2017_line_at_its_limits(double kPa) =>
        Near(7, Papers.FieldLine.Lateral.SolveAtInletPressure(KPa(kPa)).Uniformity.FlowVariation.Percent, 0, 1);

    [Theory]
    [InlineData(10, 29.02, 150.48, 26.7, 171.8)]
    [InlineData(20, 16.32, 84.43, 14.5, 95.1)]
    [InlineData(25, 13.28, 68.64, 10.7, 73.0)]
    [InlineData(35, 8.24, 43.06, 4.9, 45.5)]
    public void The_7_percent_range_of_the_2017_line_contains_the_papers(
        double celsius,
        double paperMin,
        double paperMax,
        double min,
        double max
    )
    {
        OperatingRange<LateralSolution> range = Papers
            .FieldLine.Lateral.FindOperatingRanges(Percent(7), [Celsius(celsius)])
            .Ranges[0];
        Assert.True(range.Contains(KPa(paperMin)) && range.Contains(KPa(paperMax)));

        // A separate solver's answers to the same equations, at the tolerance of its reference case.
        Near(min, range.Minimum.InletPressure.Kilopascals, 0.02);
        Near(max, range.Maximum.InletPressure.Kilopascals, 0.02);
    }

    [Theory]
    [InlineData(2, 0.650)]
    [InlineData(5, 0.469)]
    [InlineData(10, 0.415)]
    [InlineData(20, 0.389)]
    [InlineData(100, 0.369)]
    public void Christiansens_F(int outlets, double f)
    {
        // 300 L/h an outlet keeps even the last segment turbulent, so that loss goes as Q^1.75 throughout.
        LateralSolution line = PipeLayout
            .Of(Mm(20), outlets, M(0.1))
            .WithEmitters(Emitter.PowerLaw(Lh(300), KPa(100), 0))
            .SolveAtEndPressure(KPa(100));
        Pressure blind = FrictionModel
            .Blasius()
            .PressureLoss(new PipeFlow(line.InletFlow, Mm(20)), line.Lateral.Layout.Length);
        Near(f, (line.InletPressure - KPa(100)) / blind, 0, 0.002);
    }
}
