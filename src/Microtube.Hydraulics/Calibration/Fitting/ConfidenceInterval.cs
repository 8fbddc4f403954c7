namespace Microtube.Hydraulics.Calibration;

/// <summary>The confidence interval of one coefficient, in its unit.</summary>
public sealed class ConfidenceInterval
{
    internal ConfidenceInterval((double Lower, double Upper) ends) => (Lower, Upper) = ends;

    /// <summary>Its lower end.</summary>
    public double Lower { get; }

    /// <summary>Its upper end.</summary>
    public double Upper { get; }

    /// <summary>The two ends.</summary>
    public override string ToString() => Invariant($"{Lower:G4} to {Upper:G4}");
}
