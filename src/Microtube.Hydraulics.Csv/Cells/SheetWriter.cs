using System.Globalization;
using ExcelDataReader;

namespace Microtube.Hydraulics.Csv;

/// <summary>Writes the sheet that a workbook's reader stands on as a page.</summary>
/// <param name="reader">The reader, before the sheet's first row.</param>
/// <param name="markedHidden">What the sheet's markup hides, or null where the reader's sizes must tell.</param>
internal sealed class SheetWriter(IExcelDataReader reader, HiddenParts? markedHidden)
{
    private readonly int _width = reader.FieldCount;
    private readonly CellWriter _cells = new();
    private readonly Dictionary<(int Row, int Column), CellRange> _rangesFromCell = (reader.MergeCells ?? [])
        .DistinctBy(range => (range.FromRow, range.FromColumn))
        .ToDictionary(range => (range.FromRow, range.FromColumn));

    /// <summary>For each column, the last row that a merged cell covers, and what is written in its place.</summary>
    private readonly (int Until, string Text)[] _covered = [.. Enumerable.Repeat((-1, ""), reader.FieldCount)];

    /// <param name="mostRows">The number of rows after which it stops.</param>
    /// <param name="sizeBefore">The size of the workbook's other pages so far.</param>
    public Page Write(int mostRows, long sizeBefore)
    {
        HashSet<int> flatRows = [];
        using var bytes = new MemoryStream();
        using var writer = new StreamWriter(bytes);
        for (int row = 0; row < mostRows && reader.Read(); row++)
        {
            int written = 0;
            for (int column = 0; column < _width; column++)
            {
                string text = row <= _covered[column].Until ? _covered[column].Text : CellAt(column);
                if (text.Length > 0)
                {
                    writer.Write(new string(Page.SheetDelimiter, column - written));
                    writer.Write(text);
                    written = column;
                    TextDecoder.CheckSize(sizeBefore + bytes.Length, Workbook.Unpacked);
                    Cover(row, column);
                }
            }

            writer.Write('\n');
            if (reader.RowHeight == 0)
            {
                flatRows.Add(row + 1);
            }
        }

        writer.Flush();
        IEnumerable<int> columns = Enumerable.Range(0, _width);
        HashSet<int> hiddenColumns =
        [
            .. columns.Where(column => markedHidden?.Columns.Contains(column) ?? reader.GetColumnWidth(column) == 0),
        ];
        return new Page(new(bytes.GetBuffer(), 0, (int)bytes.Length), reader.Name ?? "")
        {
            IsHidden = reader.VisibleState is "hidden" or "veryhidden",
            Width = _width,
            Hidden = new(markedHidden?.Rows ?? flatRows, hiddenColumns),
            MergedAcross = MergedFrom(hiddenColumns),
        };
    }

    private string CellAt(int column) =>
        reader.GetValue(column) is { } value and not DBNull
            ? _cells.Write(value, reader.GetNumberFormatString(column, CultureInfo.InvariantCulture))
            : "";

    /// <summary>Notes what a merged cell that starts here covers. Values that were left under it do not show.</summary>
    private void Cover(int row, int column)
    {
        if (!_rangesFromCell.TryGetValue((row, column), out CellRange? merged))
        {
            return;
        }

        object? value = reader.GetValue(column);
        bool isWords = value is string text && !CellText.HoldsNumber(text);
        _covered[column] = (
            merged.ToRow,
            isWords || value is DateTime { Year: > 1904 } ? Page.MergedWords : Page.MergedNumber
        );
        for (int other = column + 1; other <= merged.ToColumn && other < _width; other++)
        {
            _covered[other] = (merged.ToRow, "");
        }
    }

    private ILookup<int, (int, int)> MergedFrom(HashSet<int> hiddenColumns) =>
        _rangesFromCell
            .Values.Where(range => range.ToColumn > range.FromColumn && hiddenColumns.Contains(range.FromColumn))
            .ToLookup(range => range.FromRow + 1, range => (range.FromColumn, range.ToColumn));
}
