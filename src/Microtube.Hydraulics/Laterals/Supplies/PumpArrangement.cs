namespace Microtube.Hydraulics.Laterals;

/// <summary>How several pumps are joined.</summary>
public enum PumpArrangement
{
    /// <summary>Side by side, each behind a check valve, so that their flows add.</summary>
    Parallel,

    /// <summary>One after another, so that their heads add.</summary>
    Series,
}
