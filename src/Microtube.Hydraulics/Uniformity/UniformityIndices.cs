using Microtube.Hydraulics.Numerics;
using Microtube.Hydraulics.Results;
using UnitsNet;

namespace Microtube.Hydraulics.Uniformity;

/// <summary>
/// How evenly a set of outlets gives water. Every outlet counts, dry and plugged ones too.
/// Where none gives any, variation and CV are 100 % and every uniformity is 0.
/// </summary>
[JsonConverter(typeof(HydraulicJsonConverter))]
public sealed class UniformityIndices : HydraulicResult
{
    private const int MaxFlows = 10_000_000;

    /// <summary>
    /// The mean of the lowest quarter of a normal distribution lies this many standard deviations below its mean.
    /// </summary>
    private const double LowQuarterDeviations = 1.27;

    private readonly IndexSet<Real> _set;
    private readonly HydraulicResult? _source;

    /// <param name="amounts">The flows or volumes.</param>
    /// <param name="source">The result that they come from, whose warnings and targets the indices share.</param>
    internal UniformityIndices(ReadOnlySpan<double> amounts, HydraulicResult? source = null)
    {
        _source = source;
        _set = IndexSet.Of(amounts);
        OutletCount = amounts.Length;

        LimitFigures plain = LimitFigures.Perfect with { Variation = _set.Variation.Value, MinOverMean = MinOverMean };
        Figures = plain.OverTarget(amounts, (source as IHasTargets)?.Targets);
    }

    /// <summary>How many outlets the indices cover.</summary>
    public int OutletCount { get; }

    /// <summary>(q_max − q_min)/q_max, over all outlets.</summary>
    public Ratio FlowVariation => Ratio.FromDecimalFractions(_set.Variation.Value);

    /// <summary>Christiansen's CU = 1 − Σ|q − q̄|/(n q̄). It is negative on a badly starved line.</summary>
    public Ratio Christiansen => Ratio.FromDecimalFractions(_set.Christiansen.Value);

    /// <summary>CV = s/q̄, with the sample deviation; 0 for one outlet.</summary>
    public Ratio CoefficientOfVariation => Ratio.FromDecimalFractions(_set.Cv.Value);

    /// <summary>Statistical uniformity, 1 − CV.</summary>
    public Ratio Statistical => Ratio.FromDecimalFractions(1 - _set.Cv.Value);

    /// <summary>
    /// Low-quarter DU: the mean of the lowest n/4 outlets (rounded, halves up, at least one) over q̄.
    /// </summary>
    public Ratio LowQuarter => Ratio.FromDecimalFractions(_set.LowQuarter.Value);

    internal double MinOverMean => _set.MinOverMean.Value;

    /// <summary>What a limit on uniformity looks at.</summary>
    internal LimitFigures Figures { get; }

    /// <summary>The indices of any flows, such as those caught in the field.</summary>
    /// <exception cref="ArgumentException">There are no flows, more than 10,000,000, or a negative one.</exception>
    public static UniformityIndices Of(IEnumerable<VolumeFlow> flows)
    {
        VolumeFlow[] given = Guard.List(flows, MaxFlows);
        return new(Array.ConvertAll(given, flow => Guard.NotNegative(flow, nameof(flows))));
    }

    /// <summary>Design emission uniformity, EU = (1 − 1.27 CV/√e) q_min/q̄.</summary>
    /// <param name="manufacturingCv">The emitters' manufacturing CV, from 0 to 75 %.</param>
    /// <param name="emittersPerPlant">e.</param>
    public Ratio EmissionUniformity(Ratio manufacturingCv, int emittersPerPlant = 1) =>
        Ratio.FromDecimalFractions(ManufacturingFactor(manufacturingCv, emittersPerPlant) * MinOverMean);

    internal static double ManufacturingFactor(Ratio manufacturingCv, int emittersPerPlant)
    {
        double cv = Guard.Between(manufacturingCv, 0, 0.75);
        Guard.Between(emittersPerPlant, 1, 1_000_000);
        return 1 - (LowQuarterDeviations * cv / Math.Sqrt(emittersPerPlant));
    }

    /// <summary>The indices as lines of another result's summary.</summary>
    /// <param name="overTarget">The variation of flow over target, where the outlets have targets that differ.</param>
    internal (string, string)[] Facts(double? overTarget = null) =>
        [
            .. VariationFacts(overTarget),
            (
                "Uniformity",
                $"CU {Percent(Christiansen)}, low-quarter DU {Percent(LowQuarter)}, statistical {Percent(Statistical)}"
            ),
        ];

    internal override Summary Summarize(UnitSet units) =>
        new($"Uniformity of {Say.Count(OutletCount, "outlet")}", Facts());

    private protected override IEnumerable<HydraulicWarning> FindWarnings() => _source?.Warnings ?? [];

    private (string, string)[] VariationFacts(double? overTarget)
    {
        if (overTarget is null)
        {
            return [("Flow variation", Percent(FlowVariation))];
        }

        return
        [
            ("Flow variation", $"{Percent(FlowVariation)}, with the differences that were asked for"),
            ("Variation of flow over target", Say.Percent(overTarget.Value)),
        ];
    }

    private static string Percent(Ratio ratio) => UnitSet.Percent.Text(ratio.DecimalFractions);
}
