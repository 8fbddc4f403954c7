using Microtube.Hydraulics.Fluids;

namespace Microtube.Hydraulics.Friction;

/// <summary>The water of one segment, where it warms or cools along a pipe.</summary>
/// <param name="Celsius">Its temperature.</param>
/// <param name="ViscosityRatio">Its viscosity over that which the pipe was compiled for.</param>
internal readonly record struct LocalWater(double Celsius, double ViscosityRatio);

/// <summary>The water of each segment of a pipe.</summary>
internal readonly ref struct LocalWaters(ReadOnlySpan<double> celsius, ReadOnlySpan<double> viscosityRatios)
{
    public readonly ReadOnlySpan<double> Celsius = celsius;
    public readonly ReadOnlySpan<double> ViscosityRatios = viscosityRatios;

    public LocalWater this[int index] => new(Celsius[index], ViscosityRatios[index]);

    public LocalWaters From(int start) => new(Celsius[start..], ViscosityRatios[start..]);
}

/// <summary>
/// A law with a user's model in it. In warmed water it is compiled anew, so that the model sees that water.
/// </summary>
internal sealed class OwnSegmentLaw(Func<Conduit, SegmentLaw> compile, Conduit conduit) : SegmentLaw(conduit)
{
    private readonly SegmentLaw _atInlet = compile(conduit);

    public override double Loss(double flow, double length) => _atInlet.Loss(flow, length);

    public override double Loss(double flow, double length, LocalWater water) => In(water).Loss(flow, length);

    public override SegmentLoss Split(double flow, double length, LocalWater? water = null) =>
        (water is null ? _atInlet : In(water.Value)).Split(flow, length);

    public override void Evaluate(
        ReadOnlySpan<double> flows,
        ReadOnlySpan<double> lengths,
        Span<double> losses,
        Span<double> slopes
    ) => _atInlet.Evaluate(flows, lengths, losses, slopes);

    public override void Evaluate(
        ReadOnlySpan<double> flows,
        ReadOnlySpan<double> lengths,
        LocalWaters waters,
        Span<double> losses,
        Span<double> slopes
    )
    {
        for (int i = 0; i < flows.Length; i++)
        {
            In(waters[i]).Evaluate(flows.Slice(i, 1), lengths[i..], losses[i..], slopes[i..]);
        }
    }

    private SegmentLaw In(LocalWater water) => compile(Conduit with { Fluid = Conduit.Fluid.WarmedTo(water.Celsius) });
}
