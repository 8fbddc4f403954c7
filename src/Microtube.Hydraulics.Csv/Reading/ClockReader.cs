namespace Microtube.Hydraulics.Csv;

/// <summary>Settles what a time such as 1:30 is: by the cell, or else by its column, and never by a guess.</summary>
internal sealed class ClockReader(UsedColumn column, ReadOptions options)
{
    /// <summary>Words by which a heading says that its times are lengths of time.</summary>
    private static readonly HashSet<string> SpanWords =
    [
        .. "duration elapsed catch fill collection stopwatch duracao duracion coleta".Split(' '),
    ];

    private readonly bool _mayBeTimeOfDay =
        column.Holds == CsvColumn.Time
        && !options.Units.ContainsKey(column.Holds)
        && !Heading.Words(column.Heading.Title).Any(SpanWords.Contains);

    private string TimeOfDayCall =>
        column.Holds == CsvColumn.Time ? " If they are times of day, give the catches' time with WithCatchTime." : "";

    /// <param name="text">The cell's text.</param>
    /// <param name="time">The same, in its parts.</param>
    /// <param name="format">The form that the cell's format shows, if any.</param>
    /// <param name="seconds">The time.</param>
    public CellFault? Read(string text, ClockText time, string format, out double seconds)
    {
        seconds = 0;
        string quoted = CsvDataException.Quote(text);
        ClockForm? stated = ClockText.FormNamedBy(format) ?? column.Clock;
        ClockForm? form = time.Form ?? (stated == ClockForm.HoursMinutesSeconds ? null : stated);
        if (form is null)
        {
            return InDoubt(quoted);
        }

        bool hasHours = time.HasColons && form != ClockForm.MinutesSeconds && time.Parts[0] >= 1;
        if (hasHours && time.Parts.Length == 3 && stated == ClockForm.MinutesSeconds)
        {
            return new(
                CellTrouble.Unsettled,
                $"it holds {quoted}, an hour or more, where minutes and seconds are expected.",
                "Type each time with its hours, as in 0:01:30, or with its units, as in 1 min 30 s."
            );
        }

        if (hasHours && _mayBeTimeOfDay)
        {
            string unit = form == ClockForm.HoursMinutes ? "h:mm" : "h:mm:ss";
            return new(
                CellTrouble.Unsettled,
                $"{quoted} could be the time of day.",
                "If it is how long the catch took, head the column Duration.",
                $"Or call {CallWith(unit)} for that.{TimeOfDayCall}"
            );
        }

        seconds = time.SecondsAs(form.Value);
        return null;
    }

    private CellFault InDoubt(string quoted) =>
        new(
            CellTrouble.Unsettled,
            $"{quoted} could be minutes and seconds, or hours and minutes.",
            "Put (mm:ss) or (h:mm) after the heading.",
            $"Or call {CallWith("mm:ss")} for minutes and seconds, or {CallWith("h:mm")} for hours and minutes."
                + TimeOfDayCall
        );

    private string CallWith(string unit) => $"WithUnit(CsvColumn.{column.Holds}, \"{unit}\")";
}
