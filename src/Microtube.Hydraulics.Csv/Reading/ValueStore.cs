namespace Microtube.Hydraulics.Csv;

/// <summary>Rows of numbers, kept in blocks so that a large table is never copied as it grows.</summary>
internal sealed class ValueStore(int width)
{
    private const int RowsInBlock = 4096;

    private readonly List<double[]> _blocks = [];

    public int Count { get; private set; }

    public Span<double> this[int row] => _blocks[row / RowsInBlock].AsSpan(row % RowsInBlock * width, width);

    /// <summary>Room for one more row, which counts once it is kept.</summary>
    public Span<double> Next()
    {
        if (Count == _blocks.Count * RowsInBlock)
        {
            _blocks.Add(new double[RowsInBlock * width]);
        }

        return this[Count];
    }

    public void Keep() => Count++;
}
