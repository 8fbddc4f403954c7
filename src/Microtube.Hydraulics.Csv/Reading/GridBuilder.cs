using Microtube.Hydraulics.Calibration;
using UnitsNet;

namespace Microtube.Hydraulics.Csv;

/// <summary>
/// Puts the flows of a grid back in their rows and columns, with the names that the sheet gives them.
/// </summary>
internal sealed class GridBuilder(TableLayout table)
{
    private const int MostCells = 1_000_000;

    private readonly UsedColumn[] _columns = table.Grid;
    private readonly List<VolumeFlow?[]> _rows = [];
    private readonly List<string> _rowNames = [];

    private bool HasRowNames => table.AllColumns.All(column => column.Index > 0);

    public void StartRow(RowCursor row)
    {
        if ((_rows.Count + 1L) * _columns.Length > MostCells)
        {
            throw new CsvDataException(
                Fault.At(
                    row.Number,
                    null,
                    Invariant($"the grid has more than {MostCells:N0} cells, which is the limit.")
                ) with
                {
                    InCode = "Use ReadFlows.",
                }
            );
        }

        _rows.Add(new VolumeFlow?[_columns.Length]);
        _rowNames.Add(HasRowNames && !row[0].IsEmpty ? row.Text(0) : Invariant($"{_rows.Count}"));
    }

    public VolumeFlow Add(int lane, VolumeFlow flow)
    {
        _rows[^1][lane] = flow;
        return flow;
    }

    public CatchGrid ToGrid()
    {
        static string NameOf(UsedColumn column, int lane) =>
            column.Heading.Label.Length > 0 ? column.Heading.Label : Invariant($"{lane + 1}");

        // A row that is merged with the one above, or whose values are all missing, gave no reading.
        int[] filled = [.. Enumerable.Range(0, _rows.Count).Where(row => _rows[row].Any(flow => flow is not null))];
        return CatchGrid
            .Of(filled.Select(row => _rows[row]))
            .WithNames(filled.Select(row => _rowNames[row]), _columns.Select(NameOf));
    }
}
