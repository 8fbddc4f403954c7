namespace Microtube.Hydraulics.Csv;

/// <summary>Where a column's values stand among its empty cells, which shows how they may be shared out.</summary>
internal sealed class WrittenOnce
{
    /// <summary>
    /// For each reading, its row and the value that is written in it, which is NaN if it cannot be read.
    /// </summary>
    private readonly (int Row, double? Value)[] _cells;

    public WrittenOnce(CellReader reader, IEnumerable<RowCursor> readings)
    {
        double? ValueIn(RowCursor row)
        {
            if (reader.StandsForAnother(row))
            {
                return null;
            }

            return reader.Parse(row, out double value) is null ? value : double.NaN;
        }

        _cells = [.. readings.Select(row => (row.Number, ValueIn(row)))];
    }

    /// <summary>Whether the first row has a value, and half the values or more have an empty cell below them.</summary>
    public bool LeadsItsRows
    {
        get
        {
            int leading = _cells.Zip(_cells.Skip(1)).Count(pair => pair is ((_, not null), (_, null)));
            return _cells is [(_, not null), ..] && 2 * leading >= Values.Count();
        }
    }

    /// <summary>
    /// The size of the equal groups that have one value each, all in the same row, if there are such.
    /// </summary>
    public int? GroupSize
    {
        get
        {
            int[] places = [.. Enumerable.Range(0, _cells.Length).Where(place => _cells[place].Value is not null)];
            if (places.Length < 2 || places.Length == _cells.Length)
            {
                return null;
            }

            int size = _cells.Length / places.Length;
            return FirstBadGroup(size) is null && places.All(place => place % size == places[0]) ? size : null;
        }
    }

    public bool HasOneValue => Values.Distinct().Count() <= 1;

    /// <summary>Whether half its cells or more are empty, so that they are hardly readings that failed.</summary>
    public bool IsSparse => 2 * Values.Count() <= _cells.Length;

    private IEnumerable<double> Values => _cells.Select(cell => cell.Value).OfType<double>();

    /// <summary>The first group that is short, or has no value or several, if any.</summary>
    public RowSpan? FirstBadGroup(int size) =>
        _cells
            .Chunk(size)
            .Where(group => group.Length < size || group.Count(cell => cell.Value is not null) != 1)
            .Select(group => (RowSpan?)new RowSpan(group[0].Row, group[^1].Row))
            .FirstOrDefault();

    /// <summary>By the number of each row, the value of its group, where that can be read.</summary>
    public Dictionary<int, double> ByGroups(int size)
    {
        Dictionary<int, double> byRow = [];
        foreach ((int Row, double? Value)[] group in _cells.Chunk(size))
        {
            if (group.Max(cell => cell.Value) is double value and not double.NaN)
            {
                Array.ForEach(group, cell => byRow[cell.Row] = value);
            }
        }

        return byRow;
    }
}
