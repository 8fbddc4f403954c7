namespace Microtube.Hydraulics.Csv;

/// <summary>A quantity that a reading needs, and that no column was found for.</summary>
/// <param name="Column">The quantity.</param>
/// <param name="Instead">A sentence on other columns that would do.</param>
/// <param name="GivenOnce">The quantity for which one value from the caller would do, if any.</param>
internal sealed record Absence(CsvColumn Column, string Instead, CsvColumn? GivenOnce)
{
    /// <summary>Whether it is the difference between two gauges, so that neither alone will do.</summary>
    public bool IsDifference { get; init; }
}

/// <summary>Tells of all the columns that a header lacks, and of those that it has which might be them.</summary>
/// <param name="header">The header.</param>
/// <param name="options">What the caller said of the file.</param>
/// <param name="unused">The headings that the reading has no other use for.</param>
internal sealed class MissingColumns(Header header, ReadOptions options, Heading[] unused)
{
    public const string OtherName = "A column under another name can be chosen with WithColumn or WithColumnAt.";

    private const int MostOffers = 4;

    /// <summary>The loss along a tube is the pressure at its inlet, and people name either for the other.</summary>
    private static readonly (CsvColumn, CsvColumn)[] Kin =
    [
        (CsvColumn.Pressure, CsvColumn.PressureLoss),
        (CsvColumn.PressureLoss, CsvColumn.Pressure),
        (CsvColumn.Level, CsvColumn.Elevation),
    ];

    private readonly Heading[] _hidden = header.HiddenHeadings();

    public Fault Describe(IReadOnlyList<Absence> absences)
    {
        string[] names = [.. absences.Select(NameOf)];
        string listed = names.Length > 1 ? $"{string.Join(", ", names[..^1])} or {names[^1]}" : names[0];
        string headings = Heading.Listed(header.Headings.Select(heading => heading.Text));
        Heading[] hidden = [.. absences.SelectMany(absence => HiddenFor(absence.Column)).Distinct()];
        string hiddenNote = hidden.Length > 0 ? $"It hides {Heading.Listed(hidden.Select(one => one.Text))}." : "";
        string add = names.Length > 1 ? "Add those columns" : "Add that column";
        bool needsUnit = absences.Any(absence => ColumnKind.Of(absence.Column).Units.NeedsUnit);
        string place = header.FirstRow is null ? "The table" : Invariant($"Row {header.FirstRow}: the header");

        return new(Fault.Join($"{place} has no column for {listed}; it has {headings}.", hiddenNote))
        {
            Row = header.FirstRow,
            Column = names[0],
            InFile = Fault.Join([
                hidden.Length > 0 ? "Unhide what is to be read." : "",
                hidden.Length < absences.Count ? add + (needsUnit ? ", with the unit in brackets." : ".") : "",
                .. absences.Select(absence => absence.Instead),
            ]),
            InCode = Fault.Join(absences.SelectMany(CallsFor).Append(OtherName)),
        };
    }

    private static CsvColumn[] Standing(CsvColumn column) => column == CsvColumn.Flow ? ColumnKind.Amounts : [column];

    private static bool IsGauge(Heading heading) =>
        ColumnKind.KindsNamedBy(heading).Any(column => column is CsvColumn.InletPressure or CsvColumn.OutletPressure);

    private string NameOf(Absence absence) =>
        options.Columns.GetValueOrDefault(absence.Column)?.ToString() ?? ColumnKind.Of(absence.Column).Name;

    private IEnumerable<Heading> HiddenFor(CsvColumn column) =>
        Standing(column).SelectMany(one => ColumnKind.Of(one).Match(_hidden, loosely: true));

    /// <summary>One value for all rows is not offered beside a column that seems to hold a value for each.</summary>
    private IEnumerable<string> CallsFor(Absence absence)
    {
        Offer[] offers = [.. Standing(absence.Column).SelectMany(OffersFor).Take(MostOffers)];
        if (absence.IsDifference && offers is [{ } first, { } second])
        {
            string inlet = CallFor(first with { Column = CsvColumn.InletPressure });
            string outlet = CallFor(second with { Column = CsvColumn.OutletPressure });
            string gauges = Heading.Listed([first.Heading.Text, second.Heading.Text]);
            yield return $"If {gauges} are the gauges at the inlet and the outlet, call {inlet}.{outlet}.";
            yield break;
        }

        foreach (Offer offer in offers.Where(offer => !absence.IsDifference || !IsGauge(offer.Heading)))
        {
            string name = ColumnKind.Of(offer.Column).Name.ToLowerInvariant();
            yield return $"If {CsvDataException.Quote(offer.Heading.Text)} is the {name}, call {CallFor(offer)}.";
        }

        if (absence.GivenOnce is { } once && !offers.Any(offer => offer.IsLikely))
        {
            string name = ColumnKind.Of(once).Name.ToLowerInvariant();
            yield return $"If all rows have one {name}, give it with {ReadOptions.CallThatGives(once)}.";
        }
    }

    private string CallFor(Offer offer)
    {
        string text = offer.Heading.Text;
        bool isPlain = !text.AsSpan().ContainsAny("\"\\\r\n\t");
        bool isShown = !_hidden.Contains(offer.Heading);
        int position = isShown ? header.PositionOf(offer.Heading.Index) : offer.Heading.Index + 1;
        return isPlain
            ? $"WithColumn(CsvColumn.{offer.Column}, \"{text}\")"
            : Invariant($"WithColumnAt(CsvColumn.{offer.Column}, {position})");
    }

    private IEnumerable<Offer> OffersFor(CsvColumn column)
    {
        ColumnKind kind = ColumnKind.Of(column);
        foreach (Heading heading in kind.Match(_hidden, loosely: true))
        {
            yield return new(column, _hidden.First(hidden => hidden.Index == heading.Index), IsLikely: true);
        }

        foreach (Heading heading in unused.Where(heading => kind.Units.NeedsUnit && !heading.IsBlank))
        {
            CsvColumn[] named =
            [
                .. ColumnKind.KindsNamedBy(heading).Where(other => !ColumnKind.Of(other).IsLastResort),
            ];
            bool isKin = named.Any(other => Kin.Contains((column, other)));
            (string? name, string? unit) = kind.WithSuitedUnit(heading);
            bool isMentioned = kind.IsMentionedIn(name ?? heading.Title);
            bool isFree = named.Length == 0 && !InferredHeadings.IsChanged(name ?? heading.Title);
            bool suits = unit is not null || (heading.Unit is null && (isMentioned || isKin));
            if (suits && (isKin || isFree))
            {
                yield return new(column, heading, IsLikely: isKin || isMentioned);
            }
        }
    }

    private sealed record Offer(CsvColumn Column, Heading Heading, bool IsLikely);
}
