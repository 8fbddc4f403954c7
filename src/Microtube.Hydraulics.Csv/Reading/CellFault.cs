namespace Microtube.Hydraulics.Csv;

/// <summary>What keeps a cell from being read.</summary>
internal enum CellTrouble
{
    Empty,

    /// <summary>It has a word or a number that stands for no value.</summary>
    Missing,

    /// <summary>It has other words.</summary>
    NoNumber,

    /// <summary>It has a number, whose mark, unit or form is in doubt.</summary>
    Unsettled,

    OutOfRange,
}

/// <summary>A cell's trouble, and the fault, whose cause does not yet say where it is.</summary>
internal sealed record CellFault(CellTrouble Trouble, Fault Fault)
{
    public CellFault(CellTrouble trouble, string cause, string inFile = "", string inCode = "")
        : this(trouble, new Fault(cause) { InFile = inFile, InCode = inCode }) { }

    public static CellFault Empty { get; } = new(CellTrouble.Empty, "the cell is empty.");

    public static CellFault Missing(string text) =>
        new(
            CellTrouble.Missing,
            $"{CsvDataException.Quote(text)} is not a number that was measured; it marks a missing value."
        );
}
