namespace Microtube.Hydraulics.Csv;

/// <summary>The rows and columns of a sheet that are not shown, whether a person or a filter hid them.</summary>
/// <param name="Rows">The rows' numbers, from 1.</param>
/// <param name="Columns">The columns' places in the sheet, from 0.</param>
internal sealed record HiddenParts(IReadOnlySet<int> Rows, IReadOnlySet<int> Columns)
{
    public static HiddenParts None { get; } = new(new HashSet<int>(), new HashSet<int>());

    /// <summary>The number of columns that are shown before a place in the sheet.</summary>
    public int ShownBefore(int column) => column - Columns.Count(hidden => hidden < column);

    /// <summary>The position in the sheet, from 1, of a column that is counted from 0 among those shown.</summary>
    public int PositionOf(int index)
    {
        int column = index;
        foreach (int hidden in Columns.Order())
        {
            column += hidden <= column ? 1 : 0;
        }

        return column + 1;
    }
}
