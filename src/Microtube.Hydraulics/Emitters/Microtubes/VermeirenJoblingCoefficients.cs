namespace Microtube.Hydraulics.Emitters;

/// <summary>
/// The γ of q = γ₁ L^γ₂ H^γ₃ d^γ₄, for q in L/h, L in m, H in m of head and d in mm. The library ships no values: give
/// or fit your own.
/// </summary>
/// <param name="coefficient">γ₁, above zero.</param>
/// <param name="lengthExponent">γ₂, from −5 to −0.01.</param>
/// <param name="headExponent">γ₃, from 0.05 to 5.</param>
/// <param name="diameterExponent">γ₄, from −10 to 10.</param>
public sealed class VermeirenJoblingCoefficients(
    double coefficient,
    double lengthExponent,
    double headExponent,
    double diameterExponent
)
{
    /// <summary>γ₁.</summary>
    public double Coefficient { get; } = Guard.Positive(coefficient);

    /// <summary>γ₂.</summary>
    public double LengthExponent { get; } = Guard.Between(lengthExponent, -5, -0.01);

    /// <summary>γ₃.</summary>
    public double HeadExponent { get; } = Guard.Between(headExponent, 0.05, 5);

    /// <summary>γ₄.</summary>
    public double DiameterExponent { get; } = Guard.Between(diameterExponent, -10, 10);

    private (double, double, double, double) Values => (Coefficient, LengthExponent, HeadExponent, DiameterExponent);

    /// <summary>Whether the other has the same four values.</summary>
    public override bool Equals(object? obj) => obj is VermeirenJoblingCoefficients other && Values == other.Values;

    /// <inheritdoc/>
    public override int GetHashCode() => Values.GetHashCode();

    /// <summary>The formula with these values.</summary>
    public override string ToString() =>
        Invariant($"q = {Coefficient:G6} L^{LengthExponent:G6} H^{HeadExponent:G6} d^{DiameterExponent:G6}");
}
