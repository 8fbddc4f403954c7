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

    /// <summary>Whether the loss of a length of pipe falls as its flow passes Re 2000.</summary>
    public static bool Falls(SegmentLaw law, double length)
    {
        double edge = EdgeOf(law);
        return law.Loss(edge * (1 + Hair), length) < law.Loss(edge * (1 - Hair), length) * (1 - Rounding);
    }

    /// <summary>The flow at Re 2000.</summary>
    public static double EdgeOf(SegmentLaw law, LocalWater? water = null) =>
        Physics.LaminarLimit * law.Conduit.UnitFlow * (water?.ViscosityRatio ?? 1);

    /// <summary>Whether a flow has the loss here that the law itself gives it.</summary>
    public bool Agrees(double flow, double length, LocalWater? water)
    {
        double own = OwnLoss(flow, length, water);
        return Math.Abs((flow / EdgeOf(law, water)) - 1) < Rounding || Held(own, flow, length, water) == own;
    }

    public override double Loss(double flow, double length) => Held(law.Loss(flow, length), flow, length, water: null);

    public override double Loss(double flow, double length, LocalWater water) =>
        Held(law.Loss(flow, length, water), flow, length, water);

    public override SegmentLoss Split(double flow, double length, LocalWater? water = null) =>
        law.Split(flow, length, water);

    public override void Evaluate(
        ReadOnlySpan<double> flows,
        ReadOnlySpan<double> lengths,
        Span<double> losses,
        Span<double> slopes
    )
    {
        law.Evaluate(flows, lengths, losses, slopes);
        Hold(flows, lengths, default, losses, slopes);
    }

    public override void Evaluate(
        ReadOnlySpan<double> flows,
        ReadOnlySpan<double> lengths,
        LocalWaters waters,
        Span<double> losses,
        Span<double> slopes
    )
    {
        law.Evaluate(flows, lengths, waters, losses, slopes);
        Hold(flows, lengths, waters, losses, slopes);
    }

    private void Hold(
        ReadOnlySpan<double> flows,
        ReadOnlySpan<double> lengths,
        LocalWaters waters,
        Span<double> losses,
        Span<double> slopes
    )
    {
        for (int i = 0; i < flows.Length; i++)
        {
            double held = Held(losses[i], flows[i], lengths[i], waters.Celsius.IsEmpty ? null : waters[i]);
            if (held != losses[i])
            {
                losses[i] = held;
                slopes[i] = 0;
            }
        }
    }

    private double OwnLoss(double flow, double length, LocalWater? water) =>
        water is null ? law.Loss(flow, length) : law.Loss(flow, length, water.Value);

    private double Held(double loss, double flow, double length, LocalWater? water)
    {
        double edge = EdgeOf(law, water);
        if (isAbove && flow < edge * (1 + Hair))
        {
            return Math.Min(loss, OwnLoss(edge * (1 + Hair), length, water));
        }

        if (!isAbove && flow > edge * (1 - Hair))
        {
            return Math.Max(loss, OwnLoss(edge * (1 - Hair), length, water));
        }

        return loss;
    }
}
