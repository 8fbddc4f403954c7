using Microtube.Hydraulics.Laterals;
using UnitsNet;

namespace Microtube.Hydraulics.Farms;

/// <summary>A farm whose open branches have microtubes that are each cut for the pressure at their place.</summary>
[JsonConverter(typeof(HydraulicJsonConverter))]
public sealed class FarmDesign : MicrotubeDesign
{
    internal FarmDesign(SizedTubes tubes)
        : base(tubes) { }

    /// <summary>
    /// The farm with these exact tubes. Its closed branches are as they were, and can be sized next, during their own
    /// shift.
    /// </summary>
    public Farm Farm => (Farm)Tubes.Built;

    /// <summary>What it delivers at the design's pressure.</summary>
    public FarmSolution Solution => (FarmSolution)Tubes.Solution;

    /// <inheritdoc/>
    public override FarmCutPlan CutToStep(Length step) => new(CutPlanner.ToStep(Tubes, step));

    /// <inheritdoc/>
    public override FarmCutPlan CutToLengths(int count, Length? step = null) =>
        new(CutPlanner.ToLengths(Tubes, count, step));

    /// <inheritdoc/>
    public override FarmCutPlan CutToFewestLengths(Ratio maxFlowVariation, Length? step = null) =>
        new(CutPlanner.ToFewest(Tubes, maxFlowVariation, step));
}
