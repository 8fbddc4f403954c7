namespace Microtube.Hydraulics.Csv;

/// <summary>Finds grids whose headings count, such as "Hose 1" to "Hose 4" or "Q1 (L/h)" to "Q3 (L/h)".</summary>
internal static class NumberedHeadings
{
    /// <summary>
    /// The headings, with those of each such grid marked, and named for what they hold where that is known.
    /// </summary>
    public static Heading[] Mark(Heading[] headings, ReadOptions options)
    {
        Heading[] marked = [.. headings];
        IEnumerable<IGrouping<string?, Heading>> series = headings
            .GroupBy(heading => StemOf(heading.Title))
            .Where(alike => alike.Key is not null);
        foreach (Heading[] members in series.Select(alike => alike.ToArray()).Where(IsSeries))
        {
            string[] stem = Heading.Words(members[0].Title)[..^1];
            CsvColumn? holds = WhatItHolds(stem, members[0].Unit, options);
            bool isOtherQuantity = holds is null && members[0].Unit is not null;
            bool isNamedElsewhere =
                holds is not null
                && options
                    .Match(holds.Value, headings, loosely: true)
                    .Any(found => !members.Any(member => member.Index == found.Index));
            if (isOtherQuantity || isNamedElsewhere)
            {
                continue;
            }

            string name = holds is null ? "" : Heading.NameKey(ColumnKind.Of(holds.Value).Name);
            foreach (Heading member in members)
            {
                marked[member.Index] = member with
                {
                    Name = name,
                    Grid = members[0].Index,
                    Label = member.Title.Trim(),
                };
            }
        }

        return marked;
    }

    /// <summary>A label without the number or letter that ends it, or null if none does.</summary>
    public static string? StemOf(string label)
    {
        string[] words = Heading.Words(label);
        bool endsInNumber =
            words.Length > 0 && char.IsDigit(words[^1][0]) && !words[..^1].Any(word => char.IsDigit(word[0]));
        bool endsInLetter = words.Length > 1 && words[^1].Length == 1;
        return endsInNumber || endsInLetter ? string.Concat(words[..^1]) : null;
    }

    private static bool IsSeries(Heading[] members)
    {
        bool areDistinct = members.Length > 1 && members.DistinctBy(member => member.Name).Count() == members.Length;
        bool areBareNumbers = StemOf(members[0].Title)!.Length == 0;
        return areDistinct
            && (!areBareNumbers || members.Index().All(member => member.Item.Name == Invariant($"{member.Index + 1}")));
    }

    /// <summary>Its name says so, or else its unit, or else the unit that the caller gave.</summary>
    private static CsvColumn? WhatItHolds(string[] stem, string? unit, ReadOptions options)
    {
        bool Suits(CsvColumn column) => unit is null || ColumnKind.Of(column).Units.Find(unit) is not null;

        IEnumerable<CsvColumn> named = ColumnKind.Catches.Where(column =>
            ColumnKind.Of(column).IsNamedBy(stem) && Suits(column)
        );
        IEnumerable<CsvColumn> byUnit = ColumnKind.Catches.Where(column =>
            unit is null ? options.Units.ContainsKey(column) : Suits(column)
        );
        return named.Concat(byUnit).Cast<CsvColumn?>().FirstOrDefault();
    }
}
