using Microtube.Hydraulics.Results;
using Microtube.Hydraulics.Uniformity;
using UnitsNet;

namespace Microtube.Hydraulics.Laterals;

/// <summary>Where a manifold crosses a row, and the two laterals that leave it there.</summary>
[JsonConverter(typeof(HydraulicJsonConverter))]
public sealed class ManifoldPosition : HydraulicResult, IHasTargets
{
    private readonly double[] _flows;
    private readonly double[]? _targets;
    private readonly double _pressureVariation;
    private readonly HydraulicWarning[] _doubts;

    internal ManifoldPosition(
        Network row,
        double distance,
        LateralSolution? backward,
        LateralSolution? forward,
        HydraulicWarning[] doubts
    )
    {
        _doubts = doubts;
        Distance = Length.FromMeters(distance);
        Backward = backward;
        Forward = forward;
        _flows = [.. Both.SelectMany(line => line.FlowsInCubicMetersPerSecond.ToArray())];
        _targets = row.Targets is null ? null : [.. Both.SelectMany(line => line.Lateral.SizedFlows!)];
        _pressureVariation = IndexSet.Variation([.. Both.SelectMany(line => line.PressuresInPascals.ToArray())]);
    }

    /// <summary>The manifold's distance from the start of the row.</summary>
    public Length Distance { get; }

    /// <summary>The lateral that runs back toward the row's start, solved, or null where there is none.</summary>
    public LateralSolution? Backward { get; }

    /// <summary>The lateral that runs on to the row's end, solved, or null where there is none.</summary>
    public LateralSolution? Forward { get; }

    /// <summary>The uniformity over both.</summary>
    public UniformityIndices Uniformity => field ??= new(_flows, this);

    /// <summary>The pressure variation over both.</summary>
    public Ratio PressureVariation => Ratio.FromDecimalFractions(_pressureVariation);

    double[]? IHasTargets.Targets => _targets;

    internal Evenness Evenness =>
        new(Both.Max(Soundness.Excess), FlowOverTarget.Variation(_flows, _targets), _pressureVariation);

    internal IEnumerable<LateralSolution> Both => new[] { Backward, Forward }.OfType<LateralSolution>();

    internal override Summary Summarize(UnitSet units) =>
        new(
            $"Manifold at {units.Distance.Text(Distance.Meters)} along the row",
            [
                ("Backward", Backward?.Lateral.Layout.Describe(units) ?? "no lateral"),
                ("Forward", Forward?.Lateral.Layout.Describe(units) ?? "no lateral"),
                .. Uniformity.Facts(_targets is null ? null : Evenness.FlowVariation),
                ("Pressure variation", Say.Percent(_pressureVariation)),
            ]
        );

    private protected override IEnumerable<HydraulicWarning> FindWarnings()
    {
        IEnumerable<HydraulicWarning> Of(LateralSolution? line, string side) =>
            line?.Warnings.Select(warning => warning.When($"On the {side} lateral")) ?? [];
        return
        [
            .. Of(Backward, "backward"),
            .. Of(Forward, "forward"),
            .. InsertionLossCheck.Find(Both.First().Lateral),
            .. _doubts,
        ];
    }
}
