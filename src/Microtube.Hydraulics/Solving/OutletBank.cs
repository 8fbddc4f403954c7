namespace Microtube.Hydraulics.Solving;

/// <summary>Whatever draws water along a pipe: emitters on a lateral, or laterals on a manifold.</summary>
internal abstract class OutletBank
{
    /// <summary>A pressure at or below which no outlet draws water.</summary>
    public abstract double DryBelow { get; }

    /// <summary>The largest pressure that the fall of the ground makes inside an outlet.</summary>
    public virtual double LargestHead => 0;

    /// <summary>Whether <see cref="Flow"/> comes from a formula, and not from a solve with its own tolerance.</summary>
    public virtual bool IsExact => true;

    /// <summary>
    /// Whether <see cref="Flow"/> is known not to fall as the pressure rises. That of a line may, a little, where it
    /// has two answers.
    /// </summary>
    public virtual bool HasOneAnswer => IsExact;

    /// <summary>The flow of one outlet at a pressure.</summary>
    public abstract double Flow(int outlet, int lane, double pressure);

    /// <summary>A cheap estimate of that flow in the first lane, or zero where there is none.</summary>
    public virtual double RoughFlow(int outlet, double pressure) => 0;

    /// <summary>
    /// Every outlet's flow and its derivative in pressure. Returns false while they are still estimates, which a
    /// further call improves.
    /// </summary>
    public abstract bool Evaluate(ReadOnlySpan<double> pressures, Span<double> flows, Span<double> slopes);
}
