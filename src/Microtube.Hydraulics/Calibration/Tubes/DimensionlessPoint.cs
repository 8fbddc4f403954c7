namespace Microtube.Hydraulics.Calibration;

/// <summary>One reading of a tube, as the three groups of the dimensional analysis.</summary>
public sealed class DimensionlessPoint
{
    internal DimensionlessPoint((double Euler, double Reynolds, double LengthOverBore) groups) =>
        (Euler, Reynolds, LengthOverBore) = groups;

    /// <summary>p/(ρv²).</summary>
    public double Euler { get; }

    /// <summary>The Reynolds number.</summary>
    public double Reynolds { get; }

    /// <summary>L/d.</summary>
    public double LengthOverBore { get; }

    /// <summary>The three numbers.</summary>
    public override string ToString() =>
        Invariant($"p/(ρv²) = {Euler:G4} at Re {Reynolds:F0} and L/d {LengthOverBore:G4}");
}
