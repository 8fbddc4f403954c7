namespace Microtube.Hydraulics.Csv;

/// <summary>
/// The list above a table in which NASA POWER gives each column's unit, in lines such as
/// "T2M   MERRA-2 Temperature at 2 Meters (C)".
/// </summary>
internal static class ParameterList
{
    /// <summary>The unit that it gives a heading, or null.</summary>
    public static string? UnitOf(Header header, Heading heading)
    {
        bool Describes(string line) =>
            line.Length > heading.Text.Length
            && line.StartsWith(heading.Text, StringComparison.OrdinalIgnoreCase)
            && char.IsWhiteSpace(line[heading.Text.Length]);

        string? found = header
            .Cells.Rows()
            .TakeWhile(row => row.Number < header.Rows.First)
            .Select(row => string.Join(' ', row.Cells).Trim())
            .FirstOrDefault(Describes);
        return found is null ? null : Heading.Parse(found, heading.Index).Unit;
    }
}
