using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Epanet;
using Microtube.Hydraulics.Farms;
using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.MinorLosses;
using Microtube.Hydraulics.Results;
using Microtube.Hydraulics.Subunits;
using Microtube.Hydraulics.Uniformity;

namespace Microtube.Hydraulics.Tests.Emitters;

public class NearlyCompensatingTests
{
    private static readonly Emitter Dripper = Emitter.NearlyCompensating(Lh(2), KPa(150), 0.04, KPa(70), KPa(400));
    private static readonly Emitter FlatLaw = Emitter.PowerLaw(Lh(2), KPa(150), 0.03);
    private static readonly PipeLayout Pipe = PipeLayout
        .Of(Mm(14.2), 20, M(0.5))
        .WithInsertionLoss(MinorLoss.Constant(0.7));
    private static readonly UniformityLimit TenPercent = UniformityLimit.FlowVariation(Percent(10));

    [Fact]
    public void It_follows_its_power_law_in_its_range_and_a_square_root_below()
    {
        double atStart = 2 * Math.Pow(70.0 / 150, 0.04);

        Near(2, Dripper.FlowAt(KPa(150)).LitersPerHour, 1e-12);
        Near(2 * Math.Pow(2, 0.04), Dripper.FlowAt(KPa(300)).LitersPerHour, 1e-12);
        Near(atStart, Dripper.FlowAt(KPa(70)).LitersPerHour, 1e-12);
        Near(atStart / 2, Dripper.FlowAt(KPa(17.5)).LitersPerHour, 1e-12);
    }

    [Theory]
    [InlineData(0.001)]
    [InlineData(0.04)]
    [InlineData(0.5)]
    public void Its_inverse_gives_the_pressure_back(double exponent)
    {
        OutletLaw outlet = Emitter
            .NearlyCompensating(Lh(2), KPa(150), exponent, KPa(70))
            .Compile(Water.Default, double.NaN);
        double[] pressures = [1, 500, 2e4, 69_999, 7e4, 70_001, 1e5, 4e5, 1e7];
        double[] Each(double value) => [.. pressures.Select(_ => value)];
        double[] found = Each(1);

        outlet.Law.PressuresFor(
            [.. pressures.Select(outlet.Flow)],
            Each(outlet.PressureScale),
            Each(outlet.Shape),
            Each(outlet.FlowScale),
            found
        );

        Assert.All(pressures.Zip(found), pair => Near(pair.First, pair.Second, 1e-10));
    }

    [Fact]
    public void With_no_exponent_it_is_a_compensating_dripper()
    {
        static double Flow(Emitter emitter) =>
            Pipe.WithOutletCount(600).WithEmitters(emitter).SolveAtInletPressure(KPa(100)).InletFlow.LitersPerHour;

        Assert.Equal(
            Flow(Emitter.Compensating(Lh(2), KPa(70))),
            Flow(Emitter.NearlyCompensating(Lh(2), KPa(150), 0, KPa(70)))
        );
    }

    [Theory]
    [InlineData(60, "under the 70.0 kPa needed")]
    [InlineData(75, null)]
    [InlineData(390, null)]
    [InlineData(410, "over the 400.0 kPa")]
    public void It_warns_outside_its_range_alone_in_every_network(double kilopascals, string words)
    {
        Lateral row = Pipe.WithEmitters(Dripper);
        Subunit block = Subunit.Of(PipeLayout.Of(Mm(35), 3, M(1)), row).WithEndsJoined(Mm(20));
        Network[] networks = [row, block, Farm.Of(PipeLayout.Of(Mm(50), 1, M(9)), [Branch.To(block)])];

        Assert.All(networks.Select(network => network.SolveUnder(OperatingCondition.At(KPa(kilopascals)))), solution =>
        {
            Assert.Equal(words is null ? 0 : 1, solution.Warnings.Count);
            Assert.All(solution.Warnings, warning => Assert.Contains(words, warning.Message));
        });
    }

    [Fact]
    public void Its_export_is_named_as_approximated() =>
        Assert.Contains(
            "\"Nearly compensating, 2 L/h at 150 kPa, x = 0.04 from 70 kPa to 400 kPa\" is written as a fixed demand",
            Warned(
                Pipe.WithEmitters(Dripper).SolveAtInletPressure(KPa(100)).ToEpanet(),
                WarningKind.Approximated
            ).Message
        );

    [Fact]
    public void Numbers_that_contradict_one_another_are_refused()
    {
        Refused("pressure", "70", () => Emitter.NearlyCompensating(Lh(2), KPa(50), 0.04, KPa(70)));
        Refused("maximumPressure", "150", () => Emitter.NearlyCompensating(Lh(2), KPa(150), 0.04, KPa(70), KPa(100)));
        Refused("exponent", "0.5", () => Emitter.NearlyCompensating(Lh(2), KPa(150), 0.6, KPa(70)));
    }

    [Theory]
    [InlineData(0.03, 74, true)]
    [InlineData(0.03, 76, false)]
    [InlineData(0.2, 20, true)]
    [InlineData(0.46, 20, false)]
    public void A_flat_power_law_warns_under_half_its_rated_pressure(double exponent, double kilopascals, bool warns)
    {
        Lateral row = Pipe.WithEmitters(Emitter.PowerLaw(Lh(2), KPa(150), exponent));

        Assert.Equal(warns, Warns(row.SolveAtInletPressure(KPa(kilopascals)), WarningKind.NotCompensating));
    }

    [Fact]
    public void A_flat_power_law_with_a_range_of_its_own_is_judged_by_that()
    {
        Lateral row = Pipe.WithEmitters(FlatLaw.WithValidity([ValidRange.Pressure(KPa(40), KPa(400))]));

        Assert.Empty(row.SolveAtInletPressure(KPa(50)).Warnings);
        Assert.Equal(WarningKind.OutsideModelRange, Assert.Single(row.SolveAtInletPressure(KPa(30)).Warnings).Kind);
    }

    [Fact]
    public void The_longest_line_of_a_flat_power_law_ends_near_no_pressure_and_says_so()
    {
        Lateral row = Pipe.WithEmitters(FlatLaw);
        LateralSolution longest = row.FindLongest(TenPercent, KPa(150));

        // A tenth less flow is 0.9^(1/0.03) of the pressure, which is 4.5 kPa. One outlet moves it by under 1 kPa.
        Assert.InRange(longest.LeastPressure.Pressure.Kilopascals, 4.4, 5.5);
        Assert.Contains("under half of the 150.0 kPa", Warned(longest, WarningKind.NotCompensating).Message);
        Warned(row.TabulateLongest(TenPercent, [KPa(150)], [M(0.5)], [Percent(0)]), WarningKind.NotCompensating);
    }

    [Fact]
    public void The_longest_nearly_compensating_line_ends_just_under_its_range_or_with_a_limit_at_it()
    {
        Lateral row = Pipe.WithEmitters(Dripper);
        LateralSolution longest = row.FindLongest(TenPercent, KPa(150));
        LateralSolution inRange = row.FindLongest(DesignLimit.LeastPressure(KPa(70)), KPa(150));

        // A tenth less flow than at 150 kPa is at 70 (0.9 / (70/150)^0.04)² = 60.3 kPa.
        Assert.InRange(longest.LeastPressure.Pressure.Kilopascals, 60.1, 61);
        Warned(longest, WarningKind.NotCompensating);
        Assert.Empty(inRange.Warnings);
    }
}
