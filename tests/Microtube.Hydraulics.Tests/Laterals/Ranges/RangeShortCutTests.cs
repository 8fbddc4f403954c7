using FsCheck.Xunit;
using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Farms;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Subunits;

namespace Microtube.Hydraulics.Tests.Laterals;

/// <summary>Ranges in the sun and over hills, held to a plain scan of solves.</summary>
public class RangeShortCutTests
{
    private static readonly Subunit Block = Subunit.Of(
        PipeLayout.Of(Mm(35), 4, M(1.5)),
        PipeLayout.Of(Mm(13.6), 30, M(0.5)).WithEmitters(Emitter.PowerLaw(Lh(2), KPa(100), 0.5))
    );

    [Property(MaxTest = 40)]
    public void A_range_in_the_sun_holds_the_pressures_that_a_scan_finds_within_the_limit(Draw draw)
    {
        Emitter emitter = draw.OneOf(
            Papers.Tube.Cut(M(draw.Log(0.5, 2))),
            Emitter.Compensating(Lh(2), KPa(50)).WithOpeningPressure(KPa(20)),
            Emitter.PowerLaw(Lh(4), KPa(100), draw.Uniform(0.03, 0.5))
        );
        Lateral row = PipeLayout
            .Of(Mm(draw.Log(6, 13)), 30, M(0.5))
            .WithSlope(Percent(draw.Uniform(-2, 2)))
            .WithEmitters(emitter);
        Subunit block = Subunit
            .Of(PipeLayout.Of(Mm(draw.Log(12, 25)), 4, M(2)), row)
            .WithHeating(Papers.Sun(draw.Uniform(21, 45)));
        double limit = draw.Uniform(0.08, 0.3);
        double VariationAt(double kilopascals) =>
            block.SolveAtInletPressure(KPa(kilopascals)).Uniformity.FlowVariation.DecimalFractions;

        var range = block.FindOperatingRange(Ratio.FromDecimalFractions(limit), KPa(1), KPa(400));

        double[] scanned = [.. Enumerable.Range(0, 61).Select(step => Math.Pow(400, step / 60.0))];
        Assert.All(scanned.Where(pressure => range.Contains(KPa(pressure))), pressure =>
            Assert.InRange(VariationAt(pressure), 0, limit + 1e-6)
        );
        Assert.InRange(range.Optimum.Uniformity.FlowVariation.DecimalFractions, 0, scanned.Min(VariationAt) + 1e-4);
        Assert.True(!range.HasMinimum || VariationAt(range.Minimum.InletPressure.Kilopascals * 0.999) > limit);
    }

    [Fact]
    public void A_range_starts_where_the_water_first_passes_a_hill()
    {
        PipeLayout main = PipeLayout
            .Of(Mm(200), 1, M(300))
            .WithTerrain([(M(0), M(0)), (M(150), M(30)), (M(300), M(0))]);
        Farm farm = Farm.Of(main, [Branch.To(Block)]);
        const double VapourGauge = 2339 - 101_325;

        var range = farm.FindOperatingRange(Percent(10));
        var tooLow = farm.FindOperatingRange(Percent(10), highest: KPa(150));

        Near(farm.Fluid.PressureOf(M(30)).Pascals + VapourGauge, range.Minimum.InletPressure.Pascals, 1e-3);
        Assert.False(range.Contains(KPa(120)));
        Assert.False(tooLow.Exists);
        Assert.Contains("cannot pass a crest", tooLow.Verdict(Hydraulics.Results.DisplayUnits.Metric));
    }
}
