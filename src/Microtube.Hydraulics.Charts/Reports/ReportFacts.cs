using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Farms;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Results;
using Microtube.Hydraulics.Subunits;

namespace Microtube.Hydraulics.Charts;

/// <summary>What a report lists of a plan, as names and values in plain text.</summary>
internal sealed class ReportFacts(ReportSubject subject)
{
    private const int MostEmittersNamed = 40;

    private readonly UnitSet _units = subject.Units;
    private readonly NetworkSolution _solution = subject.Solution;
    private readonly Network _network = subject.Solution.Network;

    private IEnumerable<PipeLayout> LateralPipes => _network.AllLaterals.Select(lateral => lateral.Layout);

    private IEnumerable<PipeLayout> ManifoldPipes => _solution.Arms.Select(arm => arm.Layout);

    public IEnumerable<(string Name, string Value)> Extremes() =>
        [
            (
                "Emitter pressure",
                $"from {_solution.LeastPressure.Describe(_units)} to {_solution.GreatestPressure.Describe(_units)}"
            ),
            ("Greatest velocity", _units.Velocity.Text(_solution.GreatestVelocity.MetersPerSecond)),
            (
                "Longest travel time",
                _solution.LongestTravelTime is { } time ? UnitSet.Minutes.Text(time.Seconds) : "nothing flows"
            ),
        ];

    public IEnumerable<(string Name, string Value)> Materials()
    {
        string connectors = _network is not Lateral
            ? $"{Say.Count(_network.AllLaterals.Count, "take-off connector")}, "
            : "";
        int ends = LateralPipes.Count() + ManifoldPipes.Count();
        return
        [
            .. subject.Plan is null ? Emitters() : [Tubes(subject.Plan)],
            .. PipeByBore(LateralPipes).Select(pipe => ("Lateral pipe", pipe)),
            .. _solution
                .Arms.GroupBy(arm => arm.Role == "the mainline" ? "Main pipe" : "Manifold pipe", arm => arm.Layout)
                .SelectMany(PipeByBore, (role, pipe) => (role.Key, pipe)),
            ("Fittings", $"{connectors}{Say.Count(ends, "end cap")}"),
        ];
    }

    public IEnumerable<(string Name, string Value)> Inputs()
    {
        PipeLayout[] pipes = [.. LateralPipes, .. ManifoldPipes];
        return
        [
            .. Pipes(),
            .. subject.Plan is null ? [] : SizedFor(subject.Plan),
            .. pipes.Select(layout => ("Friction", layout.Friction.Label.Describe(_units))).Distinct(),
            .. pipes.Select(layout => ("Insertion loss", layout.InsertionLoss.Label.Describe(_units))).Distinct(),
        ];
    }

    private (string Name, string Value) Tubes(CutPlan plan)
    {
        string tubing = LengthOfBore(plan.TotalTubing.Meters, plan.Tubing.Bore);
        return (
            "Microtube",
            $"{tubing}, for {Say.Count(_network.OutletCount, "tube")} in {Say.Count(plan.Counts.Count, "length")}"
        );
    }

    /// <summary>Drippers by kind, and tubes by their tubing.</summary>
    private IEnumerable<(string Name, string Value)> Emitters()
    {
        IEnumerable<IGrouping<object, Emitter>> kinds = _network
            .AllLaterals.SelectMany(lateral => lateral.Emitters)
            .GroupBy(emitter => (emitter as TubeEmitter)?.Tubing ?? (object)emitter);
        foreach ((int index, IGrouping<object, Emitter> alike) in kinds.Index())
        {
            if (index == MostEmittersNamed)
            {
                yield return ("Emitters", "and further kinds");
                yield break;
            }

            yield return alike.Key is Tubing tubing
                ? (
                    "Microtube",
                    $"{_units.Distance.Text(alike.Sum(tube => ((TubeEmitter)tube).Meters))} "
                        + $"in {Say.Count(alike.Count(), "tube")}: {tubing.Describe(_units)}"
                )
                : ("Emitters", Invariant($"{alike.Count():N0} of {alike.First().Label.Describe(_units)}"));
        }
    }

    private (string Name, string Value)[] SizedFor(CutPlan plan)
    {
        double[] flows = plan.Tubes.Problem.Flows;
        string worst = UnitSet.Percent.Text(plan.WorstFlowError.DecimalFractions);
        return
        [
            ("Flow wanted", $"{_units.Flow.Span(flows.Min(), flows.Max())} an outlet; the worst as cut is {worst} off"),
            ("Microtube model", plan.Tubing.Model.Describe(_units)),
        ];
    }

    private IEnumerable<(string Name, string Value)> Pipes()
    {
        if (_solution is FarmSolution farm)
        {
            yield return ("Mainline", Describe(farm.Farm.Mainline));
            foreach (BranchSolution branch in farm.Branches.Where(branch => branch.Solution is not null))
            {
                yield return (branch.Name, Describe(branch.Branch));
            }

            yield break;
        }

        if (_network is not Subunit block)
        {
            yield return ("Lateral", Describe(LateralPipes.Single()));
            yield break;
        }

        yield return ("Manifold", $"{Describe(block.Manifold)}; fed at {_units.Distance.Text(block.Feed)}");
        foreach (
            IGrouping<string, int> alike in LateralPipes
                .Index()
                .GroupBy(pipe => Describe(pipe.Item), pipe => pipe.Index + 1)
        )
        {
            yield return ($"{Say.Plural(alike.Count(), "Lateral")} {NumberRuns.Of(alike)}", alike.Key);
        }
    }

    private string Describe(Branch branch)
    {
        string fed = branch.Network switch
        {
            Farm main => $"a main of {Describe(main.Mainline)}",
            Subunit block =>
                $"{Say.Count(block.Laterals.Count, "lateral")} on a manifold of {Describe(block.Manifold)}",
            _ => $"a lateral of {Describe(((Lateral)branch.Network).Layout)}",
        };
        string?[] parts = [branch.Fitting?.Describe(_units), branch.Regulator?.Describe(_units), fed];
        return string.Join(", then ", parts.OfType<string>());
    }

    private string Describe(PipeLayout layout) =>
        $"{layout.Describe(_units)}; first outlet at {_units.Distance.Text(layout.Distances[0])}; "
        + $"outlets {_units.TubeLength.Text(layout.Data.OutletRise)} above the pipe";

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
        $"{_units.Distance.Text(length)} of {_units.Bore.Text(bore)} bore";
}
