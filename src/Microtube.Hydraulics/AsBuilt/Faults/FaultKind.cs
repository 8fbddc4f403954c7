namespace Microtube.Hydraulics.AsBuilt;

/// <summary>What may be wrong with a line as built. Later releases may add kinds.</summary>
public enum FaultKind
{
    /// <summary>Nothing that the readings show.</summary>
    None,

    /// <summary>A pipe is squeezed or kinked, so the pressure falls in a step.</summary>
    Pinch,

    /// <summary>Water leaves a pipe where it should not.</summary>
    Leak,

    /// <summary>One emitter gives less than its pressure should drive.</summary>
    Clog,

    /// <summary>The ground rises or falls more than the design has it.</summary>
    Slope,
}
