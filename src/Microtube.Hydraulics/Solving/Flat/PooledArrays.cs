using System.Buffers;
using Microtube.Hydraulics.Numerics;

namespace Microtube.Hydraulics.Solving;

/// <summary>Arrays that are borrowed for one solve. Each starts cleared, and has room for a last whole vector.</summary>
internal sealed class PooledArrays(int count) : IDisposable
{
    private readonly List<double[]> _taken = [];

    public double[] Take()
    {
        int length = count + Lanes512.Width;
        double[] array = ArrayPool<double>.Shared.Rent(length);
        Array.Clear(array, 0, length);
        _taken.Add(array);
        return array;
    }

    public void Dispose() => _taken.ForEach(array => ArrayPool<double>.Shared.Return(array));
}
