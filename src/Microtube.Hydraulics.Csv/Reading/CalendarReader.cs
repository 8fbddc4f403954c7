using System.Text.RegularExpressions;

namespace Microtube.Hydraulics.Csv;

/// <summary>
/// Reads a column of dates or of hours, as minutes from the start of the calendar. A time of day alone is the minutes
/// from midnight. Whether 01/02/2025 has its day first is never guessed.
/// </summary>
internal sealed partial class CalendarReader(UsedColumn column, Header header)
{
    public const double MinutesInDay = 24 * 60;

    private Lazy<bool?> IsDayFirst => field ??= new(() => OrderNamedBy(column.Unit) ?? OrderShown());

    public CellFault? Read(RowCursor row, out double minutes)
    {
        minutes = 0;
        string text = row.Text(column.Index);
        string quoted = CsvDataException.Quote(text);
        bool isOfHours = column.Holds == CsvColumn.Hour;
        if (isOfHours && NumberReader.Roughly(text) is >= 0 and <= 24 and double hour && double.IsInteger(hour))
        {
            minutes = hour * 60;
            return null;
        }

        if (DateText.Parse(text) is not { } written || (written.Parts.Length == 0 && !isOfHours))
        {
            string wanted = isOfHours ? "an hour from 0 to 24, or a time such as 07:00" : "a date such as 2025-09-14";
            return MissingMarks.IsOne(text)
                ? CellFault.Missing(text)
                : new(CellTrouble.Unsettled, $"{quoted} is not {wanted}.");
        }

        minutes = written.Time.TotalMinutes;
        if (isOfHours && written.Parts is ([] or [_, _, DateText.YearOfBareTimes]))
        {
            return null;
        }

        if ((!written.NeedsOrder || IsWorkbookDate(text) ? false : IsDayFirst.Value) is not { } isDayFirst)
        {
            return new(
                CellTrouble.Unsettled,
                $"{quoted} is ambiguous, as its day or its month may come first.",
                "Write dates as 2025-09-14, or put (dd/mm/yyyy) or (mm/dd/yyyy) after the heading.",
                $"Or give one of those with WithUnit(CsvColumn.{column.Holds}, …)."
            );
        }

        if (written.Date(isDayFirst) is not { } date)
        {
            return new(CellTrouble.Unsettled, $"{quoted} is not a day of the calendar, in the order of the others.");
        }

        minutes += (date - DateTime.MinValue).TotalMinutes;
        return null;
    }

    private static bool? OrderNamedBy(string? unit) =>
        Heading.Words(unit ?? "") switch
        {
            ["d" or "dd", "m" or "mm", ..] => true,
            ["m" or "mm", "d" or "dd", ..] => false,
            _ => null,
        };

    [GeneratedRegex(@"^[0-9]{2}/[0-9]{2}/[0-9]{4} [0-9]{2}:[0-9]{2}:[0-9]{2}\z")]
    private static partial Regex InvariantDate();

    /// <summary>A workbook's own dates come in one form, with the month first, however they are shown.</summary>
    private bool IsWorkbookDate(string text) => header.Cells.Page.IsFromWorkbook && InvariantDate().IsMatch(text);

    /// <summary>The order of the first date that can be read in only one.</summary>
    private bool? OrderShown()
    {
        IEnumerable<DateText?> dates = header
            .Cells.Rows(header.Rows.Last + 1, header.Headings.Length)
            .Select(row => row.TextAt(column.Index))
            .Where(text => !IsWorkbookDate(text))
            .Select(DateText.Parse);
        DateText? telling = dates.FirstOrDefault(date =>
            date is { NeedsOrder: true, Parts: [> 12, ..] or [_, > 12, _] }
        );
        return telling is null ? null : telling.Parts[0] > 12;
    }
}
