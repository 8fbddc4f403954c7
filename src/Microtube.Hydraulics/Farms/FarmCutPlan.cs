using Microtube.Hydraulics.Laterals;

namespace Microtube.Hydraulics.Farms;

/// <summary>The cut plan of a farm's open branches.</summary>
[JsonConverter(typeof(HydraulicJsonConverter))]
public sealed class FarmCutPlan : CutPlan
{
    internal FarmCutPlan(SizedTubes tubes)
        : base(tubes) { }

    /// <summary>The farm as built.</summary>
    public Farm Farm => (Farm)Tubes.Built;

    /// <summary>What it delivers at the design's inlet pressure.</summary>
    public FarmSolution Solution => (FarmSolution)Tubes.Solution;
}
