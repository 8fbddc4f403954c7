namespace Microtube.Hydraulics.Csv;

/// <summary>What one kind of reading needs of a table.</summary>
/// <param name="Expected">The columns by which its header is known.</param>
/// <param name="Choose">Takes the columns that it needs.</param>
internal sealed record TableRequest(CsvColumn[] Expected, Action<TableLayout> Choose)
{
    /// <summary>The columns that may stand in for one of those, where nothing else gives a table.</summary>
    public CsvColumn[] LastResort { get; init; } = [];

    /// <summary>
    /// A page's layout, with its faults, or null where it has no header. Looser names are tried only where the strict
    /// ones give no table, so that they never change what those read.
    /// </summary>
    public TableLayout? ByNames(Page page, ReadOptions options)
    {
        TableLayout? strict = LayOut(page, options, Naming.Strict);
        return strict is { IsSound: true } ? strict : LayOut(page, options, Naming.Loose);
    }

    /// <summary>The layout by inference, where that lacks less than the one by names.</summary>
    public TableLayout? Improve(TableLayout? byNames, Page page, ReadOptions options)
    {
        TableLayout? inferred = byNames is { Lacks: 0 } ? null : LayOut(page, options, Naming.Inferred);
        return inferred?.Lacks < (byNames?.Lacks ?? int.MaxValue) ? inferred : byNames;
    }

    public TableLayout? InAnyWay(Page page, ReadOptions options) => Improve(ByNames(page, options), page, options);

    private TableLayout? LayOut(Page page, ReadOptions options, Naming naming)
    {
        SheetView view = SheetView.Of(page, options);
        CsvColumn[] expected = naming == Naming.Inferred ? [.. Expected, .. LastResort] : Expected;
        Header? header = new HeaderFinder(view.Options, expected, naming).Find(view.Page);
        if (header is null)
        {
            return null;
        }

        var layout = new TableLayout(header, view.Options, naming);
        if (header.Doubt is not null)
        {
            layout.Refuse(header.Doubt);
            return layout;
        }

        Choose(layout);
        return layout;
    }
}
