using Microtube.Hydraulics.Results;
using Microtube.Hydraulics.Uniformity;
using UnitsNet;

namespace Microtube.Hydraulics.Calibration;

/// <summary>Flows caught across a field, in rows and columns, such as four places on each of four laterals.</summary>
[JsonConverter(typeof(HydraulicJsonConverter))]
public sealed class CatchGrid : HydraulicResult
{
    private const int MaxCells = 1_000_000;
    private const int MostColumnsShown = 12;

    private readonly double?[][] _rows;

    private CatchGrid(double?[][] rows, string[] rowNames, string[] columnNames)
    {
        _rows = rows;
        RowNames = Array.AsReadOnly(rowNames);
        ColumnNames = Array.AsReadOnly(columnNames);
    }

    /// <summary>The name of each row. Unless given, they count from 1.</summary>
    public IReadOnlyList<string> RowNames { get; }

    /// <summary>The name of each column.</summary>
    public IReadOnlyList<string> ColumnNames { get; }

    /// <summary>The mean of the flows that were caught.</summary>
    public VolumeFlow MeanFlow => VolumeFlow.FromCubicMetersPerSecond(Caught.Average());

    /// <summary>The uniformity of the flows that were caught.</summary>
    public UniformityIndices Uniformity => field ??= new(Caught);

    private double[] Caught => field ??= [.. _rows.SelectMany(row => row).OfType<double>()];

    /// <summary>A grid of up to 1,000,000 cells, row by row. A cell is null where no catch was made.</summary>
    /// <exception cref="ArgumentException">
    /// There is no flow, a negative one or too many, or the rows differ in length.
    /// </exception>
    public static CatchGrid Of(IEnumerable<IEnumerable<VolumeFlow?>> rows)
    {
        List<double?[]> cells = [];
        foreach (IEnumerable<VolumeFlow?> row in Guard.NotNull(rows))
        {
            VolumeFlow?[] flows =
                cells.Count == 0
                    ? Guard.List(row, MaxCells, nameof(rows))
                    : Guard.OneEach(row, cells[0].Length, "column", nameof(rows));
            Guard.Between((cells.Count + 1.0) * flows.Length, 1, MaxCells, nameof(rows), "cells");
            cells.Add(
                Array.ConvertAll(flows, flow =>
                    flow is null ? (double?)null : Guard.NotNegative(flow.Value, nameof(rows))
                )
            );
        }

        if (!cells.Any(row => row.Any(flow => flow is not null)))
        {
            throw new ArgumentException("rows has no flow; it must have at least one.", nameof(rows));
        }

        static string[] Counted(int count) => [.. Enumerable.Range(1, count).Select(number => Invariant($"{number}"))];
        return new([.. cells], Counted(cells.Count), Counted(cells[0].Length));
    }

    /// <summary>The same grid with names for its rows and columns.</summary>
    /// <exception cref="ArgumentException">There is not one name for each.</exception>
    public CatchGrid WithNames(IEnumerable<string> rows, IEnumerable<string> columns) =>
        new(
            _rows,
            Guard.NoNulls(Guard.OneEach(rows, RowNames.Count, "row"), nameof(rows)),
            Guard.NoNulls(Guard.OneEach(columns, ColumnNames.Count, "column"), nameof(columns))
        );

    /// <summary>The flow in a cell, by indices from 0, or null where no catch was made.</summary>
    /// <exception cref="ArgumentException">There is no such cell.</exception>
    public VolumeFlow? FlowAt(int row, int column)
    {
        double? flow = _rows[Guard.Between(row, 0, RowNames.Count - 1)][
            Guard.Between(column, 0, ColumnNames.Count - 1)
        ];
        return flow is null ? null : VolumeFlow.FromCubicMetersPerSecond(flow.Value);
    }

    internal override Summary Summarize(UnitSet units)
    {
        string[] Row(int index) =>
            [RowNames[index], .. _rows[index].Select(flow => flow is null ? "" : units.Flow.Number(flow.Value))];

        int rowsShown = ColumnNames.Count <= MostColumnsShown ? _rows.Length : 0;
        return new(
            $"Grid of {Say.Count(Caught.Length, "catch")}",
            [("Mean flow", units.Flow.Text(Caught.Average())), .. Uniformity.Facts()],
            new SummaryTable([units.Flow.Title("Flow"), .. ColumnNames], rowsShown, Row)
        );
    }
}
