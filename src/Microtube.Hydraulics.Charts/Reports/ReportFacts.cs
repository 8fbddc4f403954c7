using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Farms;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Results;
using Microtube.Hydraulics.Subunits;

namespace Microtube.Hydraulics.Charts;

/// <summary>What a report lists of its subject, as names and values in plain text.</summary>
internal sealed class ReportFacts(ReportSubject subject)
{
    private const int MostEmittersNamed = 40;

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

    private IEnumerable<Farm> Farms => Parts.Select(part => part.Network).OfType<Farm>();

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

    public IEnumerable<(string Name, string Value)> Materials(CutList tubes)
    {
        IEnumerable<(double, double)> rows = LateralPipes.SelectMany(pipe => Segments(pipe, feed: 0));
        bool hasTails = Array.Exists(Footers, footer => footer.Tail.Meters > 0);
        return
        [
            .. tubes.Materials().Select(tubing => ("Microtube", tubing)),
            .. Drippers(),
            .. PipeByBore(hasTails ? "Lateral pipe, with tails" : "Lateral pipe", rows.Concat(Tails())),
            .. PipeByBore(
                "Manifold pipe",
                Blocks.SelectMany(block => Segments(block.Manifold, block.FeedDistance.Meters))
            ),
            .. PipeByBore(
                "Footer pipe",
                Footers.SelectMany(footer => Segments(footer.Layout, footer.Layout.LeadIn.Meters))
            ),
            .. PipeByBore(
                "Pipe to feed footers",
                Footers.Select(footer => (footer.Layout.InnerDiameter.Meters, footer.FeedLength?.Meters ?? 0))
            ),
            .. PipeByBore("Main pipe", Farms.SelectMany(farm => Segments(farm.Mainline, feed: 0))),
            ("Fittings", Fittings()),
        ];
    }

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

    /// <summary>A manifold has an end on each side of its feed that has pipe.</summary>
    private static int EndsOfManifold(Subunit block)
    {
        if (block.Manifold.Length.Meters == 0)
        {
            return 0;
        }

        return block.FeedDistance > block.Manifold.Positions[0] ? 2 : 1;
    }

    private IEnumerable<(double Bore, double Length)> Tails() =>
        from block in Blocks
        from place in block.LateralPlaces
        let footer = block.FooterOn(place.Side)
        where footer is not null
        select (place.Lateral.Layout.Sections[^1].InnerDiameter.Meters, footer.Tail.Meters);

    /// <summary>A footer ends in its flush valve, and starts at a cap or at the pipe that feeds it.</summary>
    private string Fittings()
    {
        int joins = Footers.Sum(footer => footer.Layout.OutletCount);
        int feeds = Footers.Count(footer => footer.FeedLength is not null);
        int cappedLaterals = _network.AllLaterals.Count - joins;
        int cappedFooters = Footers.Length - feeds;
        (int Count, string Noun)[] fittings =
        [
            (_network is Lateral ? 0 : _network.AllLaterals.Count, "take-off connector"),
            (joins, "footer connector"),
            (feeds, "feed tee"),
            (Footers.Length, "flush valve"),
            (cappedLaterals + cappedFooters + Blocks.Sum(EndsOfManifold) + Farms.Count(), "end cap"),
        ];
        return string.Join(
            ", ",
            fittings.Where(kind => kind.Count > 0).Select(kind => Say.Count(kind.Count, kind.Noun))
        );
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

    /// <summary>Each segment runs from its outlet toward the feed, as far as the next outlet.</summary>
    private static IEnumerable<(double Bore, double Length)> Segments(PipeLayout pipe, double feed)
    {
        double[] places = pipe.Distances();
        double LengthOf(int outlet) =>
            places[outlet] < feed
                ? Math.Min(outlet + 1 < places.Length ? places[outlet + 1] : feed, feed) - places[outlet]
                : places[outlet] - Math.Max(outlet > 0 ? places[outlet - 1] : 0, feed);

        return pipe
            .Sections.SelectMany(section => Enumerable.Repeat(section.InnerDiameter.Meters, section.OutletCount))
            .Select((bore, outlet) => (bore, LengthOf(outlet)));
    }

    private IEnumerable<(string Name, string Value)> PipeByBore(
        string name,
        IEnumerable<(double Bore, double Length)> segments
    ) =>
        segments
            .AggregateBy(segment => segment.Bore, 0.0, (sum, segment) => sum + segment.Length)
            .Where(total => total.Value > 0)
            .Select(total => (name, $"{_units.Distance.Text(total.Value)} of {_units.Bore.Text(total.Key)} bore"));

    private IEnumerable<(string Name, string Value)> Drippers()
    {
        KeyValuePair<Emitter, int>[] kinds =
        [
            .. _network
                .AllLaterals.SelectMany(lateral => lateral.Emitters)
                .Where(emitter => emitter.CutFrom is null)
                .CountBy(emitter => emitter),
        ];
        IEnumerable<string> named = kinds
            .Take(MostEmittersNamed)
            .Select(kind => Invariant($"{kind.Value:N0} of {kind.Key.NameIn(_shown)}"));
        string[] others =
            kinds.Length > MostEmittersNamed
                ? [$"and {Say.Count(kinds.Length - MostEmittersNamed, "further kind")}"]
                : [];
        return named.Concat(others).Select(text => ("Emitters", text));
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
