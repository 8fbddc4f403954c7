namespace Microtube.Hydraulics.Csv;

/// <summary>
/// Finds grids under a merged heading, which a file shows as one heading followed by blank ones over columns of
/// numbers.
/// </summary>
internal static class MergedHeadings
{
    /// <summary>
    /// A lone unnamed column is another quantity if its numbers are this many times larger or smaller.
    /// </summary>
    private const double UnlikeFactor = 10;

    public static Header Mark(Header header, ReadOptions options, bool loosely)
    {
        Heading[] headings = [.. header.Headings];
        IEnumerable<CsvColumn> automatic = ColumnKind.Catches.Where(column =>
            options.Columns.GetValueOrDefault(column) is not PlacedColumns
        );
        foreach (
            Heading top in automatic
                .SelectMany(column => options.Match(column, header.Headings, loosely))
                .Where(found => found.Grid is null)
        )
        {
            Heading[] span =
            [
                header.Headings[top.Index],
                .. header
                    .Headings.Skip(top.Index + 1)
                    .TakeWhile(next => next.IsBlank && HoldsReadings(header, top, next)),
            ];
            Heading[] members = span.Length > 1 ? Members(header, span) : [];
            if (members.Length == 0 || (members.Length == 1 && members[0].Index == top.Index))
            {
                continue;
            }

            headings[top.Index] = Heading.Parse("", top.Index) with { Label = top.Label };
            foreach (Heading member in members)
            {
                headings[member.Index] = top with
                {
                    Index = member.Index,
                    Grid = top.Index,
                    Label = member.Label,
                    Unit = member.Unit ?? top.Unit,
                };
            }
        }

        return header with
        {
            Headings = Array.ConvertAll(headings, NamedByLabel),
        };
    }

    private static bool HoldsReadings(Header header, Heading top, Heading column) =>
        header.NumbersIn(column.Index).Length > 0 || AreBothTimes(header, top, column);

    private static bool AreBothTimes(Header header, Heading first, Heading second) =>
        header.HasTimesIn(first.Index) && header.HasTimesIn(second.Index);

    /// <summary>A column with nothing in the header's first row takes its name from the row under it.</summary>
    private static Heading NamedByLabel(Heading heading)
    {
        if (!heading.IsBlank || heading.Label.Length == 0)
        {
            return heading;
        }

        Heading named = Heading.Parse(heading.Label, heading.Index);
        return named with { Unit = named.Unit ?? heading.Unit };
    }

    /// <summary>The columns of a span that hold readings, and not the rows' numbers or a summary of each row.</summary>
    private static Heading[] Members(Header header, Heading[] span)
    {
        if (span.Length == 2 && span[1].Label.Length == 0 && !IsAlike(header, span[0], span[1]))
        {
            return [];
        }

        List<Heading> members = [.. span.Where(column => !IsNamedOtherwise(column, span))];
        if (members.Count > 1 && CountFromOne(header.NumbersIn(members[0].Index)))
        {
            members.RemoveAt(0);
        }

        int summary = Enumerable
            .Range(0, members.Count)
            .FirstOrDefault(place => place > 1 && SumsUpRows(header, members[..place], members[place]), members.Count);
        return [.. members[..summary]];
    }

    private static bool IsAlike(Header header, Heading named, Heading unnamed)
    {
        if (AreBothTimes(header, named, unnamed))
        {
            return true;
        }

        double[] first = header.NumbersIn(named.Index);
        double[] second = header.NumbersIn(unnamed.Index);
        if (first.Length == 0 || second.Min() < 0 || (second.Length == 1 && first.Length > 2))
        {
            return false;
        }

        double ratio = second.Max() / first.Max();
        return !CountFromOne(second) && (second.Max() == 0 || ratio is > 1 / UnlikeFactor and < UnlikeFactor);
    }

    private static bool IsNamedOtherwise(Heading column, Heading[] span)
    {
        // A heading in the sheet's first column may be a title, with the rows' own labels under it.
        bool mayLabelRows = column.Index == 0;
        if (column.Label.Length == 0)
        {
            return mayLabelRows && span[1..].All(other => other.Label.Length > 0);
        }

        string? stem = NumberedHeadings.StemOf(column.Label);
        bool othersCount =
            span.Length > 2
            && span[1..]
                .Select(other => NumberedHeadings.StemOf(other.Label))
                .OfType<string>()
                .CountBy(other => other)
                .Any(alike => alike.Value > 1);
        bool standsApart = mayLabelRows && stem is null && othersCount;
        return standsApart
            || SummaryWords.IsSummary(column.Label)
            || ColumnKind.IsOtherThanCatch(Heading.Parse(column.Label, 0).Name);
    }

    /// <summary>Whether some numbers run 1, 2, 3 and so on.</summary>
    public static bool CountFromOne(double[] numbers) =>
        numbers.Length > 2 && numbers.Index().All(number => number.Item == number.Index + 1);

    /// <summary>Whether a column is, in every row, the mean or the sum of some others.</summary>
    private static bool SumsUpRows(Header header, List<Heading> others, Heading column)
    {
        const int FewestRows = 3;

        int telling = 0;
        foreach (SheetRow row in header.Sample.Where(row => NumberReader.LooksNumeric(row.TextAt(column.Index))))
        {
            double[] values =
            [
                .. others.Select(other => NumberReader.Roughly(row.TextAt(other.Index))).OfType<double>(),
            ];
            var shown = ShownNumber.Of(row.TextAt(column.Index));
            if (values.Length > 0 && !shown.Is(values.Average()) && !shown.Is(values.Sum()))
            {
                return false;
            }

            // Readings that are much alike are near their mean by chance, so only a row that is not tells anything.
            bool isSum = values.Length > 1 && !shown.Is(values.Average());
            telling += isSum || (values.Length > 1 && values.Max() - values.Min() > 5 * shown.LastDigit) ? 1 : 0;
        }

        return telling >= FewestRows;
    }
}
