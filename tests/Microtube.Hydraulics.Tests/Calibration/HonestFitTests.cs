using Microtube.Hydraulics.Calibration;
using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Results;

namespace Microtube.Hydraulics.Tests.Calibration;

/// <summary>A fit must not be surer of itself than its readings allow.</summary>
public class HonestFitTests
{
    private static readonly double[] Kilopascals = [5, 10, 20, 40];

    [Fact]
    public void Centimetres_that_are_read_as_metres_are_doubted()
    {
        TubeReading Slipped(double centimeters, double kilopascals) =>
            new(
                M(centimeters),
                KPa(kilopascals),
                Papers.Tube.FlowAt(KPa(kilopascals), M(centimeters / 100)),
                WaterAt(20)
            );

        BoreFit fit = new BenchTest([Slipped(50, 10), Slipped(50, 30), Slipped(100, 10), Slipped(150, 30)]).FitBore();

        Assert.Contains("Check the unit of length", Warned(fit, WarningKind.DoubtfulFit).Message);
    }

    private const int Runs = 400;

    private static readonly double[] Lengths = [0.5, 1, 1.5];

    [Theory]
    [InlineData(0.5, "high")]
    [InlineData(-0.4, "low")]
    public void A_gauge_that_is_off_is_noticed_and_can_be_fitted(double offset, string direction)
    {
        BenchTest bench = Bench(new Draw(1), boreCv: 0, noise: 0, offset);

        Assert.Matches($"gauge's zero.* {direction}", Warned(bench.FitBore(), WarningKind.GaugeOffset).Message);
        Warned(bench.WithInnerDiameter(Mm(1)).FitEnergyBalance(), WarningKind.GaugeOffset);

        BoreFit fit = bench.FitBoreAndGaugeOffset();
        Near(1, fit.InnerDiameter.Millimeters, 1e-5);
        Near(12, fit.EntranceLoss, 1e-4);
        Near(offset, fit.GaugeOffset.Kilopascals, 1e-4);
        Assert.Empty(fit.Warnings);
        Near(1, bench.WithGaugeOffset(KPa(offset)).FitBore().InnerDiameter.Millimeters, 1e-5);
    }

    [Theory]
    [InlineData(0, 0, 5)]
    [InlineData(0.5, 60, 100)]
    public void Under_noise_the_gauge_is_mostly_doubted_only_when_it_is_off(double offset, int least, int most)
    {
        int doubted = Enumerable
            .Range(0, 100)
            .Count(seed =>
                Warns(Bench(new Draw(seed), boreCv: 0.01, noise: 0.005, offset).FitBore(), WarningKind.GaugeOffset)
            );

        Assert.InRange(doubted, least, most);
    }

    [Theory]
    [InlineData(0.01, 0.01, 1)]
    [InlineData(0.01, 0.002, 1)]
    [InlineData(0.003, 0.01, 1)]
    [InlineData(0.01, 0.01, 3)]
    public void Intervals_cover_the_coils_bore_though_tubes_differ(double boreCv, double noise, int tubesOfEachLength)
    {
        BoreFit[] fits =
        [
            .. Enumerable
                .Range(0, Runs)
                .Select(seed => Bench(new Draw(seed), boreCv, noise, offset: 0, tubesOfEachLength).FitBore()),
        ];
        double Coverage(string name, double truth) =>
            fits.Count(fit =>
                fit[name].IsHeld || (fit[name].Interval()?.Lower <= truth && truth <= fit[name].Interval()?.Upper)
            ) / (double)Runs;

        Assert.InRange(Coverage("innerDiameter", 1), 0.9, 0.99);
        Assert.InRange(Coverage("entranceLoss", 12), 0.9, 1);
        Assert.InRange(fits.Count(fit => fit.Warnings.Any(warning => warning.Message.Contains("form"))), 0, Runs / 50);
    }

    [Fact]
    public void One_tube_cannot_speak_for_its_coil()
    {
        var oneTube = new BenchTest(Bench(new Draw(1), boreCv: 0, noise: 0.005, offset: 0).Readings.Take(4));

        Assert.Contains("of 1 tube,", Warned(oneTube.FitBore(), WarningKind.DoubtfulFit).Message);
    }

    [Theory]
    [InlineData(new double[] { 20, 40, 60, 100, 200, 300 }, new[] { 1.2, 1.7, 2, 2, 2, 2 })]
    [InlineData(new double[] { 20, 100, 300 }, new[] { 1.2, 2, 2 })]
    [InlineData(new double[] { 50, 75, 100, 150, 200, 250, 300, 350 }, new[] { 3.3, 3.8, 4, 4, 4, 4, 4, 4 })]
    [InlineData(new double[] { 30, 30, 60, 60, 200, 200 }, new[] { 1.5, 1.52, 2, 2.01, 2, 1.99 })]
    public void A_power_law_through_a_compensating_table_says_that_its_form_is_wrong(double[] pressures, double[] flows)
    {
        var test = new EmitterTest(pressures.Zip(flows, (pressure, flow) => (KPa(pressure), Lh(flow))));

        Assert.Contains("form does not suit", Warned(test.FitPowerLaw(), WarningKind.DoubtfulFit).Message);
    }

    [Fact]
    public void One_friction_factor_for_a_smooth_pipe_says_that_its_form_is_wrong()
    {
        // By Blasius, loss goes as the flow to the power 1.75.
        IEnumerable<PipeReading> readings = Enumerable
            .Range(1, 8)
            .Select(i => new PipeReading(Lh(200 * i), KPa(1.6 * Math.Pow(i, 1.75)), WaterAt(20)));

        Assert.Contains(
            "form does not suit",
            Warned(new PipeTest(Mm(14), M(10), readings).FitFrictionFactor(), WarningKind.DoubtfulFit).Message
        );
    }

    [Fact]
    public void A_model_fitted_to_too_small_a_bore_beats_Poiseuille_and_says_so() =>
        Warned(FitTests.Bench.WithInnerDiameter(Mm(0.7)).FitKatsurayama(), WarningKind.AbovePoiseuilleFlow);

    [Fact]
    public void A_table_may_start_with_no_flow_at_no_pressure()
    {
        FitResult<Emitter> fit = new EmitterTest(Sheet("zero-row.csv").ReadEmitterReadings()).FitPowerLaw();

        Near(0.2, fit["coefficient"].Value, 1e-9);
        Near(0.5, fit["exponent"].Value, 1e-9);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(95)]
    [InlineData(99.95)]
    [InlineData(99.99999)]
    public void An_interval_of_one_degree_of_freedom_is_that_of_Cauchy(double confidence)
    {
        Estimate exponent = new EmitterTest([
            (KPa(50), Lh(1.42)),
            (KPa(100), Lh(2)),
            (KPa(200), Lh(2.85)),
        ]).FitPowerLaw()["exponent"];
        double halfWidth = exponent.Interval(Percent(confidence)).Value.Upper - exponent.Value;

        Near(Math.Tan(Math.PI * confidence / 200), halfWidth / exponent.StandardError.Value, 1e-7);
    }

    /// <summary>AguaClara's course data: 2 m of tube of nominal 1/8 in bore, at 22 °C.</summary>
    [Fact]
    public void The_first_ten_measured_flows_of_a_tube_predict_the_other_ten()
    {
        double[] centimeters =
        [
            6.3,
            7.3,
            8.3,
            9.3,
            10.3,
            11.3,
            12.3,
            13.3,
            14.3,
            15.3,
            16.2,
            17.2,
            18.2,
            19.2,
            20.2,
            21.2,
            22.1,
            23.1,
            24.1,
            25.1,
        ];
        double[] millilitersPerMinute =
        [
            41.833,
            48.667,
            51.5,
            60.833,
            67,
            73.333,
            77,
            82.667,
            86.5,
            94.833,
            102,
            106.833,
            112.833,
            115.667,
            122.667,
            128.167,
            133.833,
            135.5,
            144,
            148,
        ];
        TubeReading Reading(double head, double flow) =>
            new(M(2), WaterAt(22).PressureOf(M(head / 100)), VolumeFlow.FromMillilitersPerMinute(flow), WaterAt(22));
        TubeReading[] readings = [.. centimeters.Zip(millilitersPerMinute, Reading)];

        Tubing tubing = new BenchTest(readings[..10]).FitBore().Tubing;

        Assert.All(readings[10..], reading =>
            Near(reading.Flow.LitersPerHour, tubing.FlowAt(reading.Pressure, M(2), WaterAt(22)).LitersPerHour, 0.035)
        );
    }

    /// <summary>Synthetic readings of 1 mm tube with k = 12, from the laminar quadratic written out.</summary>
    private static BenchTest Bench(Draw draw, double boreCv, double noise, double offset, int tubesOfEachLength = 1)
    {
        List<TubeReading> readings = [];
        foreach (double length in Lengths.SelectMany(length => Enumerable.Repeat(length, tubesOfEachLength)))
        {
            double bore = 1e-3 * (1 + (boreCv * draw.Normal()));
            string name = $"no. {readings.Count}";
            foreach (double pressure in Kilopascals)
            {
                double viscous = 32 * 1.00542e-3 * length / (bore * bore);
                double inertial = 13 * 998.232 / 2;
                double velocity =
                    (Math.Sqrt((viscous * viscous) + (4e3 * inertial * pressure)) - viscous) / (2 * inertial);
                double flow = velocity * Math.PI * bore * bore / 4 * Math.Exp(noise * draw.Normal());

                var reading = new TubeReading(
                    M(length),
                    KPa(pressure + offset),
                    VolumeFlow.FromCubicMetersPerSecond(flow),
                    WaterAt(20)
                );
                readings.Add(tubesOfEachLength > 1 ? reading.WithTubeName(name) : reading);
            }
        }

        return new(readings);
    }
}
