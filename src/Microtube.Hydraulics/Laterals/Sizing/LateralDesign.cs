using Microtube.Hydraulics.Uniformity;
using UnitsNet;

namespace Microtube.Hydraulics.Laterals;

/// <summary>A lateral whose microtubes are each cut for the pressure at their place.</summary>
[JsonConverter(typeof(HydraulicJsonConverter))]
public sealed class LateralDesign : MicrotubeDesign
{
    internal LateralDesign(SizedTubes tubes)
        : base(tubes) { }

    /// <summary>The lateral with these exact tubes, to solve at other pressures and temperatures.</summary>
    public Lateral Lateral => (Lateral)Tubes.Built;

    /// <summary>What it delivers at the design's pressure.</summary>
    public LateralSolution Solution => (LateralSolution)Tubes.Solution;

    /// <inheritdoc/>
    public override LateralCutPlan CutToStep(Length step) => new(CutPlanner.ToStep(Tubes, step));

    /// <inheritdoc/>
    public override LateralCutPlan CutToLengths(int count, Length? step = null) =>
        new(CutPlanner.ToLengths(Tubes, count, step));

    /// <inheritdoc/>
    public override LateralCutPlan CutToFewestLengths(Ratio maxFlowVariation, Length? step = null) =>
        new(CutPlanner.ToFewest(Tubes, maxFlowVariation, step));

    /// <summary>
    /// The longest lateral of this kind whose tubes can all be sized at this design's inlet pressure and flow, none
    /// shorter than a length. The pipe is shortened or lengthened as in
    /// <see cref="Lateral.FindLongest(DesignLimit, Pressure)"/>; with a flow
    /// for each outlet, it is only shortened.
    /// </summary>
    /// <example>
    /// <code>
    /// int outlets = design.FindLongest(shortestTube: Length.FromCentimeters(30)).Lateral.OutletCount;
    /// </code>
    /// </example>
    /// <exception cref="ArgumentException">The length is not above zero.</exception>
    /// <exception cref="DesignException">
    /// Even the first tube would be too short or its pipe unsound, or the design is for several conditions.
    /// </exception>
    public LateralDesign FindLongest(Length shortestTube) =>
        new(LongestDesignSearch.Find(Tubes, Guard.Positive(shortestTube)));
}
