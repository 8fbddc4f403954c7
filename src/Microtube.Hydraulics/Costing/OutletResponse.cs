using Microtube.Hydraulics.Numerics;
using Microtube.Hydraulics.Solving;

namespace Microtube.Hydraulics.Costing;

/// <summary>What lies beyond an outlet, at one pressure there. Every part rises with that pressure.</summary>
/// <param name="Flow">The flow that it draws.</param>
/// <param name="Shares">The extremes of its emitters' flows, each over its target where targets differ.</param>
/// <param name="TotalShare">The sum of those shares.</param>
/// <param name="AtEmitters">The extremes of the pressures that they see.</param>
/// <param name="InPipe">Those of the pipe's pressure at them.</param>
/// <param name="Velocity">The greatest velocity in its pipes, or zero where that may not rise with the pressure.</param>
internal readonly record struct Response(
    double Flow,
    Bounds Shares,
    double TotalShare,
    Bounds AtEmitters,
    Bounds InPipe,
    double Velocity
)
{
    public Response And(Response other) =>
        new(
            Flow + other.Flow,
            Join(Shares, other.Shares),
            TotalShare + other.TotalShare,
            Join(AtEmitters, other.AtEmitters),
            Join(InPipe, other.InPipe),
            Math.Max(Velocity, other.Velocity)
        );

    private static Bounds Join(Bounds one, Bounds other) =>
        new(Math.Min(one.Least, other.Least), Math.Max(one.Greatest, other.Greatest));
}

/// <summary>Bounds on the <see cref="Response"/> of one outlet.</summary>
internal abstract class OutletResponse
{
    /// <summary>No more than it is at a pressure.</summary>
    public abstract Response AtLeast(double pressure);

    /// <summary>No less than it is at a pressure.</summary>
    public abstract Response AtMost(double pressure);
}

/// <summary>One emitter, whose law is cheap enough to ask each time.</summary>
internal sealed class EmitterResponse(CompiledLine line, int outlet, double target) : OutletResponse
{
    public override Response AtLeast(double pressure)
    {
        double flow = line.Outlets.Flow(outlet, pressure);
        double inPipe = pressure + line.Pipe.Rise;
        double share = flow / target;
        return new(flow, new(share, share), share, new(pressure, pressure), new(inPipe, inPipe), Velocity: 0);
    }

    public override Response AtMost(double pressure) => AtLeast(pressure);
}
