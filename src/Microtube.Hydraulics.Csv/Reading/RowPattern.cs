using System.Text;

namespace Microtube.Hydraulics.Csv;

/// <summary>What the rows of readings in a table have in common, by which any other row stands out.</summary>
internal sealed class RowPattern
{
    /// <summary>
    /// The columns that number the rows, each with the letters that its numbers have, as "E" in "E12".
    /// </summary>
    private readonly (int Index, byte[] Letters)[] _numbered;

    public RowPattern(TableLayout layout)
    {
        Measured = [.. layout.AllColumns.Where(column => !column.IsLabel).Select(column => column.Index)];
        SheetRow[] first = [.. layout.Header.Sample.Where(row => !row.Cells.Any(SummaryWords.IsSummary)).Take(2)];
        bool NumbersRows(int index) =>
            first.Length == 2
            && first.All(row => row.TextAt(index).Any(char.IsDigit))
            && LettersOf(first[0], index).SequenceEqual(LettersOf(first[1], index));

        // To the right of the measurements, a column of numbers is as likely to be another measurement, unless it
        // counts.
        int lastMeasured = Measured.DefaultIfEmpty().Max();
        bool MayNumber(int index) =>
            index < lastMeasured || first.Select(row => row.TextAt(index)).SequenceEqual(["1", "2"]);

        IEnumerable<int> others = Enumerable.Range(0, layout.Header.Headings.Length).Except(Measured);
        _numbered =
        [
            .. others.Where(MayNumber).Where(NumbersRows).Select(index => (index, LettersOf(first[0], index))),
        ];
    }

    /// <summary>The indices of the columns that hold what was measured.</summary>
    public int[] Measured { get; }

    public bool IsNumbered => _numbered.Length > 0;

    /// <summary>The first column whose numbering a row breaks, or −1.</summary>
    public int BrokenColumn(RowCursor row)
    {
        foreach ((int index, byte[] letters) in _numbered)
        {
            if (!HasLetters(row[index], letters))
            {
                return index;
            }
        }

        return -1;
    }

    /// <summary>Whether a row has a number wherever the table has one, and so is a reading at a glance.</summary>
    public bool IsRegular(RowCursor row)
    {
        foreach (int index in Measured)
        {
            if (!PlainNumber.IsLikely(row[index]))
            {
                return false;
            }
        }

        return BrokenColumn(row) < 0;
    }

    private static byte[] LettersOf(SheetRow row, int index) =>
        [.. Encoding.UTF8.GetBytes(row.TextAt(index)).Where(IsLetter)];

    private static bool IsLetter(byte character) => char.IsAsciiLetter((char)character);

    private static bool HasLetters(ReadOnlySpan<byte> cell, ReadOnlySpan<byte> letters)
    {
        int matched = 0;
        foreach (byte character in cell)
        {
            if (IsLetter(character) && (matched == letters.Length || letters[matched++] != character))
            {
                return false;
            }
        }

        bool hasDigit =
            cell.ContainsAnyInRange((byte)'0', (byte)'9') || Encoding.UTF8.GetString(cell).Any(char.IsDigit);
        return hasDigit && matched == letters.Length;
    }
}
