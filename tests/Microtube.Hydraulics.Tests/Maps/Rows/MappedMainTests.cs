using Microtube.Hydraulics.Farms;
using Microtube.Hydraulics.Maps;
using Microtube.Hydraulics.Results;
using Microtube.Hydraulics.Subunits;
using static Microtube.Hydraulics.Tests.Maps.Fields;

namespace Microtube.Hydraulics.Tests.Maps;

public class MappedMainTests
{
    /// <summary>
    /// Two fields, each in its own plane. The main runs 1 m from the inlet of one, and 6 m from the other.
    /// </summary>
    internal static Farm TwoFields(Fields at, Ground ground, string name = "west")
    {
        Subunit Block(double west, double south)
        {
            var outline = Outline.FromCorners(at.Line((west, south), (west + 28, south), (west + 28, 40), (west, 40)));
            return at.RowsIn(outline, Pattern, (west + 10, south), (west + 10, 40))
                .Lay(ground, Pipes.WithEmitters(Papers.Dripper));
        }

        return MappedMain
            .Along(at.Line((-5, 9), (-5, -1), (65, -1)), Mm(55))
            .Lay(ground, Branch.To(Block(30, 5)).WithName("east"), Branch.To(Block(0, 0)).WithName(name));
    }

    [Fact]
    public void Branches_follow_the_main_which_bends_to_a_near_inlet_and_sends_a_spur_to_a_far_one()
    {
        Farm farm = TwoFields(Taped, Taped.Plane(0, 0));

        Farm spur = Assert.IsType<Farm>(farm.Branches[1].Network);
        Assert.Equal(["west", "east"], [farm.Branches[0].Name, spur.Branches[0].Name]);
        Near(10 + double.Hypot(15, 1), farm.Mainline.Positions[0].Meters, 1e-9);
        Near(10 + double.Hypot(15, 1) + double.Hypot(30, 1), farm.Mainline.Length.Meters, 1e-9);
        Near(6, spur.Mainline.Length.Meters, 1e-9);
    }

    [Fact]
    public void Every_outlet_of_a_farm_is_as_high_as_the_ground_at_its_position() =>
        LayingTests.AssertOnGround(TwoFields(Mapped, Mapped.Rolling), Mapped.Rolling, meters: 0.002);

    [Fact]
    public void A_shift_opens_a_block_at_the_end_of_a_spur()
    {
        Farm farm = TwoFields(Taped, Taped.Rolling).During(Shift.Of("morning", Duration.FromHours(1), "east"));

        Assert.All(farm.OutletPositions(), place => Assert.InRange(place.East.Value.Meters, 30, 58));
    }

    [Fact]
    public void A_block_may_be_fed_at_the_source_itself()
    {
        Subunit block = Taped.Rows.Lay(Taped.Rolling, Pipes.WithEmitters(Papers.Dripper));

        Farm farm = MappedMain.Along(Taped.Line((20, 0), (60, -5)), Mm(55)).Lay(Taped.Rolling, Branch.To(block));

        Near(
            block.SolveAtInletPressure(KPa(90)).InletFlow.LitersPerHour,
            farm.SolveAtInletPressure(KPa(90)).InletFlow.LitersPerHour,
            1e-8
        );
    }

    [Theory]
    [InlineData(15, 0, false)]
    [InlineData(30, 0, true)]
    [InlineData(30, 2, true)]
    public void Blocks_that_water_the_same_ground_are_doubted(double longest, double shift, bool isDoubted)
    {
        Branch From(double east, double south) =>
            Branch.To(
                Taped
                    .RowsIn(Taped.Rectangle, Pattern.WithLongestRow(M(longest)), (east, south), (east, 40))
                    .Lay(Taped.Rolling, Pipes)
            );

        Farm farm = MappedMain
            .Along(Taped.Line((0, 0), (60, 0)), Mm(55))
            .Lay(Taped.Rolling, From(15, 0), From(45, shift));

        Assert.Equal(isDoubted, farm.Mainline.Route.Warnings.Any(doubt => doubt.Kind == WarningKind.DoubtfulMap));
    }

    [Fact]
    public void A_block_that_is_on_no_map_is_refused() =>
        Refused("branches", "no route", () =>
            MappedMain
                .Along(Taped.Line((0, 0), (9, 0)), Mm(55))
                .Lay(Taped.Rolling, Branch.To(Papers.GardenLine.Lateral))
        );
}
