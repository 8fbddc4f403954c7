using Microtube.Hydraulics.Results;
using Microtube.Hydraulics.Uniformity;
using UnitsNet;

namespace Microtube.Hydraulics.Calibration;

/// <summary>How much new emitters differ from one another, at one pressure and temperature.</summary>
[JsonConverter(typeof(HydraulicJsonConverter))]
public sealed class ManufacturingVariation : HydraulicResult
{
    private readonly UniformityIndices _indices;

    private ManufacturingVariation(UniformityIndices indices) => _indices = indices;

    /// <summary>The manufacturing CV, with the sample deviation.</summary>
    public Ratio CoefficientOfVariation => _indices.CoefficientOfVariation;

    /// <summary>Its class.</summary>
    public ManufacturingClass Class =>
        Math.Round(CoefficientOfVariation.Percent, 9) switch
        {
            < 5 => ManufacturingClass.Excellent,
            <= 7 => ManufacturingClass.Average,
            <= 11 => ManufacturingClass.Marginal,
            <= 15 => ManufacturingClass.Poor,
            _ => ManufacturingClass.Unacceptable,
        };

    /// <summary>From the flows of two or more emitters.</summary>
    /// <exception cref="ArgumentException">There are fewer than two flows, or a negative one.</exception>
    public static ManufacturingVariation Of(IEnumerable<VolumeFlow> flows)
    {
        var indices = UniformityIndices.Of(flows);
        if (indices.OutletCount < 2)
        {
            throw new ArgumentException("flows has one item; variation takes at least two emitters.", nameof(flows));
        }

        return new(indices);
    }

    internal override Summary Summarize(UnitSet units) =>
        new(
            Invariant($"Manufacturing variation of {_indices.OutletCount:N0} emitters"),
            [("CV", UnitSet.Percent.Text(CoefficientOfVariation.DecimalFractions)), ("Class", Class.ToString())]
        );
}
