namespace Microtube.Hydraulics.Calibration;

/// <summary>The friction factor that one reading of a pipe shows.</summary>
public sealed class FrictionPoint
{
    internal FrictionPoint((double Reynolds, double FrictionFactor) point) => (Reynolds, FrictionFactor) = point;

    /// <summary>The Reynolds number.</summary>
    public double Reynolds { get; }

    /// <summary>The Darcy factor.</summary>
    public double FrictionFactor { get; }

    /// <summary>The two numbers.</summary>
    public override string ToString() => Invariant($"f = {FrictionFactor:G4} at Re {Reynolds:F0}");
}
