using Microtube.Hydraulics.Laterals;

namespace Microtube.Hydraulics.Tests.Laterals;

public class SizingTests
{
    [Fact]
    public void A_tube_of_no_length_names_its_outlet_and_a_pressure_that_does()
    {
        var sizing = PipeLayout.Of(Mm(100), 100, M(1)).WithSlope(Percent(2)).SizeMicrotubes(Papers.Tube, Lh(1));
        DesignException error = Assert.Throws<DesignException>(() => sizing.AtInletPressure(KPa(10)));

        // The tube's ends alone take 9 ρv²/2 = 1.372 kPa, and each outlet is 0.1958 kPa higher than the last.
        Assert.Equal(45, error.OutletNumber);
        Assert.Contains("outlet 45", error.Message);
        Assert.Contains(FormattableString.Invariant($"{error.RequiredInletPressure.Value.Kilopascals:F2} kPa would do"), error.Message);
        Assert.InRange(sizing.AtInletPressure(error.RequiredInletPressure.Value).TubeLengths[^1].Centimeters, 1, 1.05);
    }

    [Fact]
    public void Laminar_flow_can_be_required()
    {
        var sizing = PipeLayout.Of(Mm(16), 3, M(1)).SizeMicrotubes(Papers.Tube, [Lh(1), Lh(6), Lh(1)]);
        Assert.Equal([2], Assert.Single(sizing.AtShortestTube(M(0.3)).Warnings).OutletNumbers);

        // Re 2000 in 0.8 mm at 20 °C is 4.5564 L/h.
        DesignException error = Assert.Throws<DesignException>(() => sizing.WithLaminarFlowRequired().AtShortestTube(M(0.3)));
        Assert.Equal(2, error.OutletNumber);
        Assert.Contains("4.556 L/h", error.Message);
    }
}
