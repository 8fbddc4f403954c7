using UnitsNet;

namespace Microtube.Hydraulics.Uniformity;

/// <summary>
/// How uniform a design must be: a greatest flow variation, or a least emission uniformity. Where outlets were sized
/// for different flows, it applies to each flow over its target.
/// </summary>
[JsonConverter(typeof(HydraulicJsonConverter))]
public sealed class UniformityLimit : DesignLimit
{
    private UniformityLimit(LimitData data)
        : base(data) { }

    /// <summary>A flow variation of at most so much, which must be more than 0 and less than 100 %.</summary>
    public static UniformityLimit FlowVariation(Ratio maximum) => new(new() { Variation = Guard.Proper(maximum) });

    /// <summary>
    /// An emission uniformity of at least so much. See <see cref="UniformityIndices.EmissionUniformity"/>.
    /// </summary>
    public static UniformityLimit EmissionUniformity(Ratio minimum, Ratio manufacturingCv, int emittersPerPlant = 1)
    {
        double least = Guard.Proper(minimum);
        double factor = UniformityIndices.ManufacturingFactor(manufacturingCv, emittersPerPlant);
        return new(new() { Emission = new(least, manufacturingCv.DecimalFractions, emittersPerPlant, factor) });
    }

    /// <summary>
    /// Whether a set of flows meets the limit. Those of outlets that were sized for different flows are taken over
    /// their targets.
    /// </summary>
    public bool IsMetBy(UniformityIndices uniformity) => Data.IsMetBy(Guard.NotNull(uniformity).Figures);

    /// <summary>The limit in words.</summary>
    public override string ToString() => base.ToString();
}
