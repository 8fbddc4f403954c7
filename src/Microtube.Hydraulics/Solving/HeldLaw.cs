using Microtube.Hydraulics.Friction;

namespace Microtube.Hydraulics.Solving;

/// <summary>
/// A law whose loss falls at Re 2000, held to one side of that jump. On its own side it is the law itself. Past the
/// jump it stays level until the law has come back to it, so that it never falls.
/// </summary>
internal sealed class HeldLaw(SegmentLaw law, bool isAbove) : SegmentLaw(law.Conduit)
{
    /// <summary>The share of a flow that takes it to one side of the jump.</summary>
    private const double Hair = 1e-12;

    private const double Rounding = 1e-9;

    /// <summary>The law that is held.</summary>
    public SegmentLaw Law => law;

    /// <summary>Whether the loss of a length of pipe falls as its flow passes Re 2000.</summary>
    public static bool Falls(SegmentLaw law, double length)
    {
        double edge = EdgeOf(law);
        return law.Loss(edge * (1 + Hair), length) < law.Loss(edge * (1 - Hair), length) * (1 - Rounding);
    }

    /// <summary>The flow at Re 2000.</summary>
    public static double EdgeOf(SegmentLaw law) => Physics.LaminarLimit * law.Conduit.UnitFlow;

    /// <summary>Whether a flow has the loss here that the law itself gives it.</summary>
    public bool Agrees(double flow, double length) =>
        Math.Abs((flow / EdgeOf(law)) - 1) < Rounding || Loss(flow, length) == law.Loss(flow, length);

    public override double Loss(double flow, double length) => Held(law.Loss(flow, length), flow, length);

    public override SegmentLoss Split(double flow, double length) => law.Split(flow, length);

    public override void Evaluate(
        ReadOnlySpan<double> flows,
        ReadOnlySpan<double> lengths,
        Span<double> losses,
        Span<double> slopes
    )
    {
        law.Evaluate(flows, lengths, losses, slopes);
        for (int i = 0; i < flows.Length; i++)
        {
            double held = Held(losses[i], flows[i], lengths[i]);
            if (held != losses[i])
            {
                losses[i] = held;
                slopes[i] = 0;
            }
        }
    }

    private double Held(double loss, double flow, double length)
    {
        double edge = EdgeOf(law);
        if (isAbove && flow < edge * (1 + Hair))
        {
            return Math.Min(loss, law.Loss(edge * (1 + Hair), length));
        }

        if (!isAbove && flow > edge * (1 - Hair))
        {
            return Math.Max(loss, law.Loss(edge * (1 - Hair), length));
        }

        return loss;
    }
}
