namespace Microtube.Hydraulics.Csv;

/// <summary>
/// Turns one cell of a column into an SI number, by the unit that the cell shows or else the column's.
/// </summary>
internal sealed class CellParser(UsedColumn column, TableLayout layout, NumberReader numbers)
{
    /// <summary>Words in a format that remark on a number, and are not its unit.</summary>
    private static readonly HashSet<string> Remarks = ["approx", "aprox", "ca", "est", "avg", "mean", "ok"];

    private readonly UnitTable _units = ColumnKind.Of(column.Holds).Units;
    private readonly NoDataValues _noData = new(column, layout.Header);
    private readonly ClockReader _clock = new(column, layout.Options);
    private readonly CalendarReader _calendar = new(column, layout.Header);

    /// <summary>The units that were found in its cells.</summary>
    public SortedSet<string> UnitsInCells { get; } = new(StringComparer.Ordinal);

    /// <summary>Reads a cell that is not empty, or says why it cannot.</summary>
    public CellFault? Parse(RowCursor row, out double value)
    {
        if (_units == UnitTable.Calendar)
        {
            return _calendar.Read(row, out value);
        }

        bool isPlain =
            PlainNumber.TryParse(row[column.Index], out PlainNumber plain)
            && (row.IsExact(column.Index) || numbers.Takes(plain));
        if (!isPlain)
        {
            return ParseText(row, out value);
        }

        return Convert(row, plain.Value, row.HasWords(column.Index) ? UnitInFormat(row) : null, out value);
    }

    private CellFault? ParseText(RowCursor row, out double value)
    {
        value = 0;
        string text = row.Text(column.Index);
        if (MissingMarks.IsOne(text))
        {
            return CellFault.Missing(text);
        }

        text = _units.IsMoney ? PerLengthUnits.WithoutCurrency(text) : text;
        if (_units == UnitTable.Time && ClockText.Parse(text) is { } time)
        {
            return _clock.Read(text, time, row.WordsAfter(column.Index), out value);
        }

        (string digits, string? unit) = CellText.SplitUnit(text);
        if (numbers.TryRead(digits, out double number, out Fault? fault))
        {
            return Convert(row, number, unit, out value);
        }

        if (NumberReader.LooksNumeric(digits))
        {
            return new(CellTrouble.Unsettled, fault);
        }

        // Such as (2.5) or 2.5-, which is a reading, and must be mended and not left out.
        bool isMistyped = text.Any(char.IsDigit) && !text.Any(char.IsLetter) && row.FilledWidth > 1;
        return isMistyped
            ? new(CellTrouble.Unsettled, fault with { InFile = "Write a plain number, with any minus sign first." })
            : new(CellTrouble.NoNumber, fault);
    }

    /// <summary>
    /// The words of a cell's format, where they are or may be its unit. Those that are not known are left to the
    /// caller's unit, if there is one.
    /// </summary>
    private string? UnitInFormat(RowCursor row)
    {
        string after = row.WordsAfter(column.Index);
        string words = after.Length > 0 ? after : row.WordsBefore(column.Index);
        if (_units.FindScale(words) is not null)
        {
            return words;
        }

        if (after.Contains('%', StringComparison.Ordinal))
        {
            return "%";
        }

        bool mayBeUnit =
            _units.NeedsUnit
            && after.Any(char.IsLetter)
            && !Remarks.Contains(Heading.NameKey(after))
            && !layout.Options.Units.ContainsKey(column.Holds);
        return mayBeUnit ? after : null;
    }

    private CellFault? Convert(RowCursor row, double number, string? unit, out double value)
    {
        bool hasOwnUnit = unit is not null && (_units.NeedsUnit || Heading.UnitKey(unit).Length > 0);
        Func<double, double>? toSi = hasOwnUnit ? _units.FindScale(unit) : column.ToSi;
        value = toSi?.Invoke(number) ?? number;
        if (_noData.Include(number, value))
        {
            return CellFault.Missing(row.Text(column.Index));
        }

        if (toSi is null)
        {
            return hasOwnUnit ? UnknownUnit(row, unit!) : NoUnit(row);
        }

        if (hasOwnUnit)
        {
            UnitsInCells.Add(unit!);
        }

        return null;
    }

    private CellFault NoUnit(RowCursor row)
    {
        string quoted = CsvDataException.Quote(row.Text(column.Index));
        return column.Clock is null
            ? new(
                CellTrouble.Unsettled,
                $"{quoted} has no unit, and its heading has none.",
                "Put the unit in brackets after the heading.",
                $"Or give it with WithUnit(CsvColumn.{column.Holds}, …)."
            )
            : new(
                CellTrouble.Unsettled,
                $"{quoted} is not a time in the form {column.Unit}.",
                "Write each time with its colon, or with its unit."
            );
    }

    private CellFault UnknownUnit(RowCursor row, string unit)
    {
        string text = row.Text(column.Index);
        if (!row.HasWords(column.Index))
        {
            string cause =
                $"{CsvDataException.Quote(text)} is not a number, nor one with a unit such as {_units.Examples}.";
            return new(CellTrouble.Unsettled, cause, "Write the number alone, or with one of those units.");
        }

        bool callerCanSettle = unit != "%";
        return new(
            CellTrouble.Unsettled,
            $"its format shows {CsvDataException.Quote($"{text} {unit}")}, which is not in {_units.Examples}.",
            "Change the cells' format, and convert their numbers if need be.",
            callerCanSettle
                ? $"If the numbers are in one of those units, give it with WithUnit(CsvColumn.{column.Holds}, …)."
                : ""
        );
    }
}
