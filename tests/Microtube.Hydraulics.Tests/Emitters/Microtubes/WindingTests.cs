using FsCheck.Xunit;
using Microtube.Hydraulics.Calibration;
using Microtube.Hydraulics.Charts;
using Microtube.Hydraulics.Csv;
using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Results;
using Microtube.Hydraulics.Tolerances;

namespace Microtube.Hydraulics.Tests.Emitters;

public class WindingTests
{
    private static readonly Tubing Wound = Papers.Tube.WithWinding(Winding.RoundLateral());

    /// <summary>The value is that of the Python library fluids, at Re 250 and d/Dc = 0.2.</summary>
    [Fact]
    public void A_coil_has_Whites_friction_factor()
    {
        Tubing tubing = new Tubing(Mm(1), MicrotubeModel.EnergyBalance(0)).WithWinding(Winding.Coil(Mm(5)));
        var flow = new PipeFlow(Lh(250 / tubing.Reynolds(Lh(1))), Mm(1));

        double velocityHeads = tubing.PressureFor(flow.Flow, M(1)) / flow.DynamicPressure;

        Near(0.4063281817830202, (velocityHeads - 1) / 1000, 1e-12);
    }

    [Theory]
    [InlineData(17, 0.91)]
    [InlineData(50, 1.01)]
    [InlineData(150, 1.10)]
    public void Tubes_cut_straight_give_less_in_a_coil(double coil, double meanFlow)
    {
        Tubing coiled = Papers.Tube.WithWinding(Winding.Coil(Mm(coil)));
        Lateral line = Papers.GardenPipe.WithEmitters(Papers.GardenLine.TubeLengths.Select(coiled.Cut));

        Near(meanFlow, line.SolveAtInletPressure(KPa(25)).MeanFlow.LitersPerHour, 0, 0.005);
    }

    [Property(MaxTest = 300)]
    public void An_endless_coil_and_an_unreached_one_give_the_plain_answer(Draw draw)
    {
        Tubing straight = AnyEnergyBalance(draw);
        Length length = M(draw.Log(0.05, 3));
        Pressure pressure = KPa(draw.Log(0.1, 300));
        Winding winding = draw.OneOf(Winding.Coil(M(1e6)), Winding.Coil(Mm(20), straightLength: length));

        Near(
            straight.FlowAt(pressure, length).Value,
            straight.WithWinding(winding).FlowAt(pressure, length).Value,
            1e-9
        );
    }

    [Property(MaxTest = 300)]
    public void A_coiled_tubes_flow_pressure_and_length_invert_one_another(Draw draw)
    {
        Tubing tubing = AnyEnergyBalance(draw)
            .WithWinding(Winding.Coil(Mm(draw.Log(10, 300)), M(draw.Uniform(0, 0.5))));
        Length length = M(draw.Log(0.05, 3));
        Pressure pressure = KPa(draw.Log(0.1, 300));

        VolumeFlow flow = tubing.FlowAt(pressure, length);

        Near(pressure.Pascals, tubing.PressureFor(flow, length).Pascals, 1e-8);
        Near(length.Meters, tubing.LengthFor(flow, pressure).Meters, 1e-6);
    }

    [Fact]
    public void A_line_sized_for_its_coils_gives_its_flow_and_says_how_they_lie()
    {
        LateralDesign design = Papers.GardenPipe.SizeMicrotubes(Wound, Lh(1.2)).AtInletPressure(KPa(25));
        LateralCutPlan plan = design.CutToLengths(5, Mm(5));

        Assert.All(design.Lateral.SolveAtInletPressure(KPa(25)).Outlets, outlet =>
            Near(1.2, outlet.Flow.LitersPerHour, 1e-8)
        );
        Balances.Check(plan.Solution);
        string[] texts = [plan.ToString(), plan.ToCsv().ToText(), FieldReport.Of(plan, Percent(10)).ToHtml()];
        Assert.All(texts, text => Assert.Contains("wound round the lateral", text));
        Assert.Contains("straight, not coiled", Papers.GardenLine.CutToStep(Mm(10)).ToString());
    }

    [Fact]
    public void A_trial_with_a_biased_bore_is_the_line_with_that_bore()
    {
        Winding coil = Winding.Coil(Mm(30), M(0.1));
        Lateral Line(double bore) =>
            Papers.GardenPipe.WithEmitters(new Tubing(Mm(bore), Papers.Tube.Model).WithWinding(coil).Cut(M(0.5)));

        ToleranceResult trials = ToleranceAnalysis.Of(Line(0.8), KPa(25)).WithCoilBias(Percent(0), Percent(5)).Run(8);

        Near(Line(0.84).SolveAtInletPressure(KPa(25)).InletFlow.Value, trials.InletFlow.Median.Value, 1e-8);
    }

    [Fact]
    public void A_sheet_of_coiled_readings_gives_the_true_bore()
    {
        Tubing coiled = Papers.Tube.WithWinding(Winding.Coil(Mm(40)));
        IEnumerable<string> rows =
            from length in (double[])[0.3, 0.6, 1.2]
            from pressure in (double[])[10, 20, 30, 40]
            select FormattableString.Invariant(
                $"{length},{pressure},{coiled.FlowAt(KPa(pressure), M(length)).LitersPerHour},20,40"
            );
        string header = "Length (m),Pressure (kPa),Flow (L/h),Temperature (C),Coil diameter (mm)";

        var bench = new BenchTest(CsvFile.FromText(string.Join('\n', rows.Prepend(header))).ReadTubeReadings());

        Near(0.8, bench.FitBore().InnerDiameter.Millimeters, 1e-6);
    }

    [Fact]
    public void What_cannot_be_coiled_is_refused_and_a_tight_coil_warns()
    {
        Refused("winding", "no friction term", () =>
            new Tubing(Mm(1), MicrotubeModel.Katsurayama()).WithWinding(Winding.RoundLateral())
        );
        Refused("winding", "wider than the tube's bore", () => Papers.Tube.WithWinding(Winding.Coil(Mm(0.5))));
        Refused("lateralDiameter", "wound round", () => Wound.FlowAt(KPa(20), M(1)));

        Lateral tight = Papers.GardenPipe.WithEmitters(Papers.Tube.WithWinding(Winding.Coil(Mm(5))).Cut(M(0.5)));
        Assert.Contains(
            "White (1929)",
            Warned(tight.SolveAtInletPressure(KPa(25)), WarningKind.OutsideModelRange).Message
        );
    }

    private static Tubing AnyEnergyBalance(Draw draw) =>
        new(
            Mm(draw.Log(0.5, 2.5)),
            draw.OneOf(MicrotubeModel.EnergyBalance(draw.Uniform(0, 20)), MicrotubeModel.SouzaBotrel(-0.5, 14))
        );
}
