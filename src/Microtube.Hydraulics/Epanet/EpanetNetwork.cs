using Microtube.Hydraulics.Laterals;

namespace Microtube.Hydraulics.Epanet;

/// <summary>
/// A solution as EPANET's nodes and links. On the map, the manifold runs along y and laterals along x.
/// </summary>
internal sealed class EpanetNetwork
{
    /// <summary>How far from its outlet a tube's reservoir is drawn, in metres.</summary>
    private const double TubeOffset = 0.2;

    private bool? _underSuction;

    public EpanetNetwork(NetworkSolution solution)
    {
        Solution = solution;

        Emitters = new(solution);
        Pipes = new(
            [
                .. solution.Network.AllLaterals.Select(lateral => lateral.Layout),
                .. solution.Arms.Select(arm => arm.Layout),
                .. FeedMapper.SupplyOf(solution)?.Parts.OfType<SupplyPipe>().Select(FeedMapper.LayoutOf) ?? [],
            ],
            Emitters.HasTubes
        );
        Feed = new(solution, Pipes);
        Footers = new(solution, Feed, Pipes);
    }

    public NetworkSolution Solution { get; }

    public PipeMapper Pipes { get; }

    public FeedMapper Feed { get; }

    public FooterMapper Footers { get; }

    public EmitterMapper Emitters { get; }

    /// <summary>
    /// Whether any outlet that is written as an emitter would draw water in, unless EPANET is told not to let it.
    /// </summary>
    public bool HasEmitterUnderSuction => _underSuction ??= SolvedEmitter.AllOf(Solution).Any(IsEmitterUnderSuction);

    public bool IsEmitterUnderSuction(SolvedEmitter outlet) =>
        outlet.EmitterPressure < 0 && Emitters.Map(outlet).Coefficient > 0;

    public IEnumerable<Node> Nodes() => Feed.Nodes.Concat(LateralNodes()).Concat(Footers.Nodes);

    public IEnumerable<Link> Links() => Feed.Links.Concat(LateralLinks()).Concat(Footers.Links);

    private IEnumerable<Node> LateralNodes()
    {
        foreach (SolvedEmitter outlet in SolvedEmitter.AllOf(Solution))
        {
            MappedEmitter emitter = Emitters.Map(outlet);
            Node junction = JunctionOf(outlet);
            yield return junction with
            {
                Demand = emitter.Demand,
                Emitter = emitter.Coefficient,
            };
            if (IsAtOpenEnd(outlet))
            {
                Node end = EndPast(outlet).Node;
                yield return new(
                    Node.IdOf("X", LateralOf(outlet) + 1),
                    end.Level,
                    end.X + TubeOffset,
                    end.Y,
                    IsReservoir: true
                );
            }

            if (emitter.Tube is not null)
            {
                yield return new(
                    Node.IdOf("D", outlet.Number),
                    junction.Level,
                    junction.X,
                    junction.Y + TubeOffset,
                    IsReservoir: true
                );
            }
        }
    }

    private static bool IsAtOpenEnd(SolvedEmitter outlet) =>
        outlet.Line.Lateral.Layout.Data.ExitLoss is not null && outlet.Index == outlet.Line.Lateral.EmitterCount - 1;

    /// <summary>Where a flush lets water out past a lateral's last outlet: there, or at its join.</summary>
    private PipeEnd EndPast(SolvedEmitter last)
    {
        Node junction = JunctionOf(last);
        double pipeLevel = junction.Level - last.Line.Lateral.Layout.Data.OutletRise;
        return Footers.JoinOf(LateralOf(last)) ?? new(junction with { Level = pipeLevel }, last.LateralBore);
    }

    private Node JunctionOf(SolvedEmitter outlet)
    {
        Anchor inlet = Feed.Laterals[LateralOf(outlet)];
        PipeLayout layout = outlet.Line.Lateral.Layout;
        double distance = layout.Distances[outlet.Index];
        double level = inlet.Level + layout.Data.Ground.Elevation(distance) + layout.Data.OutletRise;
        return new(Node.IdOf("O", outlet.Number), level, inlet.X + (inlet.Direction * distance), inlet.Y);
    }

    private IEnumerable<Link> LateralLinks()
    {
        foreach (SolvedEmitter outlet in SolvedEmitter.AllOf(Solution))
        {
            string junction = Node.IdOf("O", outlet.Number);
            yield return new(
                Node.IdOf("P", outlet.Number),
                Upstream(outlet),
                junction,
                Pipes.Map(outlet.Line.SolvedPipe, outlet.Index)
            );
            if (IsAtOpenEnd(outlet))
            {
                PipeEnd end = EndPast(outlet);
                MappedPipe exit = Pipes.Connector(
                    end.Bore,
                    outlet.Line.Lateral.Layout.Data.ExitLoss.GetValueOrDefault()
                );
                yield return new(
                    Node.IdOf("E", LateralOf(outlet) + 1),
                    end.Node.Id,
                    Node.IdOf("X", LateralOf(outlet) + 1),
                    exit,
                    Status: "CV"
                );
            }

            if (Emitters.Map(outlet).Tube is { } tube)
            {
                yield return new(
                    Node.IdOf("T", outlet.Number),
                    junction,
                    Node.IdOf("D", outlet.Number),
                    tube,
                    Status: "CV"
                );
            }
        }
    }

    private string Upstream(SolvedEmitter outlet)
    {
        if (outlet.Index > 0)
        {
            return Node.IdOf("O", outlet.Number - 1);
        }

        return Feed.Laterals[LateralOf(outlet)].Id;
    }

    private int LateralOf(SolvedEmitter outlet) => Solution.Network.LateralOf(outlet.Number - 1);
}
