using FsCheck.Xunit;
using Microtube.Hydraulics.Csv;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Subunits;

namespace Microtube.Hydraulics.Tests.Subunits;

public class SmallestFooterSearchTests
{
    private static readonly Length[] Bores = [Mm(25), Mm(6), Mm(16), Mm(8), Mm(12), Mm(10)];
    private static readonly Speed Customary = Speed.FromMetersPerSecond(0.3);
    private static readonly OperatingCondition Mains = OperatingCondition.At(KPa(150));

    [Property(MaxTest = 30)]
    public void It_is_the_first_bore_whose_flush_is_fast_enough(Draw draw)
    {
        (bool isFed, double loss, int copies) = (draw.Chance(0.3), draw.Log(1, 20), draw.Whole(1, 2));
        Speed wanted = Speed.FromMetersPerSecond(draw.Uniform(0.05, 0.9));
        Supply pump = Supply.Pump(PumpCurve.Of([(Lh(draw.Log(1000, 5000)), M(15))]));
        Subunit With(Length bore) => Joined.Uneven.WithEndsJoined(bore, M(0.5), isFed);
        bool Scours(Length bore) =>
            With(bore).WithFluid(WaterAt(8)).Flush(loss).AtSupply(pump, copies).EndVelocity >= wanted;
        FooterChoice Find() =>
            Joined
                .Either(isFed)
                .FindSmallestFooter(Bores, wanted, OperatingCondition.On(pump).WithFluid(WaterAt(8)), loss, copies);

        Length[] scouring = [.. Bores.Where(Scours).Order()];

        if (scouring.Length == 0)
        {
            Assert.StartsWith("None of the bores", Assert.Throws<DesignException>(Find).Message);
            return;
        }

        FooterChoice choice = Find();
        Assert.Equal(With(scouring[0]), choice.Subunit);
        Assert.Equal(scouring[0].Meters, choice.InnerDiameter.Meters);
        Assert.True(choice.Flush.EndVelocity >= wanted);
    }

    [Fact]
    public void A_block_with_no_footer_gets_them_and_one_with_a_capped_side_keeps_it()
    {
        FooterChoice whole = Joined.Uneven.FindSmallestFooter(Bores, Customary, Mains);
        FooterChoice half = Joined.Unfed.WithFooter(null).FindSmallestFooter(Bores, Customary, Mains);

        Assert.Equal(Joined.Uneven.WithEndsJoined(whole.InnerDiameter), whole.Subunit);
        Assert.Null(half.Subunit.Footer);
        Assert.Equal([3, 5], half.Flush.Ends.Select(end => end.LateralNumber));
        Assert.Contains(",Footer bore (mm),", half.ToCsv().ToText());
    }

    /// <summary>An open valve relieves the footer, which has nearly all of the 150 kPa once that is shut.</summary>
    [Fact]
    public void A_footer_that_breaks_its_rating_when_the_valve_shuts_is_not_offered()
    {
        Footer weak = Footer.Of(PipeLayout.Of(Mm(16), 3, M(1)).WithPressureRating(KPa(100)));
        Subunit block = Subunit.Of(PipeLayout.Of(Mm(25), 3, M(1)), Joined.Row(20)).WithFooter(weak);

        var refusal = Assert.Throws<DesignException>(() => block.FindSmallestFooter([Mm(16)], Customary, Mains));

        Assert.Empty(block.Flush().AtInletPressure(KPa(150)).Warnings);
        Assert.Matches("the footer, over its rating of 100", refusal.Message);
    }

    [Fact]
    public void Bad_input_is_refused_and_a_search_can_be_cancelled()
    {
        Subunit block = Joined.Unfed;

        Refused("innerDiameters", "", () => block.FindSmallestFooter([], Customary, Mains));
        Refused("endVelocity", "", () => block.FindSmallestFooter(Bores, Speed.Zero, Mains));
        Refused("exitLoss", "", () => block.FindSmallestFooter(Bores, Customary, Mains, exitLoss: 0));
        Refused("condition", "footer", () =>
            block.FindSmallestFooter(Bores, Customary, Mains.WithHeating(Papers.Sun(40)))
        );
        Assert.Throws<OperationCanceledException>(() =>
            block.FindSmallestFooter(Bores, Customary, Mains, cancellationToken: new(canceled: true))
        );
    }
}
