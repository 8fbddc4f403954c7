namespace Microtube.Hydraulics.Solving;

/// <summary>What a network's inlet is given.</summary>
/// <param name="ShutOff">The pressure at no flow.</param>
/// <param name="Available">The pressure against the flow, which never rises, or null where it is fixed.</param>
internal readonly record struct Feed(double ShutOff, Func<double, double>? Available)
{
    public static Feed At(double pressure) => new(pressure, Available: null);
}
