using System.Collections.Frozen;

namespace Microtube.Hydraulics.Csv;

/// <summary>
/// Knows the numbers that loggers and rasters write where they have no value, such as −9999. Any of them could be a
/// measurement, so one counts as missing only where it stands far from all the others of its column.
/// </summary>
internal sealed class NoDataValues(UsedColumn column, Header header)
{
    private const double Smallest = 99;

    /// <summary>The largest single-precision numbers, and others that nothing measures, lie beyond this.</summary>
    private const double Vast = 1e20;

    private static readonly FrozenSet<double> Usual =
    [
        .. new[] { 99, 99.9, 99.99, 999, 999.9, 999.99, 999.25, 9999, 9999.9, 9999.99, 99_999, 999_999, 9_999_999 },
        .. new double[] { 8888, 32_767, 32_768, 65_535, int.MaxValue, int.MaxValue + 1.0 },
    ];

    private readonly bool _isLength = ColumnKind.Of(column.Holds).Units == UnitTable.Length;
    private (double Least, double Greatest)? _others;

    /// <param name="written">The number as its cell has it.</param>
    /// <param name="inSi">The same in SI units.</param>
    public bool Include(double written, double inSi) =>
        Math.Abs(written) >= Smallest && IsUsual(written) && StandsApart(written, inSi);

    private static bool IsUsual(double value) => Usual.Contains(Math.Abs(value)) || Math.Abs(value) > Vast;

    private bool StandsApart(double value, double inSi)
    {
        if (Math.Abs(value) > Vast)
        {
            return true;
        }

        // Counts and distances do run far beyond their neighbours, and ground may lie 999 mm down.
        bool mayRunFar = column.IsLabel || column.Holds is CsvColumn.Distance or CsvColumn.Duration;
        if ((value > 0 && (mayRunFar || value < 999)) || (_isLength && Math.Abs(inSi) < Smallest))
        {
            return false;
        }

        (double least, double greatest) = _others ??= RangeOfOthers();
        bool isAlone = least > greatest;
        double factor = Math.Abs(value) > 1000 ? 2 : 10;
        return value < 0 ? least > value / factor && !(isAlone && value > -999) : !isAlone && greatest < value / factor;
    }

    private (double, double) RangeOfOthers()
    {
        double least = double.PositiveInfinity;
        double greatest = double.NegativeInfinity;
        RowCursor row = header.Cells.Open(header.Headings.Length);
        while (row.MoveNext())
        {
            double value = PlainNumber.TryParse(row[column.Index], out PlainNumber plain)
                ? plain.Value
                : ShownNumber.Of(row.Text(column.Index)).Value;
            if (row.Number > header.Rows.Last && double.IsFinite(value) && !IsUsual(value))
            {
                least = Math.Min(least, value);
                greatest = Math.Max(greatest, value);
            }
        }

        return (least, greatest);
    }
}
