namespace Microtube.Hydraulics.Laterals;

/// <summary>The cut plan of a lateral.</summary>
[JsonConverter(typeof(HydraulicJsonConverter))]
public sealed class LateralCutPlan : CutPlan
{
    internal LateralCutPlan(SizedTubes tubes)
        : base(tubes) { }

    /// <summary>The lateral as built, to solve at other pressures and temperatures.</summary>
    public Lateral Lateral => (Lateral)Tubes.Built;

    /// <summary>What it delivers at the design's inlet pressure.</summary>
    public LateralSolution Solution => (LateralSolution)Tubes.Solution;
}
