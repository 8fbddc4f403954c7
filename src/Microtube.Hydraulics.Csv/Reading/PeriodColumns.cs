using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Laterals;
using UnitsNet;

namespace Microtube.Hydraulics.Csv;

/// <summary>The table of a supply's periods.</summary>
internal sealed class PeriodColumns(Supply supply, Fluid? givenFluid)
{
    private CsvColumn Setting => supply.Curve is null ? CsvColumn.Level : CsvColumn.Speed;

    public TableRequest Request => new([CsvColumn.Duration, Setting, CsvColumn.Temperature], Choose);

    public SupplyPeriod Make(TableRow row)
    {
        Supply set =
            Setting == CsvColumn.Level
                ? row.Get(Setting, meters => supply.WithLevel(Length.FromMeters(meters)))
                : row.Get(Setting, share => supply.WithSpeed(Ratio.FromDecimalFractions(share)));
        Fluid? water = row.Has(CsvColumn.Temperature) ? row.FluidOr(null) : givenFluid;
        return row.Get(CsvColumn.Duration, seconds => new SupplyPeriod(
            Duration.FromSeconds(seconds),
            set,
            water?.Temperature
        ));
    }

    private void Choose(TableLayout table)
    {
        table.Use(CsvColumn.Duration, " One duration for all rows can be given with WithPeriodDuration.");
        table.Use(Setting);
        if (table.TryUse(CsvColumn.Temperature) && givenFluid is not null)
        {
            throw CatchTable.TemperatureGivenTwice();
        }

        if (givenFluid is { Temperature: null })
        {
            throw new CsvDataException(
                "A period can carry only water, and WithFluid gave another fluid. Set that on the lateral or block."
            );
        }
    }
}
