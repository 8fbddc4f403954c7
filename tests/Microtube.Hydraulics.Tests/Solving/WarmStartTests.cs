using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Farms;
using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Friction;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.MinorLosses;
using Microtube.Hydraulics.Subunits;

namespace Microtube.Hydraulics.Tests.Solving;

/// <summary>A solve from an earlier solution gives the cold answer, on every kind of network.</summary>
public class WarmStartTests
{
    private static readonly Lateral Line = PipeLayout
        .Of(Mm(13.6), 120, M(0.4))
        .WithSlope(Percent(-1))
        .WithOutletRise(M(0.1))
        .WithEmitters(Emitter.PowerLaw(Lh(3), KPa(100), 0.5));

    private static readonly Subunit Block = Subunit
        .Of(PipeLayout.Of(Mm(35), 12, M(1.5)).WithOutletRise(M(0.2)), Line)
        .WithOppositeSide(Line.WithLayout(Line.Layout.WithOutletCount(70)))
        .WithFeedAt(M(7));

    private static readonly Heating Sun = Heating.Toward(Celsius(45), ThermalConductivity.FromWattsPerMeterKelvin(1));

    [Fact]
    public void On_a_lateral_in_the_sun() => HoldToCold(Line.WithHeating(Sun));

    [Fact]
    public void On_a_block_with_two_sides_and_two_arms() => HoldToCold(Block);

    [Fact]
    public void On_a_block_in_the_sun() => HoldToCold(Block.WithHeating(Sun.WithManifoldExposed()));

    [Fact]
    public void On_a_farm_with_a_regulator_a_filter_and_a_closed_branch() =>
        HoldToCold(
            Farm.Of(
                PipeLayout.Of(Mm(60), 3, M(40)),
                [
                    Branch.To(Block).WithRegulator(Regulator.At(KPa(100))),
                    Branch.To(Line).WithClosed(),
                    Branch.To(Block).WithFitting(Fitting.Rated(Lh(7000), KPa(15))),
                ]
            )
        );

    [Fact]
    public void Where_a_loss_falls_at_Re_2000_the_start_does_not_choose_the_answer()
    {
        Lateral jumpy = Line.WithLayout(
            Line.Layout.WithFriction(FrictionModel.Constant(0.03))
                .WithInsertionLoss(MinorLoss.PowerLawByRegime((0.5, 1.5), (0.05, 1.7)))
        );
        LateralSolution earlier = jumpy.SolveAtInletPressure(KPa(130));

        Assert.True(jumpy.CompiledLine.HasFallingJump);
        Assert.Equal(
            jumpy.SolveAtInletPressure(KPa(110)).FlowsInCubicMetersPerSecond,
            jumpy.SolveAtInletPressure(KPa(110), earlier).FlowsInCubicMetersPerSecond
        );
    }

    [Fact]
    public void A_solution_of_other_outlets_is_refused()
    {
        LateralSolution shorter = Line.WithLayout(Line.Layout.WithOutletCount(119)).SolveAtInletPressure(KPa(100));

        Refused("earlier", "other outlets", () => Line.SolveAtInletPressure(KPa(100), shorter));
    }

    private static void HoldToCold<TSolution>(Network<TSolution> network)
        where TSolution : NetworkSolution
    {
        TSolution warm = network.SolveAtInletPressure(KPa(0), earlier: null);
        foreach (double kilopascals in (double[])[120, 140, 112, 113, 30, 300])
        {
            warm = network.SolveAtInletPressure(KPa(kilopascals), warm);
            TSolution cold = network.SolveAtInletPressure(KPa(kilopascals));

            Assert.All(
                cold.FlowsInCubicMetersPerSecond.ToArray().Zip(warm.FlowsInCubicMetersPerSecond.ToArray()),
                pair => Near(pair.First, pair.Second, 1e-8)
            );
        }
    }
}
