namespace Microtube.Hydraulics.Laterals;

/// <summary>A lateral whose microtubes are each cut for the pressure at their place.</summary>
public sealed class LateralDesign : MicrotubeDesign
{
    internal LateralDesign(SizedTubes tubes)
        : base(tubes)
    {
    }

    /// <summary>The lateral with these exact tubes, to solve at other pressures and temperatures.</summary>
    public Lateral Lateral => Solution.Lateral;

    /// <summary>What it delivers at the design's pressure.</summary>
    public LateralSolution Solution => (LateralSolution)Tubes.Solution;
}
