using Microtube.Hydraulics.Calibration;
using Microtube.Hydraulics.Charts;
using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Results;
using Microtube.Hydraulics.Subunits;
using UnitsNet;

namespace Designer.Design;

/// <summary>A line as it is cut, solved: one that the page designed, or one that was opened from a file.</summary>
public sealed class Answer
{
    /// <summary>The flow variation that is customarily called good.</summary>
    public static readonly Ratio GoodVariation = Ratio.FromPercent(10);

    private readonly CutPlan? _plan;
    private readonly IReadOnlyList<HydraulicWarning> _tubingWarnings;

    private Answer(NetworkSolution solution, Supply? supply, CutPlan? plan, BoreFit? fit)
    {
        _plan = plan;
        _tubingWarnings = fit?.Warnings ?? [];
        Solution = solution;
        Supply = supply;
        Warnings = [.. _tubingWarnings, .. plan?.Warnings ?? solution.Warnings];
        CutList = new CutList(solution.Network);
    }

    public NetworkSolution Solution { get; }

    public Supply? Supply { get; }

    public IReadOnlyList<HydraulicWarning> Warnings { get; }

    public CutList CutList { get; }

    /// <summary>The line on the same water with the sun off it, where it was designed in the sun.</summary>
    public NetworkSolution? InShade =>
        Solution.Heating == Heating.None ? null : field ??= Solution.Network.SolveUnder(Feed.WithHeating(Heating.None));

    private OperatingCondition Feed =>
        Supply is null ? OperatingCondition.At(Solution.InletPressure) : OperatingCondition.On(Supply);

    public static Answer Of(CutPlan plan, Supply supply, BoreFit fit) => new(plan.NetworkSolution, supply, plan, fit);

    public static Answer Of(NetworkSolution solution) => new(solution, solution.Supply, plan: null, fit: null);

    /// <summary>The same line at a share of its inlet pressure.</summary>
    public NetworkSolution At(int percent) =>
        percent == 100
            ? Solution
            : Solution.Network.SolveUnder(OperatingCondition.At(Solution.InletPressure * (percent / 100.0)));

    public Chart? LengthChart() => _plan is null ? null : Chart.TubeLengths(_plan);

    public FieldReport Report(DisplayUnits units)
    {
        FieldReport report = _plan is null
            ? FieldReport.Of(Solution, GoodVariation)
            : FieldReport.Of(_plan, GoodVariation);
        report = report.WithWarnings(_tubingWarnings).ShownIn(units);
        return Supply is null ? report : report.WithFact("Water from", Supply.ToString(units));
    }
}
