using Microtube.Hydraulics.Costing;
using Microtube.Hydraulics.Laterals;
using UnitsNet;

namespace Microtube.Hydraulics.Csv;

/// <summary>A supplier's table of pipes and their prices.</summary>
internal static class PipeColumns
{
    private static readonly string[] RollWords = ["roll", "coil", "rolo", "rollo"];

    public static TableRequest Request { get; } =
        new(
            [
                CsvColumn.InnerDiameter,
                CsvColumn.Price,
                CsvColumn.PipeName,
                CsvColumn.OuterDiameter,
                CsvColumn.Wall,
                CsvColumn.RollLength,
                CsvColumn.RollPrice,
                CsvColumn.PressureRating,
            ],
            Choose
        );

    /// <summary>A heading "ID" with a unit of length, where nothing else gives the bore. Elsewhere it is a label.</summary>
    public static Heading? AbbreviatedBore(TableLayout draft) =>
        draft.Find(CsvColumn.InnerDiameter).Length > 0 || draft.Options.Columns.ContainsKey(CsvColumn.InnerDiameter)
            ? null
            : draft.Header.Headings.FirstOrDefault(heading =>
                ColumnKind.Of(CsvColumn.InnerDiameter).WithSuitedUnit(heading).Name is { } name
                && Heading.NameKey(name) is "id" or "di"
            );

    /// <summary>Whether the ratings are headed "PN", which is in bar by definition.</summary>
    public static bool HasNominalPressure(TableLayout draft) =>
        draft.Find(CsvColumn.PressureRating) is [{ Name: "pn", Unit: null }]
        && !draft.Options.Units.ContainsKey(CsvColumn.PressureRating);

    public static PipeSize Make(TableRow row)
    {
        PipeSize size = Sized(row, row.Has(CsvColumn.Price) ? row.Get(CsvColumn.Price, Price) : PriceByRoll(row));
        if (IsGiven(row, CsvColumn.PressureRating))
        {
            size = size.WithPressureRating(row.PressureIn(CsvColumn.PressureRating));
        }

        return IsGiven(row, CsvColumn.RollLength)
            ? row.Get(CsvColumn.RollLength, meters => size.WithRollLength(Length.FromMeters(meters)))
            : size;
    }

    private static void Choose(TableLayout table)
    {
        bool isNamed = table.TryUse(CsvColumn.PipeName);
        ChooseBore(table, isNamed);
        if (IsPricedByRoll(table))
        {
            table.Use(CsvColumn.RollPrice);
            table.Use(CsvColumn.RollLength);
        }
        else
        {
            table.Use(CsvColumn.Price, "Roll price with Roll length will do for Price.");
            table.TryUse(CsvColumn.RollLength);
        }

        table.TryUse(CsvColumn.PressureRating);
    }

    private static void ChooseBore(TableLayout table, bool isNamed)
    {
        if (table.TryUse(CsvColumn.InnerDiameter))
        {
            return;
        }

        if (table.TryUse(CsvColumn.Wall))
        {
            table.Use(CsvColumn.OuterDiameter);
        }
        else if (!isNamed)
        {
            table.Use(
                CsvColumn.InnerDiameter,
                "Outer diameter with Wall, or the Name of a standard pipe, will do for it."
            );
        }
    }

    /// <summary>A bare "Price" beside a roll's length could be of the roll or of a metre, and is not taken for either.</summary>
    private static bool IsPricedByRoll(TableLayout table)
    {
        static bool NamesRoll(Heading heading) => Heading.Words(heading.Text).Intersect(RollWords).Any();

        bool hasPriceOfLength =
            table.IsSpokenOf(CsvColumn.Price) || table.Find(CsvColumn.Price).Any(heading => !NamesRoll(heading));
        return table.IsSpokenOf(CsvColumn.RollPrice)
            || (!hasPriceOfLength && table.Find(CsvColumn.RollPrice).Any(NamesRoll));
    }

    private static PipeSize Sized(TableRow row, double price)
    {
        if (row.BoreIn(CsvColumn.InnerDiameter) is { } bore)
        {
            return new(bore, price, row.PipeName);
        }

        if (!row.Has(CsvColumn.Wall))
        {
            return row.Get(CsvColumn.PipeName, _ => PipeSize.Of(StandardPipe.Named(row.PipeName ?? ""), price));
        }

        double outer = row.BoreIn(CsvColumn.OuterDiameter)!.Value.Meters;
        return row.Get(CsvColumn.Wall, wall => new PipeSize(
            Length.FromMeters(outer - (2 * Guard.Positive(wall, "wall", "m"))),
            price,
            row.PipeName
        ));
    }

    private static double PriceByRoll(TableRow row) =>
        row.Get(CsvColumn.RollPrice, Price)
        / row.Get(CsvColumn.RollLength, meters => Guard.Positive(meters, "length", "m"));

    private static double Price(double price) => Guard.Between(price, 0, 1e12);

    private static bool IsGiven(TableRow row, CsvColumn column) => row.Has(column) && !double.IsNaN(row[column]);
}
