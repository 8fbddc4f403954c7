namespace Microtube.Hydraulics.Solving;

/// <summary>Whatever draws water along a pipe: emitters, the laterals of a manifold or the branches of a main.</summary>
internal abstract class OutletBank
{
    /// <summary>The largest pressure that the fall of the ground makes inside an outlet.</summary>
    public virtual double LargestHead => 0;

    /// <summary>Whether an outlet has given up looking for its flow.</summary>
    public bool HasFailed { get; protected set; }

    /// <summary>A cheap estimate of one outlet's flow in the first lane, or zero where there is none.</summary>
    public virtual double RoughFlow(int outlet, double pressure) => 0;

    /// <summary>
    /// Every outlet's flow and its derivative in pressure. Returns false while they are still estimates, which a
    /// further call improves.
    /// </summary>
    public abstract bool Evaluate(ReadOnlySpan<double> pressures, Span<double> flows, Span<double> slopes);
}
