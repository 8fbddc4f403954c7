using Microtube.Hydraulics.Laterals;
using UnitsNet;

namespace Microtube.Hydraulics.Subunits;

/// <summary>A block whose microtubes are each cut for the pressure at their place.</summary>
[JsonConverter(typeof(HydraulicJsonConverter))]
public sealed class SubunitDesign : MicrotubeDesign
{
    internal SubunitDesign(SizedTubes tubes)
        : base(tubes) { }

    /// <summary>The block with these exact tubes, to solve at other pressures and temperatures.</summary>
    public Subunit Subunit => (Subunit)Tubes.Built;

    /// <summary>What it delivers at the design's pressure.</summary>
    public SubunitSolution Solution => (SubunitSolution)Tubes.Solution;

    /// <inheritdoc/>
    public override SubunitCutPlan CutToStep(Length step) => new(CutPlanner.ToStep(Tubes, step));

    /// <inheritdoc/>
    public override SubunitCutPlan CutToLengths(int count, Length? step = null) =>
        new(CutPlanner.ToLengths(Tubes, count, step));

    /// <inheritdoc/>
    public override SubunitCutPlan CutToFewestLengths(Ratio maxFlowVariation, Length? step = null) =>
        new(CutPlanner.ToFewest(Tubes, maxFlowVariation, step));
}
