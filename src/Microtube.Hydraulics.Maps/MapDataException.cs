namespace Microtube.Hydraulics.Maps;

/// <summary>
/// A map file cannot be read, or the ground has no elevation where one is needed. The message names the cause.
/// </summary>
public sealed class MapDataException : HydraulicsException
{
    internal MapDataException(string message, Exception? cause = null)
        : base(message, cause) { }

    /// <summary>The place that has no elevation, or null if the error is not about a gap in the ground.</summary>
    public Position? Gap { get; internal init; }
}
