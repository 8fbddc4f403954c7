namespace Microtube.Hydraulics.Csv;

/// <summary>What a page seems to hold, for a message where no table was found in it.</summary>
/// <param name="First">Its first row, or null if it is empty.</param>
/// <param name="Above">Of the few rows above its longest run of numbers, the one with most texts.</param>
/// <param name="Numbers">That run, or null where it has no numbers.</param>
internal sealed record SheetSketch(SheetRow? First, SheetRow? Above, RowSpan? Numbers)
{
    private const int MostRows = 2000;
    private const int HeaderRows = 3;

    /// <summary>Whether it goes on below the rows that were looked at.</summary>
    private bool RunsOn { get; init; }

    public static SheetSketch Of(Page page)
    {
        SheetRow[] rows = page.Splits()
            .Select(cells => cells.Rows().Take(MostRows).ToArray())
            .MaxBy(split => split.Sum(row => row.Cells.Count(CellText.HoldsNumber)))!;

        var sketch = new SheetSketch(rows.FirstOrDefault(), Above: null, Numbers: null);
        int longest = 0;
        int start = 0;
        for (int end = 0; end < rows.Length; end++)
        {
            start = rows[end].Cells.Any(CellText.HoldsNumber) ? start : end + 1;
            if (end - start + 1 > longest)
            {
                longest = end - start + 1;
                sketch = sketch with
                {
                    Above = rows[Math.Max(start - HeaderRows, 0)..start].MaxBy(CountWords),
                    Numbers = new(rows[start].Number, rows[end].Number),
                    RunsOn = end == MostRows - 1,
                };
            }
        }

        return sketch;
    }

    private static int CountWords(SheetRow row) =>
        row.Cells.Count(cell => cell.Length > 0 && !CellText.HoldsNumber(cell));

    /// <summary>The words that follow the page's name in a sentence.</summary>
    public override string ToString()
    {
        if (First is null)
        {
            return "is empty";
        }

        if (Numbers is not { } numbers)
        {
            return $"seems to hold only text, which starts {Heading.Listed(First.Cells)}";
        }

        string rows = RunsOn ? Invariant($"from row {numbers.First} on") : $"in {numbers}";
        string headings = Above is null ? "with no headings" : $"under {Heading.Listed(Above.Cells)}";
        return $"seems to hold numbers {rows}, {headings}";
    }
}
