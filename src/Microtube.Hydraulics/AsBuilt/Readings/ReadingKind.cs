namespace Microtube.Hydraulics.AsBuilt;

/// <summary>What was read in the field. Later releases may add kinds.</summary>
public enum ReadingKind
{
    /// <summary>The flow caught at an outlet.</summary>
    Catch,

    /// <summary>The flow at the inlet.</summary>
    Meter,

    /// <summary>The pipe's pressure at the inlet.</summary>
    InletGauge,

    /// <summary>The pipe's pressure at an outlet.</summary>
    OutletGauge,

    /// <summary>The manifold's pressure at a take-off.</summary>
    TakeOffGauge,
}
