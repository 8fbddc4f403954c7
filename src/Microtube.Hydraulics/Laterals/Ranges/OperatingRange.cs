using System.Diagnostics.CodeAnalysis;
using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Numerics;
using Microtube.Hydraulics.Results;
using UnitsNet;

namespace Microtube.Hydraulics.Laterals;

/// <summary>
/// The connected interval of inlet pressures, around the one of least flow variation, over which variation is within a
/// limit. Where microtubes were sized for different flows, the variation is that of flow over target.
/// </summary>
/// <typeparam name="TSolution">The solution of a lateral or of a block.</typeparam>
public sealed class OperatingRange<TSolution> : HydraulicResult
    where TSolution : NetworkSolution
{
    internal OperatingRange(Network network, RangeQuery query)
    {
        Query = query;
        Bounds = new RangeSearch(network, query).Find();
        Minimum = Bounds.Minimum is { } minimum ? (TSolution)network.SolveAt(minimum) : null;
        Optimum = (TSolution)network.SolveAt(Bounds.Optimum);
        Maximum = Bounds.Maximum is { } maximum ? (TSolution)network.SolveAt(maximum) : null;
    }

    /// <summary>The limit on flow variation.</summary>
    public Ratio MaxFlowVariation => Ratio.FromDecimalFractions(Query.Limit);

    /// <summary>The fluid that the range holds for.</summary>
    public Fluid Fluid => Optimum.Fluid;

    /// <summary>Whether any pressure searched meets the limit.</summary>
    public bool Exists => Bounds.Exists;

    /// <summary>
    /// Whether the range ends above the lowest pressure searched. False also where there is no range.
    /// </summary>
    [MemberNotNullWhen(true, nameof(Minimum))]
    public bool HasMinimum => Minimum is not null;

    /// <summary>
    /// Whether the range ends below the highest pressure searched. False also where there is no range.
    /// </summary>
    [MemberNotNullWhen(true, nameof(Maximum))]
    public bool HasMaximum => Maximum is not null;

    /// <summary>The solution at the lower limit, or null where there is none.</summary>
    public TSolution? Minimum { get; }

    /// <summary>
    /// The solution of least variation among the pressures searched, even where that fails the limit. Of equals, it is
    /// a design's own pressure, or else the lowest.
    /// </summary>
    public TSolution Optimum { get; }

    /// <summary>The solution at the upper limit, or null where there is none.</summary>
    public TSolution? Maximum { get; }

    internal RangeQuery Query { get; }

    internal RangeBounds Bounds { get; }

    /// <summary>Whether an inlet pressure lies in the range. Pressures that were not searched never do.</summary>
    public bool Contains(Pressure inletPressure) =>
        Bounds.Holds(inletPressure.Pascals)
        && inletPressure.Pascals >= Query.Lowest * (1 - 1e-12)
        && inletPressure.Pascals <= Query.Highest * (1 + 1e-12);

    /// <summary>The range in a sentence.</summary>
    internal string Verdict(UnitSet units)
    {
        string low = units.Pressure.Text(Bounds.Minimum ?? Query.Lowest);
        string high = units.Pressure.Text(Bounds.Maximum ?? Query.Highest);
        return !Exists
                ? $"none from {low} to {high}; the least variation is {UnitSet.Percent.Text(VariationCurve.Of(Optimum))}"
            : HasMinimum && HasMaximum
                ? units.Pressure.Span(Bounds.Minimum.GetValueOrDefault(), Bounds.Maximum.GetValueOrDefault())
            : $"{(HasMinimum ? $"from {low}" : $"no lower limit down to {low}")}, {(HasMaximum ? $"up to {high}" : $"no upper limit up to {high}")}";
    }

    internal override Summary Summarize(UnitSet units)
    {
        (string Name, TSolution? Solution)[] points =
        [
            ("Minimum", Minimum),
            (Exists ? "Optimum" : "Least variation", Optimum),
            ("Maximum", Maximum),
        ];
        string[][] rows =
        [
            .. points
                .Where(point => point.Solution is not null)
                .Select(point =>
                    new[]
                    {
                        point.Name,
                        units.Pressure.Number(point.Solution!.Raw.InletPressure),
                        units.Flow.Number(point.Solution.Raw.InletFlow),
                        units.Flow.Number(point.Solution.MeanFlow.CubicMetersPerSecond),
                        UnitSet.Percent.Number(VariationCurve.Of(point.Solution)),
                    }
                ),
        ];
        return new(
            Invariant($"Operating range for {Query.Limit * 100:G4} % flow variation"),
            [("Fluid", Fluid.Describe(units)), ("Range", Verdict(units))],
            new SummaryTable(
                [
                    "Point",
                    units.Pressure.Title("Inlet"),
                    units.Flow.Title("Inlet flow"),
                    units.Flow.Title("Mean flow"),
                    "Variation (%)",
                ],
                rows.Length,
                i => rows[i]
            )
        );
    }

    private protected override IEnumerable<HydraulicWarning> FindWarnings()
    {
        Network network = Optimum.Network;
        NetworkSolution[] points = Exists
            ? [Minimum ?? network.SolveAt(Query.Lowest), Optimum, Maximum ?? network.SolveAt(Query.Highest)]
            : [Optimum];

        // Each kind is told at the highest pressure that has it, and at the lowest too, where its cause may be another.
        foreach (
            var kind in points
                .SelectMany(point => point.Warnings, (point, warning) => (point, warning))
                .GroupBy(found => found.warning.Kind)
        )
        {
            bool turbulence = kind.Key == WarningKind.TubeNotLaminar;
            foreach (
                (NetworkSolution point, HydraulicWarning warning) in turbulence
                    ? [kind.Last()]
                    : new[] { kind.First(), kind.Last() }.Distinct()
            )
            {
                string at = $"At {UnitSet.Metric.Pressure.Text(point.Raw.InletPressure)}";
                yield return warning.When(
                    turbulence && !IsTurbulent(points[0])
                        ? $"Tubes leave laminar flow inside the range, from {UnitSet.Metric.Pressure.Text(Onset(points[0], point))}. {at}"
                        : at
                );
            }
        }

        static bool IsTurbulent(NetworkSolution solution) =>
            solution.Warnings.Any(warning => warning.Kind == WarningKind.TubeNotLaminar);

        double Onset(NetworkSolution laminar, NetworkSolution turbulent) =>
            Roots.Edge(
                inlet => IsTurbulent(network.SolveAt(inlet)) ? 1 : -1,
                (laminar.Raw.InletPressure, -1),
                (turbulent.Raw.InletPressure, 1),
                20
            );
    }
}
