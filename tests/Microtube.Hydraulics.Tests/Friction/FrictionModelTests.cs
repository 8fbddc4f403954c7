using FsCheck.Xunit;
using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Friction;
using Microtube.Hydraulics.MinorLosses;

namespace Microtube.Hydraulics.Tests.Friction;

public class FrictionModelTests
{
    internal static PipeFlow At(double reynolds, double bore = 0.01)
    {
        Fluid water = WaterAt(20);
        return new(
            VolumeFlow.FromCubicMetersPerSecond(
                reynolds * Math.PI * bore * water.Viscosity.PascalSeconds / (4 * water.Density.KilogramsPerCubicMeter)
            ),
            M(bore)
        );
    }

    [Fact]
    public void Worked_numbers()
    {
        Near(0.064, FrictionModel.Blasius().FrictionFactor(At(1000)), 1e-12);
        Near(0.03164, FrictionModel.Blasius().FrictionFactor(At(1e4)), 1e-12);
        Near(0.3 / 7, FrictionModel.Blasius(0.3, Transition.Step).FrictionFactor(At(2401)), 1e-12);
        Near(0.018513866077, FrictionModel.ColebrookWhite(Mm(0.001)).FrictionFactor(At(1e5)), 1e-10);
        Near(
            0.25 / Math.Pow(Math.Log10((1e-4 / 3.7) + (5.74 / Math.Pow(1e5, 0.9))), 2),
            FrictionModel.SwameeJain(Mm(0.001)).FrictionFactor(At(1e5)),
            1e-12
        );
        Near(0.039, FrictionModel.Constant(0.039).FrictionFactor(At(10)), 1e-12);
        Near(
            10.67 * 50 * Math.Pow(1e-4 / 150, 1.852) / Math.Pow(0.016, 4.871),
            WaterAt(35)
                .HeadOf(
                    FrictionModel.HazenWilliams(150).PressureLoss(new PipeFlow(Lh(360), Mm(16), WaterAt(35)), M(50))
                )
                .Meters,
            1e-12
        );
    }

    [Fact]
    public void The_transition_is_the_Hermite_cubic()
    {
        double end = 0.3164 / Math.Pow(4000, 0.25);
        Near(
            ((0.032 + end) / 2) + (2000 * ((-0.032 / 2000) + (0.25 * end / 4000)) / 8),
            FrictionModel.Blasius().FrictionFactor(At(3000)),
            1e-12
        );
    }

    [Property(MaxTest = 500)]
    public void Colebrook_satisfies_its_own_equation(Draw draw)
    {
        double reynolds = draw.Log(2001, 1e9);
        double roughness = draw.OneOf(0, draw.Log(1e-7, 0.19));
        double root = Math.Sqrt(
            FrictionModel.ColebrookWhite(M(0.01 * roughness), Transition.Step).FrictionFactor(At(reynolds))
        );
        Near(-2 * Math.Log10((roughness / 3.7) + (2.51 / (reynolds * root))), 1 / root, 1e-13);
    }

    [Property(MaxTest = 2000)]
    public void Loss_is_continuous_and_rising(Draw draw)
    {
        FrictionModel friction = draw.Friction(jumps: false);
        MinorLoss insertion = draw.Loss(jumps: false);
        double reynolds = draw.OneOf(2000, 4000, draw.Uniform(2000, 4000), draw.Log(1, 1e6));
        double Loss(double re) =>
            (friction.PressureLoss(At(re), M(1)) + insertion.PressureLoss(At(re), friction)).Pascals;
        Assert.InRange(Loss(reynolds * (1 + 1e-7)) / Loss(reynolds * (1 - 1e-7)), 1 + 1e-7, 1 + 2e-6);
    }
}
