namespace Microtube.Hydraulics.Csv;

/// <summary>
/// The readings of a table as bare numbers, which take a fraction of the memory of the objects made from them.
/// </summary>
internal sealed class TableValues
{
    private const int Absent = -1;
    private const int Constant = -2;

    private static readonly int ColumnCount = Enum.GetValues<CsvColumn>().Length;

    private readonly int[] _slotOfColumn = [.. Enumerable.Repeat(Absent, ColumnCount)];
    private readonly double[] _constants = new double[ColumnCount];
    private readonly OrderedDictionary<string, bool> _names = [];
    private readonly int _laneSlot;

    public TableValues(TableLayout layout)
    {
        foreach ((int slot, CsvColumn column) in layout.Columns.Keys.Index())
        {
            _slotOfColumn[(int)column] = slot;
        }

        foreach ((CsvColumn column, double value) in layout.Constants)
        {
            _slotOfColumn[(int)column] = Constant;
            _constants[(int)column] = value;
        }

        bool isGrid = layout.Grid.Length > 1;
        _laneSlot = isGrid ? layout.Columns.Count : Absent;
        Store = new(layout.Columns.Count + (isGrid ? 1 : 0));
    }

    public ValueStore Store { get; }

    public bool Has(CsvColumn column) => _slotOfColumn[(int)column] != Absent;

    public double ValueAt(int row, CsvColumn column)
    {
        int slot = _slotOfColumn[(int)column];
        return slot == Constant ? _constants[(int)column] : Store[row][slot];
    }

    public int LaneOf(int row) => _laneSlot == Absent ? 0 : (int)Store[row][_laneSlot];

    public void SetLane(Span<double> row, int lane)
    {
        if (_laneSlot != Absent)
        {
            row[_laneSlot] = lane;
        }
    }

    /// <summary>The number that stands for a tube's or a pipe's name.</summary>
    public double NumberOf(string name)
    {
        _names.TryAdd(name, true, out int index);
        return index;
    }

    public string? NameAt(int row, CsvColumn column)
    {
        string name = Has(column) ? _names.GetAt((int)ValueAt(row, column)).Key : "";
        return name.Length > 0 ? name : null;
    }
}
