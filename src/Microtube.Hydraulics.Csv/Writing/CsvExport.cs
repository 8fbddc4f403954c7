using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Results;

namespace Microtube.Hydraulics.Csv;

/// <summary>Turns results into tables. Each table has a column that carries the result's warnings.</summary>
public static class CsvExport
{
    /// <summary>In a block's table, the column beside "Outlet" that counts anew on each lateral.</summary>
    internal const string OutletOnLateral = "Outlet on lateral";

    /// <summary>One row for each emitter of a lateral or a block, with the segment that feeds it.</summary>
    public static CsvTable ToCsv(this NetworkSolution solution)
    {
        Guard.NotNull(solution);
        return new(units => Outlets(solution, null, units));
    }

    /// <summary>The table of the design's solution, with the exact length of each tube.</summary>
    public static CsvTable ToCsv(this MicrotubeDesign design)
    {
        SizedTubes tubes = Guard.NotNull(design).Tubes;
        return new(units => Outlets(tubes.Solution, tubes.Lengths, units));
    }

    /// <summary>One row for each run of outlets that take one length.</summary>
    public static CsvTable ToCsv(this CutPlan plan)
    {
        Guard.NotNull(plan);
        return new(units =>
            plan.Runs.Select(
                    (run, i) =>
                        new object?[]
                        {
                            run.LateralNumber,
                            run.FirstOutletNumber,
                            run.LastOutletNumber,
                            run.Count,
                            Tidy(units.TubeLength.FromSi(run.Length.Meters)),
                            i == 0 ? Messages(plan) : null,
                        }
                )
                .Prepend([
                    "Lateral",
                    "First outlet",
                    "Last outlet",
                    "Tubes",
                    units.TubeLength.Title("Length"),
                    "Warnings",
                ])
        );
    }

    /// <summary>One row, with the inlet pressure and flow at the minimum, the optimum and the maximum. A limit that does not exist is left empty.</summary>
    public static CsvTable ToCsv<TSolution>(this OperatingRange<TSolution> range)
        where TSolution : NetworkSolution => Ranges<TSolution>([Guard.NotNull(range)]);

    /// <summary>One such row for each temperature.</summary>
    public static CsvTable ToCsv<TSolution>(this OperatingRangeTable<TSolution> table)
        where TSolution : NetworkSolution => Ranges(Guard.NotNull(table).Ranges);

    private static IEnumerable<object?[]> Outlets(NetworkSolution solution, double[]? lengths, UnitSet units)
    {
        bool block = solution.Network is not Lateral;
        object?[] If(bool shown, params object?[] cells) => shown ? cells : [];
        yield return
        [
            "Outlet",
            .. If(block, "Lateral", OutletOnLateral),
            .. If(lengths is not null, units.TubeLength.Title("Tube length")),
            units.Distance.Title("Distance"),
            units.Distance.Title("Elevation"),
            units.Pressure.Title("Pressure"),
            units.Flow.Title("Flow"),
            units.Flow.Title("Segment flow"),
            "Segment Reynolds",
            "Friction factor",
            units.Pressure.Title("Friction loss"),
            units.Pressure.Title("Insertion loss"),
            "Warnings",
        ];

        int[] told = new int[solution.Warnings.Count];
        for (int line = 0, number = 1; line < solution.LateralSolutions.Count; line++)
        {
            foreach (OutletSolution outlet in solution.LateralSolutions[line].Outlets)
            {
                // A warning stands at each outlet that it concerns; one that concerns none stands in the first row.
                var kinds = new List<WarningKind>();
                for (int w = 0; w < told.Length; w++)
                {
                    IReadOnlyList<int> concerned = solution.Warnings[w].OutletNumbers;
                    if (concerned.Count == 0 ? number == 1 : told[w] < concerned.Count && concerned[told[w]] == number)
                    {
                        kinds.Add(solution.Warnings[w].Kind);
                        told[w]++;
                    }
                }

                yield return
                [
                    number,
                    .. If(block, line + 1, outlet.Number),
                    .. If(lengths is not null, units.TubeLength.FromSi(lengths?[number - 1] ?? 0)),
                    Tidy(units.Distance.FromSi(outlet.Distance.Meters)),
                    Tidy(units.Distance.FromSi(outlet.Elevation.Meters)),
                    units.Pressure.FromSi(outlet.Pressure.Pascals),
                    units.Flow.FromSi(outlet.Flow.CubicMetersPerSecond),
                    units.Flow.FromSi(outlet.SegmentFlow.CubicMetersPerSecond),
                    outlet.SegmentReynolds,
                    outlet.FrictionFactor,
                    units.Pressure.FromSi(outlet.FrictionLoss.Pascals),
                    units.Pressure.FromSi(outlet.InsertionLoss.Pascals),
                    string.Join(' ', kinds),
                ];
                number++;
            }
        }
    }

    private static CsvTable Ranges<TSolution>(IReadOnlyList<OperatingRange<TSolution>> ranges)
        where TSolution : NetworkSolution =>
        new(units =>
        {
            string[] points = ["Minimum", "Optimum", "Maximum"];
            return ranges
                .Select(range =>
                    (object?[])
                        [
                            range.Fluid.Name,
                            range.Fluid.Celsius is { } celsius ? Tidy(units.Celsius.FromSi(celsius)) : null,
                            Tidy(range.MaxFlowVariation.Percent),
                            .. new[] { range.Minimum, range.Exists ? range.Optimum : null, range.Maximum }.SelectMany(
                                point =>
                                    point is null
                                        ? new object?[2]
                                        :
                                        [
                                            units.Pressure.FromSi(point.Raw.InletPressure),
                                            units.Flow.FromSi(point.Raw.InletFlow),
                                        ]
                            ),
                            range.Verdict(units),
                            Messages(range),
                        ]
                )
                .Prepend([
                    "Fluid",
                    units.Celsius.Title("Temperature"),
                    "Flow variation limit (%)",
                    .. points.SelectMany(point =>
                        new[]
                        {
                            units.Pressure.Title($"{point} inlet pressure"),
                            units.Flow.Title($"{point} inlet flow"),
                        }
                    ),
                    "Range",
                    "Warnings",
                ]);
        });

    private static string Messages(HydraulicResult result) => string.Join(' ', result.Warnings);

    /// <summary>A value that the user chose, without the last-digit dust of a unit conversion: 57 and not 56.99999999999999.</summary>
    private static double Tidy(double value) =>
        (Math.Round(value, 9) is var round && Math.Abs(round - value) <= 1e-15 * Math.Abs(value) ? round : value) + 0.0;
}
