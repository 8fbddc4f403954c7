using FsCheck.Xunit;
using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Farms;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.MinorLosses;
using Microtube.Hydraulics.Solving;
using Microtube.Hydraulics.Subunits;

namespace Microtube.Hydraulics.Tests.Solving;

/// <summary>Networks whose pressure runs out, at zero or at the pressure that opens their drippers.</summary>
public class StarvedTests
{
    private static readonly Pressure Opening = KPa(20);

    private static readonly Lateral NonLeakRow = PipeLayout
        .Of(Mm(8), 40, M(0.3))
        .WithInsertionLoss(MinorLoss.Constant(0.7))
        .WithEmitters(Emitter.Compensating(Lh(2), KPa(50)).WithOpeningPressure(Opening));

    [Fact]
    public void One_non_leak_dripper_takes_the_flow_whose_laminar_loss_brings_it_to_its_opening()
    {
        const double Surplus = 1;
        double viscosity = NonLeakRow.Fluid.Viscosity.PascalSeconds;
        double byPoiseuille = Surplus * Math.PI * Math.Pow(0.008, 4) / (128 * viscosity * 0.3);
        CompiledLine line = PipeLayout.Of(Mm(8), 40, M(0.3)).WithEmitters(NonLeakRow.Emitters[0]).CompiledLine;
        double[] flows = new double[40];

        Assert.True(WetFrontSolver.TrySolve(line, Opening.Pascals + Surplus, new double[40], flows));
        Near(byPoiseuille, flows[0], 1e-6);
        Assert.All(flows[1..], flow => Assert.Equal(0, flow));
    }

    [Property(MaxTest = 100)]
    public void A_starved_manifold_equals_the_bracketing_march(Draw draw)
    {
        Emitter emitter = draw.OneOf(draw.Emitter(), draw.DatasheetDripper());
        Lateral row = draw.Layout(jumps: false, most: 12).WithEmitters(emitter);
        PipeLayout manifold = PipeLayout.Of(Mm(draw.Log(3, 10)), draw.Whole(2, 12), M(draw.Log(1, 20)));
        Subunit block = Subunit.Of(manifold.WithSlope(Percent(draw.OneOf(0, draw.Uniform(-1, 2)))), row);
        Pressure inlet = (emitter.OpeningPressure ?? KPa(0)) + KPa(draw.Log(0.05, 10));
        CompiledArm arm = block.CompiledSubunit.Arms[0];
        double[] plainPressures = new double[manifold.OutletCount];
        double[] plainFlows = new double[manifold.OutletCount];
        BracketingMarch.Solve(
            arm.Pipe,
            MarchOutlets.OfCopies(row.CompiledLine),
            inlet.Pascals,
            plainPressures,
            plainFlows
        );

        SubunitSolution solution = block.SolveAtInletPressure(inlet);

        Balances.Check(solution);
        Near(plainFlows.Sum(), solution.InletFlow.CubicMetersPerSecond, 1e-7);
    }

    [Theory]
    [InlineData(20.3)]
    [InlineData(22.8)]
    [InlineData(35)]
    public void A_farm_of_non_leak_drippers_that_has_barely_opened_keeps_every_law(double kilopascals)
    {
        Subunit block = Subunit.Of(PipeLayout.Of(Mm(20), 12, M(3)), NonLeakRow).WithOppositeSide(NonLeakRow);
        Farm farm = Farm.Of(
            PipeLayout.Of(Mm(25), 3, M(40)),
            [
                Branch.To(block).WithRegulator(Regulator.At(KPa(100))),
                Branch.To(NonLeakRow),
                Branch.To(block).WithFitting(Fitting.Rated(Lh(1200), KPa(10))),
            ]
        );

        FarmSolution solution = farm.SolveAtInletPressure(KPa(kilopascals));

        Balances.Check(solution);
        Near(Opening.Pascals, solution.LeastPressure.Pressure.Pascals, 1e-9);
    }
}
