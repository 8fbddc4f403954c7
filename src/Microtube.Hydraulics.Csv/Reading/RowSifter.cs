namespace Microtube.Hydraulics.Csv;

/// <summary>What becomes of a row that is no reading.</summary>
internal enum RowFate
{
    /// <summary>It is part of the header.</summary>
    Header,

    /// <summary>It may be a reading, but is hidden, or the caller left it out.</summary>
    SetAside,

    PassedOver,

    /// <summary>It could be a reading or a summary.</summary>
    InDoubt,

    /// <summary>It is a row of the header once more.</summary>
    RepeatedHeader,

    /// <summary>It heads a table whose columns may differ.</summary>
    OtherTable,
}

/// <summary>Why a row is no reading.</summary>
internal sealed record Verdict(RowFate Fate, string Reason);

/// <summary>Sorts the rows of a page into readings and the rest, once, from the top down.</summary>
internal sealed class RowSifter(TableLayout layout, RowPattern pattern, TableSurvey survey)
{
    private static readonly Verdict InHeader = new(RowFate.Header, "");
    private static readonly Verdict Hidden = new(RowFate.SetAside, "it is hidden, or filtered out");
    private static readonly Verdict LeftOut = new(RowFate.SetAside, "the caller left it out");
    private static readonly Verdict AboveHeader = new(RowFate.PassedOver, "it lies above the header");

    private readonly RowJudge _judge = new(layout, pattern, survey);

    /// <summary>Why a row is no reading, or null if it is one.</summary>
    public Verdict? Sift(RowCursor row)
    {
        if (row.IsHidden)
        {
            return Hidden;
        }

        if (layout.Header.Rows.Holds(row.Number))
        {
            return InHeader;
        }

        if (layout.Options.LeavesOut(row.Number))
        {
            return LeftOut;
        }

        if (row.Number < layout.Header.Rows.First)
        {
            return AboveHeader;
        }

        return layout.Options.Rows is null ? _judge.VerdictOn(row) : null;
    }

    /// <summary>
    /// One cursor, as it stands in turn on each row that was written down as a reading, even if it is now set aside.
    /// </summary>
    public IEnumerable<RowCursor> WrittenReadings()
    {
        bool HasEntry(RowCursor row) =>
            pattern.Measured.Select(row.Text).Any(text => CellText.HoldsNumber(text) || MissingMarks.IsOne(text));

        Header header = layout.Header;
        RowCursor cursor = header.Cells.Open(header.Headings.Length);
        while (cursor.MoveNextOrHidden())
        {
            bool mayBeReading = Sift(cursor) is null or { Fate: RowFate.SetAside };
            bool isInTable = cursor.Number > header.Rows.Last && layout.Options.Rows?.Holds(cursor.Number) != false;
            if (mayBeReading && isInTable && HasEntry(cursor))
            {
                yield return cursor;
            }
        }
    }
}
