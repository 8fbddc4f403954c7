using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Friction;

namespace Microtube.Hydraulics.Laterals;

/// <summary>A pipe between a supply and the inlet, with the sum of k for its fittings.</summary>
internal sealed record SupplyPipe(double Bore, double Length, double LossCoefficient, FrictionModel Friction)
{
    /// <summary>The pressure that it loses against its flow.</summary>
    public Func<double, double> Compile(Fluid fluid)
    {
        SegmentLaw law = Friction.Compile(new Conduit(fluid, Bore), new PlainLocalLoss(LossCoefficient, bores: 0));
        return flow => law.Loss(flow, Length);
    }
}
