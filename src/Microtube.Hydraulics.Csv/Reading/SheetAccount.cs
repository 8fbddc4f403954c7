using Microtube.Hydraulics.Results;

namespace Microtube.Hydraulics.Csv;

/// <summary>
/// What became of everything in a file. Each cell is in the header, or was read, or lies in a sheet, a row or a column
/// that was passed over. It comes from <see cref="CsvFile.Explain"/>.
/// </summary>
public sealed class SheetAccount
{
    private const int MostPartsShown = 40;

    internal SheetAccount(
        string? sheet,
        RowSpan header,
        int readings,
        ColumnRead[] columns,
        CsvColumn[] given,
        PassedOver[] passedOver
    )
    {
        Sheet = sheet;
        FirstHeaderRow = header.First;
        LastHeaderRow = header.Last;
        ReadingCount = readings;
        Columns = Array.AsReadOnly(columns);
        GivenOnce = Array.AsReadOnly(given);
        PassedOver = Array.AsReadOnly(passedOver);
    }

    /// <summary>The workbook's sheet that was read, or null for a text file.</summary>
    public string? Sheet { get; }

    /// <summary>The header's first row, from 1, or 0 where there is no header.</summary>
    public int FirstHeaderRow { get; }

    /// <summary>The header's last row.</summary>
    public int LastHeaderRow { get; }

    /// <summary>The number of readings. In a grid, each cell is one.</summary>
    public int ReadingCount { get; }

    /// <summary>The columns that were read, from the left.</summary>
    public IReadOnlyList<ColumnRead> Columns { get; }

    /// <summary>The quantities for which the caller's one value was used, in every row or in the empty cells.</summary>
    public IReadOnlyList<CsvColumn> GivenOnce { get; }

    /// <summary>
    /// The sheets, columns and rows that were not read, each with the reason. Empty rows and columns are left out.
    /// </summary>
    public IReadOnlyList<PassedOver> PassedOver { get; }

    /// <summary>The account, one line to a column or a part.</summary>
    public override string ToString()
    {
        string sheet = Sheet is null ? "" : $" of sheet {CsvDataException.Quote(Sheet)}";
        string header =
            FirstHeaderRow == 0
                ? "with no header"
                : $"under the header in {new RowSpan(FirstHeaderRow, LastHeaderRow)}";
        int untold = PassedOver.Count - MostPartsShown;
        IEnumerable<string> lines =
        [
            .. Columns.Select(column => $"Read {column}"),
            .. GivenOnce.Select(column => $"Given once: {ColumnKind.Of(column).Name}"),
            .. PassedOver.Take(MostPartsShown).Select(part => $"Passed over {part}"),
        ];
        string more = untold > 0 ? Invariant($"\n  … and {untold:N0} more") : "";
        return $"{Say.Count(ReadingCount, "reading")} "
            + $"{header}{sheet}{string.Concat(lines.Select(line => $"\n  {line}"))}{more}";
    }
}
