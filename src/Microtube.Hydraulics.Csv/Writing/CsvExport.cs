using System.Runtime.CompilerServices;
using Microtube.Hydraulics.AsBuilt;
using Microtube.Hydraulics.Calibration;
using Microtube.Hydraulics.Costing;
using Microtube.Hydraulics.Farms;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Results;
using Microtube.Hydraulics.Subunits;
using Microtube.Hydraulics.Tolerances;
using Microtube.Hydraulics.Uniformity;
using UnitsNet;

namespace Microtube.Hydraulics.Csv;

/// <summary>Turns results into tables. Each table has a column that carries the result's warnings.</summary>
/// <example>
/// <code>
/// design.ToCsv().WithFormat(CsvFormat.Semicolon).Save("tubes.csv");
/// </code>
/// </example>
public static class CsvExport
{
    /// <summary>
    /// One row for each emitter of a lateral or a block, with the segment that feeds it. A segment's flow is negative
    /// where a footer sends water toward the lateral's inlet.
    /// </summary>
    /// <exception cref="ArgumentNullException">The solution is null.</exception>
    public static CsvTable ToCsv(this NetworkSolution solution)
    {
        Guard.NotNull(solution);
        return new CsvTable(
            units => new OutletRows(solution, solution.Warnings, tubeLengths: null, units).All(),
            solution.PressuresInPascals.Length
        );
    }

    /// <summary>
    /// One row each for the least and the greatest pressure in any pipe, and on a farm for the greatest at rest.
    /// </summary>
    /// <exception cref="ArgumentNullException">The solution is null.</exception>
    public static CsvTable ToCsvOfPipePressures(this NetworkSolution solution) =>
        Table(solution, FarmRows.PipePressures);

    /// <summary>One row for each lateral that a footer joins. A negative tail flow runs from the footer.</summary>
    /// <exception cref="ArgumentNullException">The solution is null.</exception>
    public static CsvTable ToCsvByJoin(this SubunitSolution solution) => Table(solution, JoinRows.OfBlock);

    /// <summary>The same for each open branch, with laterals counted through the whole farm.</summary>
    /// <exception cref="ArgumentNullException">The solution is null.</exception>
    public static CsvTable ToCsvByJoin(this FarmSolution solution) => Table(solution, JoinRows.OfFarm);

    /// <summary>One row for each tail while it is flushed, with the footer's bore.</summary>
    /// <exception cref="ArgumentNullException">The choice is null.</exception>
    public static CsvTable ToCsv(this FooterChoice choice) => Table(choice, JoinRows.Choice);

    /// <summary>The table of the design's solution, with the exact length of each tube.</summary>
    /// <exception cref="ArgumentNullException">The design is null.</exception>
    public static CsvTable ToCsv(this MicrotubeDesign design)
    {
        Guard.NotNull(design);
        return new CsvTable(
            units =>
                new OutletRows(
                    design.NetworkSolution,
                    design.Warnings,
                    design.TubeLengthsInMeters.ToArray(),
                    units
                ).All(),
            design.TubeLengths.Count
        );
    }

    /// <summary>One row for each run of outlets that take one length.</summary>
    /// <exception cref="ArgumentNullException">The plan is null.</exception>
    public static CsvTable ToCsv(this CutPlan plan)
    {
        Guard.NotNull(plan);
        return new CsvTable(units => CutPlanRows.Of(plan, units));
    }

    /// <summary>
    /// One row, with the inlet pressure and flow at the minimum, the optimum and the maximum. A limit that does not
    /// exist is left empty.
    /// </summary>
    /// <exception cref="ArgumentNullException">The range is null.</exception>
    public static CsvTable ToCsv<TSolution>(this OperatingRange<TSolution> range)
        where TSolution : NetworkSolution
    {
        Guard.NotNull(range);
        return new CsvTable(units => RangeRows.Of<TSolution>([range], units));
    }

    /// <summary>One such row for each temperature.</summary>
    /// <exception cref="ArgumentNullException">The table is null.</exception>
    public static CsvTable ToCsv<TSolution>(this OperatingRangeTable<TSolution> table)
        where TSolution : NetworkSolution
    {
        Guard.NotNull(table);
        return new CsvTable(units => RangeRows.Of(table.Ranges, units));
    }

    /// <summary>One row for each coefficient, with its standard error and its 95 % interval.</summary>
    /// <exception cref="ArgumentNullException">The fit is null.</exception>
    public static CsvTable ToCsv(this FitResult fit) => Table(fit, CalibrationRows.Coefficients);

    /// <summary>One row for each reading, with what the fit predicts of it.</summary>
    /// <exception cref="ArgumentNullException">The fit is null.</exception>
    public static CsvTable ToCsvByReading(this FitResult fit) => Table(fit, CalibrationRows.Readings);

    /// <summary>One row for each model, with its errors.</summary>
    /// <exception cref="ArgumentNullException">The comparison is null.</exception>
    public static CsvTable ToCsv(this ModelComparison comparison) => Table(comparison, CalibrationRows.Scores);

    /// <summary>One row for each outlet that was sampled.</summary>
    /// <exception cref="ArgumentNullException">The comparison is null.</exception>
    public static CsvTable ToCsv(this FieldComparison comparison) => Table(comparison, CalibrationRows.Outlets);

    /// <summary>One row for each fault that was found, each rival, and each kind that could still hide.</summary>
    /// <exception cref="ArgumentNullException">The diagnosis is null.</exception>
    public static CsvTable ToCsv(this Diagnosis diagnosis) => Table(diagnosis, AsBuiltRows.Faults);

    /// <summary>One row for each reading, with what the design and the fitted line give there.</summary>
    /// <exception cref="ArgumentNullException">The diagnosis is null.</exception>
    public static CsvTable ToCsvByReading(this Diagnosis diagnosis) => Table(diagnosis, AsBuiltRows.Readings);

    /// <summary>One row for each catch to take, with an empty cell for its flow.</summary>
    /// <exception cref="ArgumentNullException">The plan is null.</exception>
    public static CsvTable ToCsv(this CatchPlan plan) => Table(plan, AsBuiltRows.Catches);

    /// <summary>One row for each tube to shorten or replace.</summary>
    /// <exception cref="ArgumentNullException">The plan is null.</exception>
    public static CsvTable ToCsv(this TrimPlan plan) => Table(plan, AsBuiltRows.Trims);

    /// <summary>One row, with the CV and its class.</summary>
    /// <exception cref="ArgumentNullException">The variation is null.</exception>
    public static CsvTable ToCsv(this ManufacturingVariation variation) => Table(variation, CalibrationRows.Variation);

    /// <summary>One row for each catch, with the names of its row and its column.</summary>
    /// <exception cref="ArgumentNullException">The grid is null.</exception>
    public static CsvTable ToCsv(this CatchGrid grid) => Table(grid, CalibrationRows.Catches);

    /// <summary>One row, with every index.</summary>
    /// <exception cref="ArgumentNullException">The indices are null.</exception>
    public static CsvTable ToCsv(this UniformityIndices indices) => Table(indices, CalibrationRows.Indices);

    /// <summary>One row for each index and for the inlet flow, with its mean and its percentiles.</summary>
    /// <exception cref="ArgumentNullException">The result is null.</exception>
    public static CsvTable ToCsv(this ToleranceResult result) => Table(result, ToleranceRows.Percentiles);

    /// <summary>One row for each outlet, with its nominal flow and its band.</summary>
    /// <exception cref="ArgumentNullException">The result is null.</exception>
    public static CsvTable ToCsvByOutlet(this ToleranceResult result) => Table(result, ToleranceRows.Bands);

    /// <summary>One row for each period, with its operating point.</summary>
    /// <exception cref="ArgumentNullException">The run is null.</exception>
    public static CsvTable ToCsv(this SupplyRun run) => Table(run, RunRows.Periods);

    /// <summary>One row for each outlet, with the volume that it received.</summary>
    /// <exception cref="ArgumentNullException">The run is null.</exception>
    public static CsvTable ToCsvByOutlet(this SupplyRun run) =>
        Table(run, (own, units) => RunRows.Volumes(own.Volumes, units));

    /// <summary>One row for each day, with its water and its uniformity.</summary>
    /// <exception cref="ArgumentNullException">The run is null.</exception>
    public static CsvTable ToCsv(this WeatherRun run) => Table(run, WeatherRows.Days);

    /// <summary>One row for each outlet, with the volume that it received over all days.</summary>
    /// <exception cref="ArgumentNullException">The run is null.</exception>
    public static CsvTable ToCsvByOutlet(this WeatherRun run) =>
        Table(run, (own, units) => RunRows.Volumes(own.Volumes, units));

    /// <summary>One row for each entry.</summary>
    /// <exception cref="ArgumentNullException">The table is null.</exception>
    public static CsvTable ToCsv(this LongestLateralTable table) => Table(table, DesignRows.Longest);

    /// <summary>One row for each open end.</summary>
    /// <exception cref="ArgumentNullException">The flush is null.</exception>
    public static CsvTable ToCsv(this FlushSolution flush) => Table(flush, DesignRows.Ends);

    /// <summary>The level and the flow against time.</summary>
    /// <exception cref="ArgumentNullException">The drain is null.</exception>
    public static CsvTable ToCsv(this TankDrain drain) => Table(drain, DesignRows.Levels);

    /// <summary>One row for each outlet, with the volume that it received.</summary>
    /// <exception cref="ArgumentNullException">The drain is null.</exception>
    public static CsvTable ToCsvByOutlet(this TankDrain drain) =>
        Table(drain, (own, units) => RunRows.Volumes(own.Volumes, units));

    /// <summary>One row for each plant.</summary>
    /// <exception cref="ArgumentNullException">The plants are null.</exception>
    public static CsvTable ToCsv(this PlantTotals<VolumeFlow> plants) => Table(plants, DesignRows.PlantFlows);

    /// <summary>One row for each plant.</summary>
    /// <exception cref="ArgumentNullException">The plants are null.</exception>
    public static CsvTable ToCsv(this PlantTotals<Volume> plants) => Table(plants, DesignRows.PlantVolumes);

    /// <summary>One row, with the place and the two laterals.</summary>
    /// <exception cref="ArgumentNullException">The position is null.</exception>
    public static CsvTable ToCsv(this ManifoldPosition position) => Table(position, DesignRows.Position);

    /// <summary>One row for each branch of a farm.</summary>
    /// <exception cref="ArgumentNullException">The solution is null.</exception>
    public static CsvTable ToCsvByBranch(this FarmSolution solution) => Table(solution, FarmRows.Branches);

    /// <summary>One row for each shift.</summary>
    /// <exception cref="ArgumentNullException">The run is null.</exception>
    public static CsvTable ToCsv(this ShiftRun run) => Table(run, FarmRows.Shifts);

    /// <summary>One row for each shift.</summary>
    /// <exception cref="ArgumentNullException">The duty is null.</exception>
    public static CsvTable ToCsv(this PumpDuty duty) => Table(duty, FarmRows.Duties);

    /// <summary>The bill of materials.</summary>
    /// <exception cref="ArgumentNullException">The choice is null.</exception>
    public static CsvTable ToCsv<TNetwork>(this PipeChoice<TNetwork> choice)
        where TNetwork : Network => Table(choice, (own, units) => FarmRows.Materials(own.Materials, units));

    /// <summary>One row for each item. It has no row of totals, so that a column can be summed.</summary>
    /// <exception cref="ArgumentNullException">The bill is null.</exception>
    public static CsvTable ToCsv(this BillOfMaterials bill) => Table(bill, BillRows.Of);

    /// <summary>A result's own rows, with a last column that has its warnings in the first of them.</summary>
    private static CsvTable Table<T>(
        T result,
        Func<T, UnitSet, IEnumerable<object?[]>> rows,
        [CallerArgumentExpression(nameof(result))] string name = ""
    )
        where T : HydraulicResult
    {
        Guard.NotNull(result, name);
        return new CsvTable(units => WrittenCell.WithWarnings(rows(result, units), result, units));
    }
}
