namespace Microtube.Hydraulics.Numerics;

/// <summary>Small passes over spans of doubles.</summary>
internal static class Spans
{
    /// <summary>Copies values with a constant added. The two spans must not overlap.</summary>
    public static void Add(ReadOnlySpan<double> source, double constant, Span<double> target)
    {
        var loop = new AddLoop(source, constant, target[..source.Length]);
        Hot.Run(ref loop, source.Length);
    }

    public static double Sum(ReadOnlySpan<double> values)
    {
        double sum = 0;
        foreach (double value in values)
        {
            sum += value;
        }

        return sum;
    }

    /// <summary>One lane of interleaved values.</summary>
    public static double[] Lane(ReadOnlySpan<double> interleaved, int lane, int lanes)
    {
        double[] values = GC.AllocateUninitializedArray<double>(interleaved.Length / lanes);
        for (int i = 0; i < values.Length; i++)
        {
            values[i] = interleaved[(i * lanes) + lane];
        }

        return values;
    }

    private readonly ref struct AddLoop(ReadOnlySpan<double> source, double constant, Span<double> target) : ILoop
    {
        private readonly ReadOnlySpan<double> _source = source;
        private readonly Span<double> _target = target;

        public void Run<T>()
            where T : struct, IReal<T>
        {
            for (int next = 0; next < _source.Length; next += T.Width)
            {
                int i = Math.Min(next, _source.Length - T.Width);
                T.Store(T.Load(_source, i) + constant, _target, i);
            }
        }
    }
}
