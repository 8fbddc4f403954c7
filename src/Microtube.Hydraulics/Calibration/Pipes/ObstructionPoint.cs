namespace Microtube.Hydraulics.Calibration;

/// <summary>One emitter's measured loss coefficient.</summary>
public sealed class ObstructionPoint
{
    internal ObstructionPoint((double Index, double Coefficient) point) => (ObstructionIndex, LossCoefficient) = point;

    /// <summary>Its obstruction index.</summary>
    public double ObstructionIndex { get; }

    /// <summary>Its k.</summary>
    public double LossCoefficient { get; }

    /// <summary>The two numbers.</summary>
    public override string ToString() => Invariant($"k = {LossCoefficient:G4} at OI {ObstructionIndex:G4}");
}
