namespace Microtube.Hydraulics.Csv;

/// <summary>Keeps, while a table is read, what becomes its <see cref="SheetAccount"/>.</summary>
internal sealed class Ledger(Page[] pages)
{
    private readonly List<PassedOver> _rows = [];
    private readonly List<bool> _hasContent = [];

    /// <summary>The account, once a table has been read.</summary>
    public SheetAccount? Account { get; private set; }

    public void PassOver(RowCursor row, string reason)
    {
        // Summaries are told one by one, by their labels. Other neighbours with one reason are told together.
        PassedOver? last = _rows.LastOrDefault();
        bool isRun =
            last is not null
            && last.Reason == reason
            && row.Number <= last.Last + 1
            && !reason.Contains("summary", StringComparison.Ordinal);
        if (isRun)
        {
            _rows[^1] = new(SheetPart.Rows, last!.First, row.Number, last.Text, reason);
            return;
        }

        string label = Enumerable
            .Range(0, row.FilledWidth)
            .Select(row.Text)
            .FirstOrDefault(text => text.Length > 0, "");
        _rows.Add(new(SheetPart.Rows, row.Number, row.Number, label, reason));
    }

    /// <summary>Notes the columns in which a row of readings has anything.</summary>
    public void NoteColumns(RowCursor row)
    {
        for (int index = 0; index < row.FilledWidth; index++)
        {
            if (index == _hasContent.Count)
            {
                _hasContent.Add(false);
            }

            _hasContent[index] |= !row[index].IsEmpty;
        }
    }

    public void Close(TableLayout layout, IEnumerable<CellReader> readers, int readings)
    {
        Header header = layout.Header;
        ColumnRead[] read = [.. readers.Select(Told).OrderBy(column => column.Position)];
        IEnumerable<int> unread = Enumerable
            .Range(0, _hasContent.Count)
            .Where(index => _hasContent[index] && read.All(column => column.Position != header.PositionOf(index)));
        IEnumerable<PassedOver> columns = unread
            .Select(index => ColumnPassedOver(header.PositionOf(index), header.TextAt(index) ?? ""))
            .Concat(HiddenColumns(header))
            .OrderBy(column => column.First);
        IEnumerable<CsvColumn> filled = readers.Where(reader => reader.Given > 0).Select(reader => reader.Column.Holds);

        string? sheet = header.Cells.Page.SheetName;
        IEnumerable<PassedOver> sheets = pages
            .Index()
            .Where(page => page.Item.SheetName != sheet)
            .Select(page => new PassedOver(
                SheetPart.Sheet,
                page.Index + 1,
                page.Index + 1,
                page.Item.SheetName!,
                WhyNot(page.Item, layout.Options)
            ));

        Account = new(
            sheet,
            header.Rows,
            readings,
            read,
            [.. layout.Constants.Keys.Concat(filled).Order()],
            [.. sheets, .. columns, .. _rows]
        );
    }

    private static string WhyNot(Page page, ReadOptions options)
    {
        if (options.Sheet is not null)
        {
            return "the caller chose another";
        }

        return page.IsHidden ? "it is hidden" : "it has no such table";
    }

    /// <summary>The hidden columns that have anything in them.</summary>
    private static IEnumerable<PassedOver> HiddenColumns(Header header)
    {
        Heading[] hidden = header.HiddenHeadings();
        HashSet<int> empty = [.. hidden.Select(heading => heading.Index)];
        RowCursor row = (header.Cells with { Page = header.Cells.Page.WithAllColumns() }).Open();
        while (empty.Count > 0 && row.MoveNextOrHidden())
        {
            empty.RemoveWhere(index => !row[index].IsEmpty);
        }

        return hidden
            .Where(heading => !empty.Contains(heading.Index))
            .Select(heading => new PassedOver(
                SheetPart.Column,
                heading.Index + 1,
                heading.Index + 1,
                heading.Text,
                "it is hidden"
            ));
    }

    private static PassedOver ColumnPassedOver(int position, string heading)
    {
        string reason =
            heading.Length == 0
                ? "it has no heading, and is not part of a grid of readings"
                : "this reading does not use it";
        return new(SheetPart.Column, position, position, heading, reason);
    }

    private static ColumnRead Told(CellReader reader)
    {
        UsedColumn column = reader.Column;
        IEnumerable<string> units = reader.UnitsInCells.Prepend(column.Unit).OfType<string>().Distinct();
        return new(column.Holds, column.Position, column.Name, string.Join(", ", units), reader.Repeated);
    }
}
