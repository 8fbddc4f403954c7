namespace Microtube.Hydraulics.Csv;

/// <summary>A number as a cell shows it, which may have been rounded to its last digit.</summary>
internal readonly record struct ShownNumber(double Value, double LastDigit)
{
    public static ShownNumber Of(string cell)
    {
        if (cell.Contains(':', StringComparison.Ordinal) && ClockText.Parse(cell) is { } time)
        {
            return new(time.Roughly, LastDigit: 1);
        }

        string text = CellText.SplitUnit(cell).Number.Trim();
        int mark = text.AsSpan().LastIndexOfAny('.', ',');
        int decimals = mark < 0 ? 0 : text.Length - mark - 1;
        return new(NumberReader.Roughly(text) ?? double.NaN, Math.Pow(10, -decimals));
    }

    /// <summary>Whether an exact value would be shown so.</summary>
    public bool Is(double exact) => Math.Abs(exact - Value) <= (LastDigit / 2) + (1e-9 * Math.Abs(exact));
}
