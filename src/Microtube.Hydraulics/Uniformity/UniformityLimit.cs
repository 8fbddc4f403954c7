using UnitsNet;

namespace Microtube.Hydraulics.Uniformity;

/// <summary>How uniform a design must be: a greatest flow variation, or a least emission uniformity.</summary>
public sealed class UniformityLimit
{
    private readonly double _maxVariation;
    private readonly double _leastMinOverMean;
    private readonly string _text;

    private UniformityLimit(double maxVariation, double leastMinOverMean, string text)
    {
        _maxVariation = maxVariation;
        _leastMinOverMean = leastMinOverMean;
        _text = text;
    }

    internal double ManufacturingCv { get; private init; }

    /// <summary>A flow variation of at most so much, which must be more than 0 and less than 100 %.</summary>
    public static UniformityLimit FlowVariation(Ratio maximum) =>
        new(Guard.Proper(maximum), 0, Invariant($"flow variation at most {maximum.Percent:G6} %"));

    /// <summary>
    /// An emission uniformity of at least so much. See <see cref="UniformityIndices.EmissionUniformity"/>.
    /// </summary>
    public static UniformityLimit EmissionUniformity(Ratio minimum, Ratio manufacturingCv, int emittersPerPlant = 1) =>
        new(
            1,
            Guard.Proper(minimum) / UniformityIndices.ManufacturingFactor(manufacturingCv, emittersPerPlant),
            Invariant($"EU at least {minimum.Percent:G6} % with a manufacturing CV of {manufacturingCv.Percent:G6} %")
        )
        {
            ManufacturingCv = manufacturingCv.DecimalFractions,
        };

    /// <summary>Whether a set of flows meets the limit.</summary>
    public bool IsMetBy(UniformityIndices uniformity) =>
        IsMetBy(Guard.NotNull(uniformity).FlowVariation.DecimalFractions, uniformity.MinOverMean);

    /// <summary>The limit in words.</summary>
    public override string ToString() => _text;

    internal bool IsMetBy(double variation, double minOverMean) =>
        variation <= _maxVariation && minOverMean >= _leastMinOverMean;
}
