using System.Text;

namespace Microtube.Hydraulics.Csv;

/// <content>What only a workbook's rows have: formats, merged cells, and parts that are hidden.</content>
internal sealed partial class RowCursor
{
    private static readonly byte[] MergedNumber = Encoding.UTF8.GetBytes(Page.MergedNumber);

    private readonly bool _isSheet = page.IsFromWorkbook;

    public bool IsHidden => _isSheet && page.Hidden.Rows.Contains(Number);

    /// <summary>Whether a cell holds a workbook's own number, which has no doubtful mark.</summary>
    public bool IsExact(int index) => _isSheet && !IsQuoted(index);

    /// <summary>Whether a cell is a lower part of a merged one.</summary>
    public bool IsMerged(int index) =>
        _isSheet && (IsQuoted(index) ? this[index].IsEmpty : this[index].SequenceEqual(MergedNumber));

    /// <summary>Whether a cell's format shows words with its value.</summary>
    public bool HasWords(int index) => _isSheet && index < Stored && _cells[index].WordsLength > 0;

    public string WordsAfter(int index) => Words(index) is [not Page.LeadingWordsMark, ..] words ? words : "";

    public string WordsBefore(int index) => Words(index) is [Page.LeadingWordsMark, .. string words] ? words : "";

    private string Words(int index)
    {
        if (!HasWords(index))
        {
            return "";
        }

        Cell cell = _cells[index];
        return Encoding.UTF8.GetString(_bytes.AsSpan(cell.Start + cell.Length + 1, cell.WordsLength));
    }

    private int SplitSheetRow(int start)
    {
        int end = Split(start, allowsDitto: false);
        if (_filledWidth == 0)
        {
            return end;
        }

        int width = Math.Min(page.Width, MostColumns);
        if (_cells.Length < width)
        {
            Array.Resize(ref _cells, width);
        }

        _cells.AsSpan(Stored..).Clear();
        ShowMergedCells(width);
        KeepShownCells(width);
        return end;
    }

    /// <summary>A merged cell shows in the first of its columns that is not hidden.</summary>
    private void ShowMergedCells(int width)
    {
        foreach ((int first, int last) in page.MergedAcross?[Number] ?? [])
        {
            int shown = first;
            while (page.Hidden.Columns.Contains(shown))
            {
                shown++;
            }

            if (shown <= last && shown < width)
            {
                _cells[shown] = _cells[first];
            }
        }
    }

    private void KeepShownCells(int width)
    {
        Count = 0;
        _filledWidth = 0;
        for (int column = 0; column < width; column++)
        {
            if (!page.Hidden.Columns.Contains(column))
            {
                Cell cell = WithWordsApart(_cells[column]);
                _cells[Count++] = cell;
                _filledWidth = cell.Length > 0 ? Count : _filledWidth;
            }
        }
    }

    private Cell WithWordsApart(Cell cell)
    {
        int mark = cell.IsQuoted ? -1 : _bytes.AsSpan(cell.Start, cell.Length).IndexOf((byte)Page.WordsMark);
        return mark < 0 ? cell : cell with { Length = mark, WordsLength = cell.Length - mark - 1 };
    }
}
