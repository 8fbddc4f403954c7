using System.Text;

namespace Microtube.Hydraulics.Csv;

/// <summary>What one kind of reading needs of a table, and the search for the page that has it.</summary>
/// <param name="Expected">The columns by which its header is known.</param>
/// <param name="Choose">Takes the columns that it needs.</param>
internal sealed record TableRequest(CsvColumn[] Expected, Action<TableLayout> Choose)
{
    private const int MostExamplesInMessage = 4;

    /// <summary>The layout of the sheet that the caller named, or else of the one sheet that fits.</summary>
    public TableLayout FindIn(Page[] pages, ReadOptions options)
    {
        Page[] candidates = options.Sheet is null
            ? Array.FindAll(pages, page => !page.IsHidden)
            : [Named(pages, options.Sheet)];
        Attempt[] attempts = Array.ConvertAll(candidates, page => TryPage(page, options));
        Attempt[] fitting = Array.FindAll(attempts, attempt => attempt.Fault is not { IsAbsence: true });
        if (fitting.Length > 1)
        {
            throw new CsvDataException(
                $"The sheets {NamesOf(fitting.Select(attempt => attempt.Page))} all have such a table. "
                    + $"Choose one with WithSheet."
            );
        }

        // Where none fits, the fault of a sheet that has a header at all says the most.
        Attempt? nearest = fitting.FirstOrDefault()
            ?? attempts.OrderBy(attempt => attempt.Fault!.Row is null).FirstOrDefault();
        if (nearest is null || (attempts.Length > 1 && nearest.Fault is { IsAbsence: true, Row: null }))
        {
            throw new CsvDataException($"None of the sheets {NamesOf(pages)} has such a table. {Needs()}");
        }

        if (nearest.Layout is null)
        {
            throw nearest.Fault!.InSheet(nearest.Page.SheetName);
        }

        return nearest.Layout;
    }

    private static string NamesOf(IEnumerable<Page> pages) =>
        string.Join(", ", pages.Select(page => CsvDataException.Quote(page.SheetName ?? "")));

    private static Page Named(Page[] pages, string name)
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

    /// <summary>
    /// Looser names are tried only where the strict ones give no table, so that they never change what those read.
    /// </summary>
    private Attempt TryPage(Page page, ReadOptions options)
    {
        Attempt strict = TryPage(page, options, loosely: false);
        return strict.Layout is null ? TryPage(page, options, loosely: true) : strict;
    }

    private Attempt TryPage(Page page, ReadOptions options, bool loosely)
    {
        try
        {
            Header? header = new HeaderFinder(options, Expected, loosely).Find(page);
            if (header is null)
            {
                return new(page, Layout: null, new(WhyNoHeader(page)) { IsAbsence = true });
            }

            var layout = new TableLayout(header, options, loosely);
            Choose(layout);
            return new(page, layout, Fault: null);
        }
        catch (CsvDataException fault)
        {
            return new(page, Layout: null, fault);
        }
    }

    private string WhyNoHeader(Page page)
    {
        ReadOnlySpan<byte> text = page.Bytes.AsSpan()[Ascii.Trim(page.Bytes)];
        if (text.IsEmpty)
        {
            return "The file is empty.";
        }

        string ending = Encoding.UTF8.GetString(text[^Math.Min(text.Length, 5)..]);
        if (Path.GetExtension(ending).ToUpperInvariant() is ".CSV" or ".XLS" or ".XLSX")
        {
            return "No header was found, and the text looks like a file's name. To read a file, use Load.";
        }

        return $"No header was found. {Needs()}";
    }

    private string Needs()
    {
        IEnumerable<string> names = Expected
            .Take(MostExamplesInMessage)
            .Select(column => $"\"{ColumnKind.Of(column).Name}\"");
        return $"It needs columns such as {string.Join(", ", names)}, each with its unit, in a workbook or separated "
            + "by commas, semicolons or tabs. Others can be chosen with WithColumn or WithColumnAt.";
    }

    private sealed record Attempt(Page Page, TableLayout? Layout, CsvDataException? Fault);
}
