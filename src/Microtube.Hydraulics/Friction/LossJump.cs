using Microtube.Hydraulics.Fluids;

namespace Microtube.Hydraulics.Friction;

/// <summary>A segment's loss on either side of Re 2000, the one place where it may fall as its flow rises.</summary>
/// <param name="Flow">The flow at Re 2000.</param>
/// <param name="Below">The loss just under that flow.</param>
/// <param name="Above">The loss just over it.</param>
internal readonly record struct LossJump(double Flow, double Below, double Above)
{
    /// <summary>The share of a flow that takes it to one side of the jump.</summary>
    private const double Hair = 1e-12;

    private const double Rounding = 1e-9;

    public bool Falls => Above < Below * (1 - Rounding);

    public bool Rises => Above > Below * (1 + Rounding);

    public static LossJump Of(Conduit conduit, Func<double, double> loss)
    {
        double flow = Physics.LaminarLimit * conduit.UnitFlow;
        return new(flow, loss(flow * (1 - Hair)), loss(flow * (1 + Hair)));
    }

    public static LossJump Of(SegmentLaw law, double length) => Of(law.Conduit, flow => law.Loss(flow, length));

    /// <summary>The least loss at a flow or any greater, given that at the flow.</summary>
    public double LeastFrom(double flow, double loss) => flow <= Flow * (1 + Hair) ? Math.Min(loss, Above) : loss;

    /// <summary>The greatest loss at a flow or any less, given that at the flow.</summary>
    public double GreatestUpTo(double flow, double loss) => flow >= Flow * (1 - Hair) ? Math.Max(loss, Below) : loss;
}
