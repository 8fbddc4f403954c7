using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Results;

namespace Microtube.Hydraulics.Laterals;

/// <summary>
/// What water passes on its way from a tank or a pump: a <see cref="SupplyPipe"/>, a <see cref="Fitting"/> or a
/// <see cref="Regulator"/>.
/// </summary>
[JsonConverter(typeof(HydraulicJsonConverter))]
public abstract record SupplyPart
{
    private protected SupplyPart() { }

    /// <summary>The part in words.</summary>
    public sealed override string ToString() => Describe(UnitSet.Metric);

    /// <summary>The same in some units.</summary>
    public string ToString(DisplayUnits units) => Describe(UnitSet.Of(units));

    internal abstract string Describe(UnitSet units);

    /// <summary>The pressure after it, from that before it and its flow.</summary>
    internal abstract Func<double, double, double> Compile(Fluid fluid);
}
