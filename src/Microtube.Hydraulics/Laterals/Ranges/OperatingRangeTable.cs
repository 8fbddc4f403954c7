using Microtube.Hydraulics.Results;

namespace Microtube.Hydraulics.Laterals;

/// <summary>Operating ranges over water temperatures.</summary>
/// <typeparam name="TSolution">The solution of a lateral or of a block.</typeparam>
[JsonConverter(typeof(HydraulicJsonConverter))]
public sealed class OperatingRangeTable<TSolution> : HydraulicResult
    where TSolution : NetworkSolution
{
    internal OperatingRangeTable(OperatingRange<TSolution>[] ranges) => Ranges = Array.AsReadOnly(ranges);

    /// <summary>One range for each temperature, in the order given. Each range's fluid has its temperature.</summary>
    public IReadOnlyList<OperatingRange<TSolution>> Ranges { get; }

    internal override Summary Summarize(UnitSet units)
    {
        string[] columns =
        [
            units.Celsius.Title("Water"),
            units.Pressure.Title("Minimum"),
            units.Pressure.Title("Optimum"),
            units.Pressure.Title("Maximum"),
        ];
        return new(
            $"Operating ranges for {Say.Percent(Ranges[0].Query.Limit, "G4")} "
                + $"{FlowOverTarget.Name(Ranges[0].Network.Targets)}",
            [],
            new SummaryTable(columns, Ranges.Count, i => Row(Ranges[i], units))
        );
    }

    private protected override IEnumerable<HydraulicWarning> FindWarnings()
    {
        var tally = new WarningTally("temperature");
        foreach (OperatingRange<TSolution> range in Ranges)
        {
            tally.Add($"In {range.Fluid}", range.Warnings);
        }

        return tally.ToWarnings();
    }

    private static string[] Row(OperatingRange<TSolution> range, UnitSet units)
    {
        string End(double? found, string beyond, double searched)
        {
            if (!range.Exists)
            {
                return "no range";
            }

            return found is null ? $"{beyond} {units.Pressure.Number(searched)}" : units.Pressure.Number(found.Value);
        }

        return
        [
            units.Celsius.Number(range.Fluid.Celsius.GetValueOrDefault()),
            End(range.Bounds.Minimum, "below", range.Query.Lowest),
            units.Pressure.Number(range.Bounds.Optimum),
            End(range.Bounds.Maximum, "above", range.Query.Highest),
        ];
    }
}
