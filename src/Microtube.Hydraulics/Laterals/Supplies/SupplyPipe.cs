using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Friction;
using Microtube.Hydraulics.Results;
using UnitsNet;

namespace Microtube.Hydraulics.Laterals;

/// <summary>A pipe between a supply and the inlet. It comes from <see cref="Supply.ThenPipe"/>.</summary>
[JsonConverter(typeof(HydraulicJsonConverter))]
public sealed record SupplyPipe : SupplyPart
{
    internal SupplyPipe(double bore, double meters, double lossCoefficient, FrictionModel friction)
    {
        Bore = bore;
        Meters = meters;
        LossCoefficient = lossCoefficient;
        Friction = friction;
    }

    /// <summary>Its bore.</summary>
    public Length InnerDiameter => Length.FromMeters(Bore);

    /// <summary>Its length.</summary>
    public Length Length => Length.FromMeters(Meters);

    /// <summary>The sum of k for its entrance, valves and bends.</summary>
    public double LossCoefficient { get; }

    /// <summary>Its friction law.</summary>
    public FrictionModel Friction { get; }

    internal double Bore { get; }

    internal double Meters { get; }

    internal override string Describe(UnitSet units) =>
        $"{units.Distance.Text(Meters)} of {units.Bore.Text(Bore)} pipe";

    internal override Func<double, double, double> Compile(Fluid fluid)
    {
        SegmentLaw law = Friction.Compile(new Conduit(fluid, Bore), new PlainLocalLoss(LossCoefficient, bores: 0));
        return (pressure, flow) => pressure - law.Loss(flow, Meters);
    }
}
