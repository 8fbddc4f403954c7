using Microtube.Hydraulics.Laterals;

namespace Microtube.Hydraulics.Csv;

/// <summary>Turns results into tables. Each table has a column that carries the result's warnings.</summary>
/// <example>
/// <code>
/// design.ToCsv().WithFormat(CsvFormat.Semicolon).Save("tubes.csv");
/// </code>
/// </example>
public static class CsvExport
{
    /// <summary>One row for each emitter of a lateral or a block, with the segment that feeds it.</summary>
    /// <exception cref="ArgumentNullException">The solution is null.</exception>
    public static CsvTable ToCsv(this NetworkSolution solution)
    {
        Guard.NotNull(solution);
        return new CsvTable(units => new OutletRows(solution, solution.Warnings, tubeLengths: null, units).All());
    }

    /// <summary>The table of the design's solution, with the exact length of each tube.</summary>
    /// <exception cref="ArgumentNullException">The design is null.</exception>
    public static CsvTable ToCsv(this MicrotubeDesign design)
    {
        SizedTubes tubes = Guard.NotNull(design).Tubes;
        return new CsvTable(units => new OutletRows(tubes.Solution, design.Warnings, tubes.Lengths, units).All());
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
}
