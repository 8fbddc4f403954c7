using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Friction;
using Microtube.Hydraulics.MinorLosses;
using static Microtube.Hydraulics.Tests.Friction.FrictionModelTests;

namespace Microtube.Hydraulics.Tests.MinorLosses;

public class MinorLossTests
{
    [Fact]
    public void Presets_have_the_published_coefficients()
    {
        Near(1.0337, MinorLoss.AzudPremierLine.LossCoefficient(At(2e4)), 1e-12);
        Near(1.0658, MinorLoss.NaanDanJainAmnonDrip.LossCoefficient(At(2e4)), 1e-12);
        Near(0.8625, MinorLoss.RainBirdXfSdi.LossCoefficient(At(2e4)), 1e-12);
        Assert.Equal(
            [(1.66, 0.413), (1.94, 0.595), (1.387, 0.577), (1.68, 0.645), (1.228, 0.507)],
            new[]
            {
                ObstructionFit.Flores2017,
                ObstructionFit.RettoreNeto2009,
                ObstructionFit.Gomes2010,
                ObstructionFit.Bagarello1997,
                ObstructionFit.CardosoKlar2014,
            }.Select(fit => (fit.Alpha, fit.Beta))
        );
    }

    [Theory]
    [InlineData(142.73, 88.65, 0.37)]
    [InlineData(143.06, 97.74, 0.22)]
    [InlineData(146.33, 95.72, 0.28)]
    public void Obstruction_indices_of_Flores_table_2(double pipe, double open, double index)
    {
        Near(
            index,
            ObstructionFit.ObstructionIndex(Area.FromSquareMillimeters(pipe), Area.FromSquareMillimeters(open)),
            0,
            0.0051
        );
        Near(
            1.66 * Math.Pow(index, 0.413),
            MinorLoss
                .Obstruction(
                    Area.FromSquareMillimeters(pipe),
                    Area.FromSquareMillimeters(open),
                    ObstructionFit.Flores2017
                )
                .LossCoefficient(At(2e4)),
            0.01
        );
    }

    [Fact]
    public void An_equivalent_length_is_that_much_pipe() =>
        Near(
            0.04 * 0.25 / 0.01,
            MinorLoss.EquivalentLength(M(0.25)).LossCoefficient(At(500), FrictionModel.Constant(0.04)),
            1e-12
        );

    [Theory]
    [InlineData(1999, 0.01239, 1.543)]
    [InlineData(2001, 0.00660, 1.679)]
    public void The_2017_pair_changes_at_Re_2000(double reynolds, double a, double b)
    {
        PipeFlow flow = At(reynolds, 0.0127);
        Near(
            a * Math.Pow(flow.Velocity.MetersPerSecond, b),
            flow.Fluid.HeadOf(MinorLoss.Katsurayama2017.PressureLoss(flow)).Meters,
            1e-12
        );
    }
}
