namespace Microtube.Hydraulics.Laterals;

/// <summary>
/// The pressures of an operating range, in pascals. An end is null where there is no range, or no limit within the
/// search.
/// </summary>
internal readonly record struct RangeBounds(bool Exists, double? Minimum, double Optimum, double? Maximum)
{
    /// <summary>Whether a pressure lies in the range, taking an open end to run on.</summary>
    public bool Holds(double pressure)
    {
        bool isBelow = pressure < Minimum;
        bool isAbove = pressure > Maximum;
        return Exists && !isBelow && !isAbove;
    }
}
