using FsCheck.Xunit;
using Microtube.Hydraulics.Uniformity;

namespace Microtube.Hydraulics.Tests.Uniformity;

public class UniformityIndicesTests
{
    [Fact]
    public void A_worked_example()
    {
        // Mean 5, absolute deviations 12, squared deviations 40; 6/4 rounds up to the lowest two.
        var indices = UniformityIndices.Of(new double[] { 5, 1, 9, 3, 7, 5 }.Select(Lh));
        Near(8.0 / 9, indices.FlowVariation.DecimalFractions, 1e-12);
        Near(0.6, indices.Christiansen.DecimalFractions, 1e-12);
        Near(Math.Sqrt(8) / 5, indices.CoefficientOfVariation.DecimalFractions, 1e-12);
        Near(1 - (Math.Sqrt(8) / 5), indices.Statistical.DecimalFractions, 1e-12);
        Near(0.4, indices.LowQuarter.DecimalFractions, 1e-12);
        Near((1 - (1.27 * 0.05)) * 0.2, indices.EmissionUniformity(Percent(10), 4).DecimalFractions, 1e-12);
    }

    [Property(MaxTest = 500)]
    public void The_low_quarter_is_that_of_the_sorted_flows(Draw draw)
    {
        double[] flows =
        [
            1,
            .. Enumerable
                .Range(0, draw.Whole(0, 60))
                .Select(_ => draw.OneOf(0, 1, 2, draw.Uniform(0, 3), draw.Uniform(0, 3))),
        ];
        int lowest = Math.Max(1, (int)Math.Round(flows.Length / 4.0, MidpointRounding.AwayFromZero));
        Near(
            flows.Order().Take(lowest).Average() / flows.Average(),
            UniformityIndices.Of(flows.Select(Lh)).LowQuarter.DecimalFractions,
            0,
            1e-13
        );
    }

    [Fact]
    public void No_water_is_not_called_uniform()
    {
        var indices = UniformityIndices.Of([Lh(0), Lh(0)]);
        Assert.Equal(
            [100, 0, 0, 0],
            [
                indices.FlowVariation.Percent,
                indices.Christiansen.Percent,
                indices.Statistical.Percent,
                indices.LowQuarter.Percent,
            ]
        );
        Refused("flows", "empty", () => UniformityIndices.Of([]));
        Refused("flows", "-1 L/h", () => UniformityIndices.Of([Lh(-1)]));
    }
}
