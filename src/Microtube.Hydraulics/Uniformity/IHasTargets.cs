namespace Microtube.Hydraulics.Uniformity;

/// <summary>
/// A result whose flows may have been meant to differ, so that a limit applies to each over its target.
/// </summary>
internal interface IHasTargets
{
    /// <summary>The target of each flow, or null where they were not meant to differ.</summary>
    double[]? Targets { get; }
}
