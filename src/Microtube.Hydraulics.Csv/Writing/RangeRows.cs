using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Results;

namespace Microtube.Hydraulics.Csv;

/// <summary>The table of operating ranges: a row for each range.</summary>
internal static class RangeRows
{
    public static IEnumerable<object?[]> Of<TSolution>(IReadOnlyList<OperatingRange<TSolution>> ranges, UnitSet units)
        where TSolution : NetworkSolution => ranges.Select(range => Row(range, units)).Prepend(Header(units));

    private static object?[] Header(UnitSet units) =>
        [
            "Fluid",
            units.Celsius.Title("Temperature"),
            "Flow variation limit (%)",
            .. InletTitles("Minimum", units),
            .. InletTitles("Optimum", units),
            .. InletTitles("Maximum", units),
            "Range",
            "Warnings",
        ];

    private static object?[] Row<TSolution>(OperatingRange<TSolution> range, UnitSet units)
        where TSolution : NetworkSolution
    {
        double? celsius = range.Fluid.Temperature?.DegreesCelsius;
        return
        [
            range.Fluid.Name,
            celsius is null ? null : WrittenCell.Tidy(units.Celsius.FromSi(celsius.Value)),
            WrittenCell.Tidy(range.MaxFlowVariation.Percent),
            .. InletCells(range.Minimum, units),
            .. InletCells(range.Exists ? range.Optimum : null, units),
            .. InletCells(range.Maximum, units),
            range.Verdict(units.Kind),
            WrittenCell.Warnings(range, units),
        ];
    }

    private static string[] InletTitles(string point, UnitSet units) =>
        [units.Pressure.Title($"{point} inlet pressure"), units.Flow.Title($"{point} inlet flow")];

    private static object?[] InletCells(NetworkSolution? point, UnitSet units)
    {
        if (point is null)
        {
            return [null, null];
        }

        return
        [
            units.Pressure.FromSi(point.InletPressure.Pascals),
            units.Flow.FromSi(point.InletFlow.CubicMetersPerSecond),
        ];
    }
}
