namespace Microtube.Hydraulics.Csv;

/// <summary>A kind of part of a file.</summary>
public enum SheetPart
{
    /// <summary>A workbook's sheet.</summary>
    Sheet,

    /// <summary>A column.</summary>
    Column,

    /// <summary>One row, or several that follow one another.</summary>
    Rows,
}

/// <summary>A part of a file that was not read, and why.</summary>
public sealed class PassedOver
{
    internal PassedOver(SheetPart part, int first, int last, string text, string reason)
    {
        Part = part;
        First = first;
        Last = last;
        Text = text;
        Reason = reason;
    }

    /// <summary>What kind of part it is.</summary>
    public SheetPart Part { get; }

    /// <summary>Its number, from 1.</summary>
    public int First { get; }

    /// <summary>The number of its last row. For any other part it is <see cref="First"/>.</summary>
    public int Last { get; }

    /// <summary>The sheet's name, the column's heading, or the first text in the rows.</summary>
    public string Text { get; }

    /// <summary>Why it was not read.</summary>
    public string Reason { get; }

    /// <summary>The part and the reason.</summary>
    public override string ToString()
    {
        string place = Part switch
        {
            SheetPart.Sheet => Invariant($"sheet {First}"),
            SheetPart.Column => Invariant($"column {First}"),
            _ => new RowSpan(First, Last).ToString(),
        };
        return $"{place}, {CsvDataException.Quote(Text)}: {Reason}";
    }
}
