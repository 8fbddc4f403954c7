using FsCheck.Xunit;
using Microtube.Hydraulics.Calibration;
using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Results;

namespace Microtube.Hydraulics.Tests.Calibration;

public class FitTests
{
    public static TheoryData<string> Fits => [.. SyntheticFits.Names];

    internal static BenchTest Bench { get; } =
        new(
            Hydraulics
                .Csv.CsvFile.Load(Path.Combine(AppContext.BaseDirectory, "reference", "synthetic-bench.csv"))
                .ReadTubeReadings()
        );

    [Property(MaxTest = 20)]
    public void Each_fit_recovers_known_coefficients(Draw draw) => Assert.All(SyntheticFits.Names, name =>
        {
            (FitResult fit, double[] truth) = SyntheticFits.Run(name, draw, noise: 0);
            Assert.All(truth.Zip(fit.Coefficients), pair => Near(pair.First, pair.Second.Value, 1e-6, 1e-7));
            Assert.All(fit.Residuals, residual => Near(0, residual, 0, 1e-8));
        });

    [Theory]
    [MemberData(nameof(Fits))]
    public void Intervals_of_95_percent_cover_the_truth_about_that_often(string name)
    {
        // Of 400 intervals, 380 ± 4.4 should cover; the band is three and a half deviations wide either way.
        var runs = Enumerable
            .Range(0, 400)
            .Select(seed => SyntheticFits.Run(name, new Draw(seed), noise: 0.01))
            .ToArray();
        for (int j = 0; j < runs[0].Truth.Length; j++)
        {
            Assert.InRange(
                runs.Count(run =>
                    run.Fit.Coefficients[j].Interval() is (double lower, double upper)
                    && lower <= run.Truth[j]
                    && run.Truth[j] <= upper
                ),
                365,
                395
            );
        }
    }

    [Fact]
    public void The_synthetic_bench_gives_its_bore_and_the_model_knows_its_range()
    {
        BoreFit fit = Bench.FitBore();
        Near(0.79, fit.InnerDiameter.Millimeters, 0, 0.003);
        Near(6, fit.EntranceLoss, 0, 2 * fit["entranceLoss"].StandardError.Value);
        Assert.Empty(fit.Warnings);

        var sizing = PipeLayout.Of(Mm(16), 20, M(0.5)).SizeMicrotubes(fit.Tubing, Lh(1)).WithFluid(WaterAt(24));
        Assert.Empty(sizing.AtEndPressure(KPa(20)).Warnings);
        Assert.Contains("pressure 4.9–44.1 kPa", Assert.Single(sizing.AtEndPressure(KPa(60)).Warnings).Message);
    }

    [Fact]
    public void One_timed_catch_gives_the_bore()
    {
        // 0.5 m/s through 1 m of 0.8 mm with k = 5, for ten minutes, at 20 °C.
        double pressure = (32 * 1.00542e-3 * 0.5 / 0.64e-6) + (6 * 998.232 * 0.125);
        double grams = 998.232e3 * 0.5 * Math.PI * 0.16e-6 * 600;
        VolumeFlow flow = TimedCatch.FlowOf(Mass.FromGrams(grams), Duration.FromMinutes(10), WaterAt(20));
        var test = new BenchTest([new(M(1), Pressure.FromPascals(pressure), flow, WaterAt(20))]);

        BoreFit fit = test.FitBore(entranceLoss: 5);
        Near(0.8, fit.InnerDiameter.Millimeters, 1e-5);
        Assert.Null(fit["innerDiameter"].StandardError);
        Assert.Contains("cannot fix 2 coefficients", Assert.Throws<HydraulicsException>(() => test.FitBore()).Message);

        (double euler, double reynolds, double bores) = test.WithInnerDiameter(Mm(0.8)).DimensionlessGroups()[0];
        Near(pressure / (998.232 * 0.25), euler, 1e-5);
        Near(998.232 * 0.5 * 0.8e-3 / 1.00542e-3, reynolds, 1e-5);
        Near(1250, bores, 1e-12);
    }

    [Fact]
    public void A_coefficient_that_the_data_cannot_fix_is_named_and_can_be_held()
    {
        BenchTest oneBore = Bench.WithInnerDiameter(Mm(0.79));
        Assert.Contains(
            "cannot fix diameterExponent: that takes readings of at least two bores",
            Assert.Throws<HydraulicsException>(() => oneBore.FitVermeirenJobling()).Message
        );
        Assert.True(oneBore.FitVermeirenJobling(diameterExponent: 4)["diameterExponent"].IsHeld);
        Assert.Contains(
            "lengthExponent",
            Assert.Throws<HydraulicsException>(() => new BenchTest(oneBore.Readings.Take(5)).FitKatsurayama()).Message
        );
        Assert.Contains(
            "ratioExponent",
            Assert.Throws<HydraulicsException>(() => oneBore.FitGirgis(diameterExponent: 2.5)).Message
        );
        Assert.Contains("no bore", Assert.Throws<HydraulicsException>(() => Bench.FitKatsurayama()).Message);
        Assert.Contains(
            "entranceLoss",
            Assert
                .Throws<HydraulicsException>(() => new BenchTest(Enumerable.Repeat(Bench.Readings[0], 5)).FitBore())
                .Message
        );
        Assert.Contains(
            "turbulent",
            Assert
                .Throws<HydraulicsException>(() =>
                    new PipeTest(Mm(14), M(10), [new(Lh(10), KPa(0.03), WaterAt(20))]).FitRoughness()
                )
                .Message
        );
    }

    [Fact]
    public void An_estimate_past_its_physical_limit_is_held_there_with_a_warning()
    {
        FitResult<Emitter> fit = new EmitterTest([
            (KPa(100), Lh(2.02)),
            (KPa(200), Lh(2)),
            (KPa(300), Lh(1.98)),
        ]).FitPowerLaw();
        Assert.Equal(0, fit["exponent"].Value);
        Near(Math.Cbrt(2.02 * 2 * 1.98), fit.Model.FlowAt(KPa(150)).LitersPerHour, 1e-9);
        Assert.Equal(WarningKind.DoubtfulFit, Assert.Single(fit.Warnings).Kind);
    }

    [Fact]
    public void A_misread_row_is_pointed_out()
    {
        BoreFit fit = new BenchTest(
            Bench.Readings.Select((r, i) => new TubeReading(r.Length, r.Pressure, r.Flow * (i == 11 ? 10 : 1), r.Fluid))
        ).FitBore();
        Assert.Contains("Reading 12", Assert.Single(fit.Warnings).Message);
    }

    [Fact]
    public void The_AZUD_figure_of_Flores_et_al()
    {
        Fluid water = Fluid.Of(
            Density.FromKilogramsPerCubicMeter(1000),
            DynamicViscosity.FromPascalSeconds(1000 * 2.15 * 0.01348 / 28757)
        );
        VolumeFlow flow = VolumeFlow.FromCubicMetersPerSecond(2.15 * Math.PI * 0.01348 * 0.01348 / 4);
        DriplinePoint point = new DriplineTest(
            Mm(13.48),
            M(10),
            20,
            [new(flow, water.PressureOf(M(8.9838)), water)]
        ).Points[0];

        Near(3.98, water.HeadOf(point.PipeLoss).Meters, 0.01);
        Near(0.2498, water.HeadOf(point.EmitterLoss).Meters, 0.01);
        Near(0.2498 / 0.2365, point.LossCoefficient, 0.01);
        Near(
            8.9838 * 0.01348 * 2 * G / (10 * 2.15 * 2.15),
            new PipeTest(Mm(13.48), M(10), [new(flow, water.PressureOf(M(8.9838)), water)]).Points[0].FrictionFactor,
            1e-12
        );
    }
}
