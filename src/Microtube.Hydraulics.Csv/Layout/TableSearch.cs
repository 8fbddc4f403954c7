using System.Text;

namespace Microtube.Hydraulics.Csv;

/// <summary>Finds the page that has a table, or says what the pages have instead.</summary>
internal sealed class TableSearch(TableRequest request, Page[] pages, ReadOptions options)
{
    private const int MostExamplesInMessage = 4;
    private const int MostSheetsInMessage = 20;

    /// <summary>
    /// The layout of the sheet that the caller named, or else of the one visible sheet that fits, or else of that which
    /// comes nearest. It may have faults.
    /// </summary>
    /// <exception cref="CsvDataException">Several sheets fit, or none has a header.</exception>
    public TableLayout Find()
    {
        Page[] candidates = options.Sheet is null
            ? Array.FindAll(pages, page => !page.IsHidden)
            : [Named(options.Sheet)];
        if (candidates.Length == 1 || options.Rows is not null || options.HeaderRows is not null)
        {
            candidates = Array.ConvertAll(candidates, page => page.Whole?.Value ?? page);
        }

        Attempt[] attempts = Array.ConvertAll(candidates, page => new Attempt(page, request.ByNames(page, options)));
        if (!attempts.Any(attempt => attempt.Fits))
        {
            attempts = Array.ConvertAll(attempts, attempt =>
                attempt with
                {
                    Layout = request.Improve(attempt.Layout, attempt.Page, options),
                }
            );
        }

        RefuseSeveral(Array.FindAll(attempts, attempt => attempt.Fits));
        Attempt nearest = attempts.Where(attempt => attempt.Layout is not null).MinBy(attempt => attempt.Layout!.Lacks)
            ?? throw NoTable(candidates);
        return nearest.Page.Whole is { } whole ? request.InAnyWay(whole.Value, options)! : nearest.Layout!;
    }

    /// <summary>What the other sheets hold, for a table that lacks columns and so may be the wrong one.</summary>
    public IEnumerable<Fault> Elsewhere(TableLayout nearest)
    {
        Page[] others = Array.FindAll(pages, page => page.SheetName != nearest.Header.Cells.Page.SheetName);
        if (nearest.Lacks == 0 || options.Sheet is not null || others.Length == 0)
        {
            return [];
        }

        return [.. others.Take(MostSheetsInMessage).Select(Sketch), new Fault("") { InCode = HowToChoose() }];
    }

    private static string NamesOf(IEnumerable<Page> some) => Heading.Listed(some.Select(page => page.SheetName ?? ""));

    private static void RefuseSeveral(Attempt[] fitting)
    {
        if (fitting.Length > 1)
        {
            throw new CsvDataException(
                new Fault($"The sheets {NamesOf(fitting.Select(attempt => attempt.Page))} all have such a table.")
                {
                    InFile = "Hide the sheets that are not to be read.",
                    InCode = "Or choose one with WithSheet.",
                }
            );
        }
    }

    private Page Named(string name)
    {
        Page? page = Array.Find(pages, page =>
            string.Equals(page.SheetName?.Trim(), name.Trim(), StringComparison.OrdinalIgnoreCase)
        );
        if (page is null)
        {
            string has = pages[0].IsFromWorkbook ? $"it has {NamesOf(pages)}" : "it is text, and not a workbook";
            throw new CsvDataException($"The file has no sheet {CsvDataException.Quote(name)}; {has}.");
        }

        return page;
    }

    private CsvDataException NoTable(Page[] candidates)
    {
        if (pages is [{ IsFromWorkbook: false } text] && WhyNoText(text) is { } plain)
        {
            return new(plain);
        }

        Page[] described = options.Sheet is null && pages.Length > 1 ? pages : [.. candidates.DefaultIfEmpty(pages[0])];
        string opening = described.Length > 1 ? "None of the sheets has such a table." : "No header was found.";
        IEnumerable<string> names = request
            .Expected.Take(MostExamplesInMessage)
            .Select(column => ColumnKind.Of(column).Name);
        string delimiters = pages[0].IsFromWorkbook ? "" : ", separated by commas, semicolons or tabs";
        Fault[] faults =
        [
            new(opening)
            {
                InFile = $"It needs columns such as {Heading.Listed(names)}, each with its unit{delimiters}.",
            },
            .. described.Take(MostSheetsInMessage).Select(Sketch),
            new("") { InCode = candidates is [{ } only] ? CallsUnderOtherNames(only) : MissingColumns.OtherName },
            new("") { InCode = HowToChoose() },
        ];
        return new(faults, described is [{ } one] ? one.SheetName : null);
    }

    private static Fault? WhyNoText(Page page)
    {
        ReadOnlySpan<byte> text = page.Bytes.AsSpan()[Ascii.Trim(page.Bytes)];
        if (text.IsEmpty)
        {
            return new("The file is empty.");
        }

        string ending = Encoding.UTF8.GetString(text[^Math.Min(text.Length, 5)..]);
        return Path.GetExtension(ending).ToUpperInvariant() is ".CSV" or ".XLS" or ".XLSX" or ".XLSB"
            ? new("No header was found, and the text looks like a file's name.")
            {
                InCode = "To read a file, use Load.",
            }
            : null;
    }

    private string HowToChoose() =>
        pages[0].IsFromWorkbook
            ? "WithSheet chooses a sheet, and WithRows its rows of readings."
            : "WithRows chooses the rows of readings.";

    /// <summary>The calls that would read the columns under the row that looks most like a header.</summary>
    private string CallsUnderOtherNames(Page page)
    {
        if (SheetSketch.Of(page).Above is not { } above || OutOfSight(page) is not null)
        {
            return MissingColumns.OtherName;
        }

        TableLayout? layout = request.ByNames(page, options with { HeaderRows = new(above.Number, above.Number) });
        return layout is { Lacks: > 0 } ? layout.Faults()[0].InCode : MissingColumns.OtherName;
    }

    private Fault Sketch(Page page)
    {
        string name = page.IsFromWorkbook ? $"Sheet {CsvDataException.Quote(page.SheetName!)}" : "The file";
        string hidden = page.IsHidden ? ", which is hidden," : "";
        Fault sight = OutOfSight(page) ?? new("");
        return sight with { Cause = Fault.Join($"{name}{hidden} {SheetSketch.Of(page)}.", sight.Cause) };
    }

    /// <summary>
    /// Where a page has the table after all, why it was not seen, and the calls that were tried and find it.
    /// </summary>
    private Fault? OutOfSight(Page page)
    {
        string sheet = pages.Length > 1 || page.IsHidden ? $"WithSheet(\"{page.SheetName}\")" : "";
        bool Fits(ReadOptions other) => request.InAnyWay(page, other) is { Lacks: 0 };
        Fault Found(string cause, string inFile, params string[] calls) =>
            new(cause)
            {
                InFile = inFile,
                InCode = $"Or call {string.Join('.', calls.Prepend(sheet).Where(call => call.Length > 0))}.",
            };

        if (page.IsHidden && Fits(options))
        {
            return Found("It has such a table.", "Unhide the sheet that is to be read.");
        }

        if (page.Hidden.Columns.Count > 0 && Fits(options with { ReadsHiddenColumns = true }))
        {
            return Found("Its hidden columns make such a table.", "Unhide them.", "WithHiddenColumns()");
        }

        if (page.Hidden.Rows.Count > 0 && Fits(options with { ReadsHiddenRows = true }))
        {
            return Found("Its hidden rows make such a table.", "Unhide them.", "WithHiddenRows()");
        }

        RowSpan? numbers = options.Rows is null ? SheetSketch.Of(page).Numbers : null;
        if (numbers is null || request.InAnyWay(page, options with { Rows = numbers }) is not { Lacks: 0 } deep)
        {
            return null;
        }

        RowSpan rows = deep.Header.Rows;
        string call = Invariant($"WithHeaderRows({rows.First}, {rows.Last})");
        return rows.First > 0 ? Found($"It has such a header in {rows}.", "Move the table to the top.", call) : null;
    }

    private sealed record Attempt(Page Page, TableLayout? Layout)
    {
        public bool Fits => Layout is { Lacks: 0 };
    }
}
