using Microtube.Hydraulics.Numerics;
using Microtube.Hydraulics.Results;
using Microtube.Hydraulics.Uniformity;
using UnitsNet;

namespace Microtube.Hydraulics.Laterals;

/// <summary>What each plant gets, where several neighbouring emitters water it.</summary>
/// <typeparam name="TQuantity">A flow or a volume.</typeparam>
[JsonConverter(typeof(HydraulicJsonConverter))]
public sealed class PlantTotals<TQuantity> : HydraulicResult, IHasTargets
    where TQuantity : struct, IQuantity
{
    private readonly HydraulicResult _source;
    private readonly double[] _totals;
    private readonly double[]? _targets;
    private readonly Func<UnitSet, DisplayUnit> _unit;

    internal PlantTotals(
        HydraulicResult source,
        double[] totals,
        double[]? targets,
        Func<double, TQuantity> fromSi,
        Func<UnitSet, DisplayUnit> unit
    )
    {
        _source = source;
        _totals = totals;
        _targets = targets;
        _unit = unit;
        Totals = new LazyList<TQuantity>(totals.Length, plant => fromSi(totals[plant]));
    }

    /// <summary>The total of each plant, from the inlet. In a block, one lateral follows another.</summary>
    public IReadOnlyList<TQuantity> Totals { get; }

    /// <summary>The uniformity among plants.</summary>
    public UniformityIndices Uniformity => field ??= new(_totals, this);

    double[]? IHasTargets.Targets => _targets;

    internal override Summary Summarize(UnitSet units) =>
        new(
            $"Water of {Say.Count(_totals.Length, "plant")}",
            [
                ("Each plant", _unit(units).Span(_totals.Min(), _totals.Max())),
                .. Uniformity.Facts(_targets is null ? null : Uniformity.Figures.Variation),
            ]
        );

    private protected override IEnumerable<HydraulicWarning> FindWarnings() => _source.Warnings;
}
