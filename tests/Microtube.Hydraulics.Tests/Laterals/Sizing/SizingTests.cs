using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Results;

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
        Assert.Contains(
            FormattableString.Invariant($"{error.RequiredInletPressure.Value.Kilopascals:F2} kPa would do"),
            error.Message
        );
        Assert.InRange(sizing.AtInletPressure(error.RequiredInletPressure.Value).TubeLengths[^1].Centimeters, 1, 1.05);
    }

    [Fact]
    public void Lengths_and_cuts_that_suggest_a_slip_are_warned_of()
    {
        PipeLayout pipe = PipeLayout.Of(Mm(16), 20, M(0.3));
        static void Doubts(string text, HydraulicResult result)
        {
            HydraulicWarning doubt = Assert.Single(result.Warnings, warning =>
                warning.Kind == WarningKind.DoubtfulDesign
            );
            Assert.Contains(text, doubt.Message);
        }

        Doubts("longer than 10 m", pipe.SizeMicrotubes(new(Mm(8), Papers.Tube.Model), Lh(1)).AtInletPressure(KPa(15)));
        Doubts("shorter than 5 cm", pipe.SizeMicrotubes(Papers.Tube, Lh(3.2)).AtInletPressure(KPa(14.7)));
        Doubts(
            "20 of 20 tubes are more than 10 % off",
            pipe.SizeMicrotubes(Papers.Tube, Lh(1)).AtInletPressure(KPa(15)).CutToFewestLengths(Percent(5), step: M(1))
        );
        Assert.Empty(pipe.SizeMicrotubes(Papers.Tube, Lh(1)).AtShortestTube(M(0.05)).Warnings);
    }

    [Fact]
    public void Tubes_sized_for_a_supply_give_their_flow_on_it()
    {
        var sizing = PipeLayout.Of(Mm(12), 20, M(0.3)).SizeMicrotubes(Papers.Tube, Lh(1));
        Supply bucket = Supply.Tank(M(1.5)).ThenPipe(Mm(8), M(3), lossCoefficient: 5);
        Lateral sized = sizing.AtSupply(bucket, copies: 4).Lateral;
        Near(1, sized.SolveOn(bucket, copies: 4).MeanFlow.LitersPerHour, 1e-9);

        var error = Assert.Throws<DesignException>(() => sizing.AtSupply(bucket, copies: 400));
        Assert.Contains("no pressure left", error.Message);
    }

    [Fact]
    public void Laminar_flow_can_be_required()
    {
        var sizing = PipeLayout.Of(Mm(16), 3, M(1)).SizeMicrotubes(Papers.Tube, [Lh(1), Lh(6), Lh(1)]);
        Assert.Equal([2], Assert.Single(sizing.AtShortestTube(M(0.3)).Warnings).OutletNumbers);

        // Re 2000 in 0.8 mm at 20 °C is 4.5564 L/h.
        DesignException error = Assert.Throws<DesignException>(() =>
            sizing.WithLaminarFlowRequired().AtShortestTube(M(0.3))
        );
        Assert.Equal(2, error.OutletNumber);
        Assert.Contains("4.556 L/h", error.Message);
    }
}
