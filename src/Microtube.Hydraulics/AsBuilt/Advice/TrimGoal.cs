using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Numerics;
using Microtube.Hydraulics.Results;
using Microtube.Hydraulics.Uniformity;

namespace Microtube.Hydraulics.AsBuilt;

/// <summary>What a trimmed line must keep to. Outlets that the design plugs do not count.</summary>
/// <param name="design">The design, which has the targets.</param>
/// <param name="variation">The limit on the variation of flow over target.</param>
/// <param name="flowError">How far any flow may be from its target, as a share; it may be infinite.</param>
internal sealed class TrimGoal(Baseline design, double variation, double flowError)
{
    public double Variation => variation;

    public double FlowError => flowError;

    /// <summary>The outlets that count.</summary>
    public int[] Outlets { get; } =
    [.. design.Network.AllLaterals.SelectMany(line => line.Emitters).Index().Where(IsOpen).Select(each => each.Index)];

    public Phrase Words
    {
        get
        {
            Phrase limit =
                $"a {FlowOverTarget.Name(design.Network.Targets)} of at most {Say.Percent(variation, Say.AsGiven)}";
            return double.IsFinite(flowError)
                ? $"{limit}, with each flow within {Say.Percent(flowError, Say.AsGiven)} of the design's"
                : limit;
        }
    }

    public double TargetOf(int outlet) => design.TargetOf(outlet);

    /// <summary>The mean over all outlets that the design is for.</summary>
    public double MeanTarget =>
        design.Network.SizedFlows is null ? design.MeanFlow : Outlets.Sum(TargetOf) / design.Network.OutletCount;

    public double VariationOf(NetworkSolution solution)
    {
        Bounds shares = SharesOf(solution);
        return IndexSet.Variation<Real>(shares.Least, shares.Greatest).Value;
    }

    public bool IsMetBy(NetworkSolution solution)
    {
        Bounds shares = SharesOf(solution);
        return VariationOf(solution) <= variation && shares.Least >= 1 - flowError && shares.Greatest <= 1 + flowError;
    }

    private static bool IsOpen((int Index, Emitters.Emitter Item) outlet) => !Rescaling.IsShut(outlet.Item);

    private Bounds SharesOf(NetworkSolution solution) =>
        Spans.BoundsOf(
            Array.ConvertAll(Outlets, outlet => solution.FlowsInCubicMetersPerSecond[outlet] / TargetOf(outlet))
        );
}
