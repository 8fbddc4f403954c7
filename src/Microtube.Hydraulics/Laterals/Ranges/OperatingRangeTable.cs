using Microtube.Hydraulics.Results;

namespace Microtube.Hydraulics.Laterals;

/// <summary>Operating ranges over water temperatures.</summary>
/// <typeparam name="TSolution">The solution of a lateral or of a block.</typeparam>
public sealed class OperatingRangeTable<TSolution> : HydraulicResult
    where TSolution : NetworkSolution
{
    internal OperatingRangeTable(OperatingRange<TSolution>[] ranges) => Ranges = Array.AsReadOnly(ranges);

    /// <summary>One range for each temperature, in the order given. Each range's fluid has its temperature.</summary>
    public IReadOnlyList<OperatingRange<TSolution>> Ranges { get; }

    internal override Summary Summarize(UnitSet units) =>
        new(
            Invariant($"Operating ranges for {Ranges[0].Query.Limit * 100:G4} % flow variation"),
            [],
            new SummaryTable(
                [
                    units.Celsius.Title("Water"),
                    units.Pressure.Title("Minimum"),
                    units.Pressure.Title("Optimum"),
                    units.Pressure.Title("Maximum"),
                ],
                Ranges.Count,
                i =>
                {
                    OperatingRange<TSolution> range = Ranges[i];
                    string End(double? pressure, string beyond, double searched) =>
                        !range.Exists ? "no range"
                        : pressure is { } found ? units.Pressure.Number(found)
                        : $"{beyond} {units.Pressure.Number(searched)}";
                    return
                    [
                        units.Celsius.Number(range.Fluid.Celsius.GetValueOrDefault()),
                        End(range.Bounds.Minimum, "below", range.Query.Lowest),
                        units.Pressure.Number(range.Bounds.Optimum),
                        End(range.Bounds.Maximum, "above", range.Query.Highest),
                    ];
                }
            )
        );

    private protected override IEnumerable<HydraulicWarning> FindWarnings() =>
        HydraulicWarning.Across(Ranges.Select(range => ($"In {range.Fluid}", range.Warnings)), "temperature");
}
