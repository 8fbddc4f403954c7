using Microtube.Hydraulics.Farms;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Results;
using Microtube.Hydraulics.Subunits;

namespace Microtube.Hydraulics.Charts;

/// <summary>What a report lists of its subject, as names and values in plain text.</summary>
internal sealed class ReportFacts(ReportSubject subject)
{
    private readonly UnitSet _units = subject.Units;
    private readonly DisplayUnits _shown = subject.Units.Kind;
    private readonly NetworkSolution _solution = subject.Solution;
    private readonly Network _network = subject.Solution.Network;

    private IEnumerable<PipeLayout> LateralPipes => _network.AllLaterals.Select(lateral => lateral.Layout);

    /// <summary>The solution, and in a farm that of every open branch.</summary>
    private NetworkSolution[] Parts =>
        field ??= [
            _solution,
            .. (_solution as FarmSolution)?.Branches.Select(branch => branch.Solution).OfType<NetworkSolution>() ?? [],
        ];

    private IEnumerable<Subunit> Blocks => Parts.Select(part => part.Network).OfType<Subunit>();

    private Footer[] Footers => field ??= [.. Blocks.SelectMany(block => block.Footers())];

    public IEnumerable<(string Name, string Value)> Extremes() =>
        [
            (
                "Emitter pressure",
                $"from {_solution.LeastPressure.ToString(_shown)} to {_solution.GreatestPressure.ToString(_shown)}"
            ),
            ("Greatest velocity", _units.Velocity.Text(_solution.GreatestVelocity.MetersPerSecond)),
            (
                "Longest travel time",
                _solution.LongestTravelTime is { } time ? UnitSet.Minutes.Text(time.Seconds) : "nothing flows"
            ),
            .. Meetings(),
        ];

    public IEnumerable<(string Name, string Value)> Inputs()
    {
        PipeLayout[] feeders =
        [
            .. Parts
                .Select(part => (part.Network as Subunit)?.Manifold ?? (part.Network as Farm)?.Mainline)
                .OfType<PipeLayout>(),
        ];
        PipeLayout[] footers = Array.ConvertAll(Footers, footer => footer.Layout);
        IEnumerable<(string, string)> Losses(string name, IEnumerable<PipeLayout> pipes) =>
            pipes.Select(pipe => pipe.InsertionLoss).Distinct().Select(loss => (name, loss.NameIn(_shown)));

        return
        [
            .. Pipes(),
            .. subject.Plan is null ? [] : SizedFor(subject.Plan),
            .. LateralPipes
                .Concat(feeders)
                .Concat(footers)
                .Select(pipe => pipe.Friction)
                .Distinct()
                .Select(law => ("Friction", law.NameIn(_shown))),
            .. Losses("Insertion loss", LateralPipes),
            .. Losses("Loss at each take-off", feeders),
            .. Losses("Loss at each join", footers),
        ];
    }

    /// <summary>The laterals in which two streams meet, block by block.</summary>
    private IEnumerable<(string Name, string Value)> Meetings()
    {
        IEnumerable<(string Where, NetworkSolution? Solution)> parts = _solution is FarmSolution farm
            ? farm.Branches.Select(branch => ($" of {branch.Name}", branch.Solution))
            : [("", _solution)];
        foreach ((string where, NetworkSolution? part) in parts)
        {
            FooterJoin[] met =
            [
                .. (part as SubunitSolution)?.Joins.Where(join => join.MeetingDistance is not null) ?? [],
            ];
            if (met.Length > 0)
            {
                double[] distances = Array.ConvertAll(met, join => join.MeetingDistance!.Value.Meters);
                string laterals = NumberRuns.Of(met.Select(join => join.LateralNumber).Order());
                yield return (
                    "Streams meet",
                    $"{_units.Distance.Span(distances.Min(), distances.Max())} along "
                        + $"{Say.Plural(met.Length, "lateral")} {laterals}{where}"
                );
            }
        }
    }

    private (string Name, string Value)[] SizedFor(CutPlan plan)
    {
        string flows = _units.Flow.Span(
            plan.TargetFlows.Min().CubicMetersPerSecond,
            plan.TargetFlows.Max().CubicMetersPerSecond
        );
        return
        [
            (
                "Flow wanted",
                $"{flows} an outlet; the worst as cut is {Say.Percent(plan.WorstFlowError.DecimalFractions)} off"
            ),
            ("Microtube model", plan.Tubing.Model.ToString(_shown)),
        ];
    }

    private IEnumerable<(string Name, string Value)> Pipes()
    {
        if (_solution is FarmSolution farm)
        {
            IEnumerable<BranchSolution> open = farm.Branches.Where(branch => branch.Solution is not null);
            return
            [
                ("Mainline", Describe(farm.Farm.Mainline)),
                .. open.Select(branch => (branch.Name, Describe(branch.Branch))),
            ];
        }

        if (_network is not Subunit block)
        {
            return [("Lateral", Describe(LateralPipes.Single()))];
        }

        IEnumerable<IGrouping<string, int>> alike = LateralPipes
            .Index()
            .GroupBy(pipe => Describe(pipe.Item), pipe => pipe.Index + 1);
        return
        [
            ("Manifold", $"{Describe(block.Manifold)}; fed at {_units.Distance.Text(block.FeedDistance.Meters)}"),
            .. Ends("Ends of the main side", block.Footer),
            .. Ends("Ends of the opposite side", block.OppositeFooter),
            .. alike.Select(numbers =>
                ($"{Say.Plural(numbers.Count(), "Lateral")} {NumberRuns.Of(numbers)}", numbers.Key)
            ),
        ];
    }

    private (string Name, string Value)[] Ends(string name, Footer? footer) =>
        footer is null ? [] : [(name, footer.ToString(_shown))];

    private string Describe(Branch branch)
    {
        string fed = branch.Network switch
        {
            Farm main => $"a main of {Describe(main.Mainline)}",
            Subunit block => $"{Say.Count(block.Laterals.Count, "lateral")} on a manifold of {Describe(block.Manifold)}"
                + string.Concat(block.Footers().Select(footer => $". {footer.ToString(_shown)}")),
            _ => $"a lateral of {Describe(((Lateral)branch.Network).Layout)}",
        };
        string?[] parts = [branch.Fitting?.ToString(_shown), branch.Regulator?.ToString(_shown), fed];
        return string.Join(", then ", parts.OfType<string>());
    }

    private string Describe(PipeLayout layout) =>
        $"{layout.ToString(_shown)}; first outlet at {_units.Distance.Text(layout.LeadIn.Meters)}; "
        + $"outlets {_units.TubeLength.Text(layout.OutletRise.Meters)} above the pipe";
}
