namespace Microtube.Hydraulics.Solving;

/// <summary>What something draws at a pressure, with its derivative there.</summary>
/// <param name="Flow">The flow.</param>
/// <param name="Slope">Its derivative in pressure.</param>
/// <param name="IsSettled">Whether the flow is an answer, and no longer an estimate.</param>
/// <param name="HasFailed">Whether Newton's method found no step.</param>
internal readonly record struct Demand(double Flow, double Slope, bool IsSettled, bool HasFailed = false)
{
    public static Demand None => new(0, 0, IsSettled: true);

    /// <summary>What this and another draw from one place.</summary>
    public Demand And(Demand other) =>
        new(Flow + other.Flow, Slope + other.Slope, IsSettled && other.IsSettled, HasFailed || other.HasFailed);
}
