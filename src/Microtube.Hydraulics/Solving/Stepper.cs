namespace Microtube.Hydraulics.Solving;

/// <summary>What something draws at a pressure, with its derivative there.</summary>
/// <param name="Flow">The flow.</param>
/// <param name="Slope">Its derivative in pressure.</param>
/// <param name="IsSettled">Whether the flow is an answer, and no longer an estimate.</param>
/// <param name="HasFailed">Whether Newton's method found no step.</param>
internal readonly record struct Demand(double Flow, double Slope, bool IsSettled, bool HasFailed = false);

/// <summary>
/// A network as the outlet of a mainline, for the length of one solve. Each call moves it by one Newton step, so the
/// mainline's iterations are Newton's method on the whole farm.
/// </summary>
internal abstract class Stepper : IDisposable
{
    public abstract Demand Step(double inlet);

    /// <summary>Writes the answer that its last step settled on.</summary>
    public abstract void Write(Span<double> pressures, Span<double> flows);

    public abstract void Dispose();
}
