using Microtube.Hydraulics.Laterals;

namespace Microtube.Hydraulics.Subunits;

/// <summary>The cut plan of a block.</summary>
[JsonConverter(typeof(HydraulicJsonConverter))]
public sealed class SubunitCutPlan : CutPlan
{
    internal SubunitCutPlan(SizedTubes tubes)
        : base(tubes) { }

    /// <summary>The block as built, to solve at other pressures and temperatures.</summary>
    public Subunit Subunit => (Subunit)Tubes.Built;

    /// <summary>What it delivers at the design's inlet pressure.</summary>
    public SubunitSolution Solution => (SubunitSolution)Tubes.Solution;
}
