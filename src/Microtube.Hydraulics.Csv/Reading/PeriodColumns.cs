using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Laterals;
using UnitsNet;

namespace Microtube.Hydraulics.Csv;

/// <summary>The table of a supply's periods.</summary>
internal sealed class PeriodColumns(Supply supply, Fluid? givenFluid)
{
    private CsvColumn Setting => supply.Level is null ? CsvColumn.Speed : CsvColumn.Level;

    public TableRequest Request => new([CsvColumn.Duration, Setting, CsvColumn.Temperature], Choose);

    public SupplyPeriod Make(TableRow row)
    {
        Supply set =
            Setting == CsvColumn.Level
                ? row.Get(Setting, meters => supply.WithLevel(Length.FromMeters(meters)))
                : row.Get(Setting, share => supply.WithSpeed(Ratio.FromDecimalFractions(share)));
        Fluid? water = row.Has(CsvColumn.Temperature) ? row.FluidOr(givenFluid) : givenFluid;
        return row.Get(CsvColumn.Duration, seconds => new SupplyPeriod(
            Duration.FromSeconds(seconds),
            set,
            water?.Temperature
        ));
    }

    private void Choose(TableLayout table)
    {
        table.Use(CsvColumn.Duration, givenOnce: CsvColumn.Duration);
        table.Use(Setting);
        table.TryUse(CsvColumn.Temperature);
        if (givenFluid is { Temperature: null })
        {
            table.Refuse(
                new("A period can carry only water, and another fluid was given.")
                {
                    InCode = "Leave out WithFluid, and set that fluid on the lateral or block.",
                }
            );
        }
    }
}
