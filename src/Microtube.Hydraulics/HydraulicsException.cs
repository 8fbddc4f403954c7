namespace Microtube.Hydraulics;

/// <summary>
/// The arguments are each valid, but together they have no answer. The message says why, and what would fix it.
/// </summary>
public class HydraulicsException : Exception
{
    internal HydraulicsException(string message, Exception? cause = null)
        : base(message, cause) { }
}
