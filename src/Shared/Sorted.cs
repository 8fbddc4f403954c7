namespace Microtube.Hydraulics.Numerics;

/// <summary>Searches in values that rise.</summary>
internal static class Sorted
{
    /// <summary>The index of the last that is no greater than a value, or −1 where all are greater.</summary>
    public static int LastAtMost<T>(ReadOnlySpan<T> rising, T value)
        where T : IComparable<T>
    {
        int found = rising.BinarySearch(value);
        return found >= 0 ? found : ~found - 1;
    }
}
