namespace Microtube.Hydraulics.Solving;

/// <summary>
/// A network for the length of one solve. Each call moves all of it by one Newton step and reports its flow as a linear
/// function of its inlet pressure, so the iterations of a pipe that feeds it are Newton's method on the whole linear.
/// </summary>
internal abstract class Stepper : IDisposable
{
    public abstract Demand Step(double inlet);

    /// <summary>Writes the answer that its last step settled on.</summary>
    public abstract void Write(Span<double> pressures, Span<double> flows);

    public abstract void Dispose();
}
