using System.Collections;

namespace Microtube.Hydraulics.Numerics;

/// <summary>
/// A read-only list whose items are made when asked for, so that a million outlets cost no million objects.
/// </summary>
internal sealed class LazyList<T>(int count, Func<int, T> item) : IReadOnlyList<T>
{
    public int Count => count;

    public T this[int index] => item(Guard.Between(index, 0, count - 1));

    public IEnumerator<T> GetEnumerator() => Enumerable.Range(0, count).Select(item).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
