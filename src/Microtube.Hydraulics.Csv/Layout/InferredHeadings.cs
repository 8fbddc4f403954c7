namespace Microtube.Hydraulics.Csv;

/// <summary>
/// Names the headings that are only a unit, such as "bar", or that have other words round a name, such as "Working
/// pressure H [m]". It does so only where no other column could be that quantity.
/// </summary>
internal sealed class InferredHeadings(ReadOptions options, CsvColumn[] expected)
{
    /// <summary>Words that make a heading something else than the measured value of what it names.</summary>
    private static readonly HashSet<string> ChangingWords =
    [
        .. "nominal rated design target expected predicted theoretical model modelled modeled fitted".Split(' '),
        .. "simulated estimated catalog catalogue manufacturer required reference previous old limit".Split(' '),
        .. "max min maximum minimum peak total sum cumulative accumulated per relative specific".Split(' '),
        .. "loss drop difference diff delta change rise gain deviation sd std stdev error residual".Split(' '),
        .. "uncertainty tolerance variation range offset correction accuracy resolution velocity".Split(' '),
        .. "air ambient room soil atmospheric barometric absolute abs vapour vapor suction vacuum".Split(' '),
        .. "start end stop initial final before after gross tare empty cup bottle container clock day".Split(' '),
        .. "lateral manifold main mainline hose row block system tank antenna instrument geoid".Split(' '),
        .. "perda perdida desvio desviacion erro maxima maximo minima minimo ar aire ambiente".Split(' '),
        .. "teorica estimada acumulado acumulada inicial inicio fim tara bruto".Split(' '),
    ];

    /// <summary>Whether a heading's words say that it is not the measured value of anything.</summary>
    public static bool IsChanged(string name) => Heading.Words(name).Any(ChangingWords.Contains);

    /// <param name="headings">A row, as headings.</param>
    /// <param name="above">The row above it, if any.</param>
    /// <param name="below">The row below it, if any.</param>
    public Heading[] Mark(Heading[] headings, SheetRow? above, SheetRow? below)
    {
        // A row that is all one cell with a delimiter in it was split at the wrong one.
        if (headings is [{ } only] && only.Text.AsSpan().ContainsAny(',', ';', '\t'))
        {
            return headings;
        }

        Heading[] free = Array.FindAll(headings, heading => !heading.IsBlank && !IsTaken(heading, headings));
        CsvColumn[] open = [.. Open(headings)];
        Claim[] claims = [.. free.SelectMany(heading => ClaimsOn(heading, open, headings, above, below))];
        ILookup<CsvColumn, Claim> byColumn = claims.ToLookup(claim => claim.Column);

        // A length may be a head too. Where it is the only length, the head is another column.
        bool IsNeededElsewhere(Claim claim) =>
            claims.Any(other =>
                other.Heading.Index == claim.Heading.Index
                && other.Column != claim.Column
                && byColumn[other.Column].Count() == 1
            );

        Heading[] marked = [.. headings];
        foreach (IGrouping<CsvColumn, Claim> rivals in byColumn)
        {
            if (rivals.Where(claim => !IsNeededElsewhere(claim)).ToArray() is [{ IsEvident: true } sole])
            {
                marked[sole.Heading.Index] = sole.Heading with
                {
                    Name = Heading.NameKey(ColumnKind.Of(sole.Column).Name),
                };
            }
        }

        return marked;
    }

    private bool IsTaken(Heading heading, Heading[] headings) =>
        options.IsChosen(heading, headings)
        || ColumnKind
            .KindsNamedBy(heading)
            .Any(column => expected.Contains(column) || !ColumnKind.Of(column).IsLastResort);

    /// <summary>The quantities that are neither named by another heading nor given by the caller.</summary>
    private IEnumerable<CsvColumn> Open(Heading[] headings)
    {
        bool IsSettled(CsvColumn column) =>
            options.Match(column, headings, loosely: true).Length > 0
            || options.Columns.ContainsKey(column)
            || options.GivesOnce(column);

        bool hasAmount = ColumnKind.Amounts.Any(IsSettled);
        return expected.Where(column =>
            ColumnKind.Of(column) is { Units.NeedsUnit: true, IsLastResort: false }
            && !(hasAmount && ColumnKind.Amounts.Contains(column))
            && !IsSettled(column)
        );
    }

    private Claim[] ClaimsOn(Heading heading, CsvColumn[] open, Heading[] headings, SheetRow? above, SheetRow? below)
    {
        if (!heading.Text.Any(character => char.IsLetter(character) || character == '%'))
        {
            return [];
        }

        Claim[] claims =
        [
            .. open.Select(column => ByUnitAlone(column, heading, headings, above) ?? ByWords(column, heading, below))
                .OfType<Claim>(),
        ];
        return claims.Any(claim => claim.IsEvident) ? Array.FindAll(claims, claim => claim.IsEvident) : claims;
    }

    private static Claim? ByUnitAlone(CsvColumn column, Heading heading, Heading[] headings, SheetRow? above)
    {
        string unit = heading.Name.Length == 0 ? heading.Unit ?? heading.Text : heading.Text;
        if (ColumnKind.Of(column).Units.Find(unit) is null)
        {
            return null;
        }

        // Under a row of names, those say what the columns hold. A lone C or F is as likely a label, and so is "min".
        bool hasNameAbove =
            above?.TextAt(heading.Index).Length > 0
            && (headings.Length == 1 || above.Cells.Count(cell => cell.Length > 0) > 1);
        bool mayBeLabel =
            (column == CsvColumn.Temperature && unit.Length == 1 && char.IsAscii(unit[0]))
            || (heading.Name == "min" && headings.Any(other => other.Name == "max"));
        return hasNameAbove || mayBeLabel ? null : new(column, heading with { Unit = unit }, IsEvident: true);
    }

    private Claim? ByWords(CsvColumn column, Heading heading, SheetRow? below)
    {
        ColumnKind kind = ColumnKind.Of(column);
        if (kind.WithSuitedUnit(heading) is ({ } name, { } unit))
        {
            return IsChanged(name) ? null : new(column, heading with { Unit = unit }, kind.IsMentionedIn(name));
        }

        // With no unit, it could be a title, unless the row below or the caller gives one.
        string cellBelow = below?.TextAt(heading.Index).Trim('(', ')', '[', ']') ?? "";
        bool hasUnitElsewhere =
            kind.Units.Find(CellText.SplitUnit(cellBelow).Unit ?? cellBelow) is not null
            || (options.Units.ContainsKey(column) && CellText.HoldsNumber(cellBelow));
        bool isNamed = heading.Unit is null && kind.IsMentionedIn(heading.Title) && !IsChanged(heading.Title);
        return isNamed && hasUnitElsewhere ? new(column, heading, IsEvident: true) : null;
    }

    /// <summary>
    /// A heading whose unit suits a quantity. It is evident if it names it, or is nothing but the unit.
    /// </summary>
    private sealed record Claim(CsvColumn Column, Heading Heading, bool IsEvident);
}
