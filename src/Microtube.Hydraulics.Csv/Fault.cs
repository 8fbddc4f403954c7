namespace Microtube.Hydraulics.Csv;

/// <summary>One reason that a file cannot be read, and the ways to settle it. Each text is whole sentences.</summary>
/// <param name="Cause">What is wrong, and where. It names no call.</param>
internal sealed record Fault(string Cause)
{
    public int? Row { get; init; }

    public string? Column { get; init; }

    /// <summary>What to change in the file. It names no call.</summary>
    public string InFile { get; init; } = "";

    /// <summary>What to call instead. A call that would misread the file is never offered.</summary>
    public string InCode { get; init; } = "";

    /// <summary>A fault in a row or a cell, whose cause starts with a small letter.</summary>
    public static Fault At(int? row, string? column, string cause)
    {
        string place = (row, column) switch
        {
            (null, null) => "",
            (null, _) => $"Column \"{column}\": ",
            (_, null) => Invariant($"Row {row}: "),
            _ => Invariant($"Row {row}, column \"{column}\": "),
        };
        return new(place + cause) { Row = row, Column = column };
    }

    /// <summary>Sentences one after another, without those that are empty or repeated.</summary>
    public static string Join(params IEnumerable<string> sentences) =>
        string.Join(' ', sentences.Where(sentence => sentence.Length > 0).Distinct());
}
