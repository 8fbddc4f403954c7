using System.Buffers;

namespace Microtube.Hydraulics.Solving;

/// <summary>
/// One pooled buffer, handed out in slices, so that a solve allocates nothing but its result. The slices start dirty.
/// </summary>
internal ref struct Workspace(int size)
{
    private readonly double[] _buffer = ArrayPool<double>.Shared.Rent(size);
    private int _used;

    public Span<double> Take(int count)
    {
        _used += count;
        return _buffer.AsSpan(_used - count, count);
    }

    public readonly void Dispose() => ArrayPool<double>.Shared.Return(_buffer);
}
