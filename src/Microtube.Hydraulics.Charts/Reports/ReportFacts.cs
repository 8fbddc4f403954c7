using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Results;
using Microtube.Hydraulics.Subunits;

namespace Microtube.Hydraulics.Charts;

/// <summary>What a report lists of a plan, as names and values in plain text.</summary>
internal sealed class ReportFacts(CutPlan plan, UnitSet units)
{
    private readonly Network _network = plan.Tubes.Solution.Network;

    private IEnumerable<PipeLayout> LateralPipes => _network.AllLaterals.Select(lateral => lateral.Layout);

    private IEnumerable<PipeLayout> ManifoldPipes => plan.Tubes.Solution.Arms.Select(arm => arm.Layout);

    public IEnumerable<(string Name, string Value)> Materials()
    {
        string tubing = LengthOfBore(plan.TotalTubing.Meters, plan.Tubing.Bore);
        string connectors =
            _network is Subunit ? Invariant($"{_network.AllLaterals.Count:N0} take-off connectors, ") : "";
        int ends = LateralPipes.Count() + ManifoldPipes.Count();
        return
        [
            (
                "Microtube",
                Invariant($"{tubing}, for {_network.OutletCount:N0} tubes in {plan.Counts.Count:N0} length(s)")
            ),
            .. PipeByBore(LateralPipes).Select(pipe => ("Lateral pipe", pipe)),
            .. PipeByBore(ManifoldPipes).Select(pipe => ("Manifold pipe", pipe)),
            ("Fittings", Invariant($"{connectors}{ends:N0} end cap(s)")),
        ];
    }

    public IEnumerable<(string Name, string Value)> Inputs()
    {
        double[] flows = plan.Tubes.Problem.Flows;
        string worst = UnitSet.Percent.Text(plan.WorstFlowError.DecimalFractions);
        PipeLayout[] pipes = [.. LateralPipes, .. ManifoldPipes];
        return
        [
            .. Pipes(),
            ("Flow wanted", $"{units.Flow.Span(flows.Min(), flows.Max())} an outlet; the worst as cut is {worst} off"),
            ("Microtube model", plan.Tubing.Model.ToString()),
            .. pipes.Select(layout => ("Friction", layout.Friction.Name)).Distinct(),
            .. pipes.Select(layout => ("Insertion loss", layout.InsertionLoss.Name)).Distinct(),
        ];
    }

    private IEnumerable<(string Name, string Value)> Pipes()
    {
        if (_network is not Subunit block)
        {
            yield return ("Lateral", Describe(LateralPipes.Single()));
            yield break;
        }

        yield return ("Manifold", $"{Describe(block.Manifold)}; fed at {units.Distance.Text(block.Feed)}");
        foreach (
            IGrouping<string, int> alike in LateralPipes
                .Index()
                .GroupBy(pipe => Describe(pipe.Item), pipe => pipe.Index + 1)
        )
        {
            yield return ($"Lateral(s) {NumberRuns.Of(alike)}", alike.Key);
        }
    }

    private string Describe(PipeLayout layout) =>
        $"{layout.Describe(units)}; first outlet at {units.Distance.Text(layout.Distances[0])}; "
        + $"outlets {units.TubeLength.Text(layout.Data.OutletRise)} above the pipe";

    private IEnumerable<string> PipeByBore(IEnumerable<PipeLayout> layouts)
    {
        IEnumerable<(double Bore, double Length)> segments = layouts.SelectMany(layout =>
            layout.Data.Bores().Zip(layout.Data.Lengths())
        );
        return segments
            .AggregateBy(segment => segment.Bore, 0.0, (sum, segment) => sum + segment.Length)
            .Select(total => LengthOfBore(total.Value, total.Key));
    }

    private string LengthOfBore(double length, double bore) =>
        $"{units.Distance.Text(length)} of {units.Bore.Text(bore)} bore";
}
