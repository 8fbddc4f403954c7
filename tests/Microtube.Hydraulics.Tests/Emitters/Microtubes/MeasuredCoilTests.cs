using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Fluids;

namespace Microtube.Hydraulics.Tests.Emitters;

/// <summary>
/// De Amicis et al. (2014) measured water in a 12.53 mm bore wound to 1 m. The points are those of their Fig. 12, as
/// the hexmesh project digitised it.
/// </summary>
public class MeasuredCoilTests
{
    private static readonly Tubing Straight = new(Mm(12.53), MicrotubeModel.EnergyBalance(0));

    private static readonly (double Reynolds, double FrictionFactor)[] Measured =
    [
        (1801, 0.0665),
        (1885, 0.0646),
        (1890, 0.0571),
        (2056, 0.0613),
        (2113, 0.0563),
        (2274, 0.0580),
        (2317, 0.0526),
        (2446, 0.0511),
        (2454, 0.0520),
        (2540, 0.0530),
        (2672, 0.0480),
        (2805, 0.0483),
        (2961, 0.0493),
        (3003, 0.0468),
        (3195, 0.0445),
    ];

    [Fact]
    public void A_coils_friction_is_8_percent_above_the_measured_on_average_and_18_at_worst()
    {
        double[] errors = PercentErrors(Straight.WithWinding(Winding.Coil(M(1))));

        Near(8.2, errors.Average(), 0, 0.05);
        Near(17.6, errors.Max(Math.Abs), 0, 0.05);
    }

    [Fact]
    public void A_straight_tubes_is_41_percent_below() => Near(-41, PercentErrors(Straight).Average(), 0, 0.5);

    private static double[] PercentErrors(Tubing tubing) =>
        Array.ConvertAll(Measured, point =>
            100 * ((FrictionFactor(tubing, point.Reynolds) / point.FrictionFactor) - 1)
        );

    private static double FrictionFactor(Tubing tubing, double reynolds)
    {
        Length length = M(10);
        var flow = new PipeFlow(Lh(reynolds / tubing.Reynolds(Lh(1))), tubing.InnerDiameter);
        double velocityHeads = tubing.PressureFor(flow.Flow, length) / flow.DynamicPressure;

        // One velocity head leaves with the jet.
        return (velocityHeads - 1) * (tubing.InnerDiameter / length);
    }
}
