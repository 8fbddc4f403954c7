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
            _network is Subunit ? $"{Say.Count(_network.AllLaterals.Count, "take-off connector")}, " : "";
        int ends = LateralPipes.Count() + ManifoldPipes.Count();
        return
        [
            (
                "Microtube",
                $"{tubing}, for {Say.Count(_network.OutletCount, "tube")} in {Say.Count(plan.Counts.Count, "length")}"
            ),
            .. PipeByBore(LateralPipes).Select(pipe => ("Lateral pipe", pipe)),
            .. PipeByBore(ManifoldPipes).Select(pipe => ("Manifold pipe", pipe)),
            ("Fittings", $"{connectors}{Say.Count(ends, "end cap")}"),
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
            ("Microtube model", plan.Tubing.Model.Describe(units)),
            .. pipes.Select(layout => ("Friction", layout.Friction.Label.Describe(units))).Distinct(),
            .. pipes.Select(layout => ("Insertion loss", layout.InsertionLoss.Label.Describe(units))).Distinct(),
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
            yield return ($"{Say.Plural(alike.Count(), "Lateral")} {NumberRuns.Of(alike)}", alike.Key);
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
