using Microtube.Hydraulics.Farms;
using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.MinorLosses;
using Microtube.Hydraulics.Results;
using Microtube.Hydraulics.Solving;
using Microtube.Hydraulics.Subunits;

namespace Microtube.Hydraulics.Epanet;

/// <summary>
/// Expresses all that leads to the laterals in EPANET's terms: a farm's supply, mains and valves, and manifolds.
/// </summary>
internal sealed class FeedMapper
{
    /// <summary>How far from the node before it a valve's node is drawn, in metres.</summary>
    private const double ValveOffset = 1;

    private readonly PipeMapper _pipes;
    private readonly Fluid _fluid;
    private int _takeOffs;
    private int _branches;

    public FeedMapper(NetworkSolution solution, PipeMapper pipes)
    {
        _pipes = pipes;
        _fluid = solution.Fluid;
        var inlet = new Anchor("Inlet", X: 0, Y: (solution.Network as Subunit)?.Feed ?? 0, Level: 0);
        if (SupplyOf(solution) is { } supply)
        {
            AddSupply(supply, solution);
        }
        else
        {
            Nodes.Add(new(inlet.Id, solution.Raw.InletPressure / _fluid.Weight, inlet.X, inlet.Y, IsReservoir: true));
        }

        Add(solution, inlet, isAlongX: true);
    }

    public List<Node> Nodes { get; } = [];

    public List<Link> Links { get; } = [];

    public List<ReducingValve> Regulators { get; } = [];

    public MappedPump? Pump { get; private set; }

    /// <summary>Where each lateral starts.</summary>
    public List<Anchor> Laterals { get; } = [];

    public List<PlacedBlock> Blocks { get; } = [];

    /// <summary>How its pipes are approximated, with repeats.</summary>
    public List<Phrase> Notes { get; } = [];

    public bool HasClosedBranch { get; private set; }

    /// <summary>The supply that is written: that of a farm, while it gives water.</summary>
    public static Supply? SupplyOf(NetworkSolution solution) =>
        solution is FarmSolution { Raw.InletFlow: > 0 } ? solution.Supply : null;

    public static PipeLayout LayoutOf(SupplyPipe pipe) =>
        new(
            new(
                [new(pipe.Bore, Count: 1, pipe.Meters)],
                LeadIn: null,
                Ground.Level,
                OutletRise: 0,
                pipe.Friction,
                MinorLoss.Constant(pipe.LossCoefficient)
            ),
            nameof(pipe)
        );

    private void Add(NetworkSolution solution, Anchor inlet, bool isAlongX)
    {
        switch (solution)
        {
            case FarmSolution farm:
                AddMain(farm, inlet, isAlongX);
                break;
            case SubunitSolution block:
                AddManifold(block, inlet);
                break;
            default:
                Laterals.Add(inlet);
                break;
        }
    }

    private void AddManifold(SubunitSolution solution, Anchor inlet)
    {
        Subunit block = solution.Subunit;
        Blocks.Add(new(solution, inlet, FirstLateral: Laterals.Count));
        double start = inlet.Y - block.Feed;
        int before = _takeOffs;
        _takeOffs += solution.TakeOffs.Count;
        Nodes.AddRange(
            solution.TakeOffs.Select(takeOff => new Node(
                Node.IdOf("M", before + takeOff.Number),
                inlet.Level + takeOff.Elevation.Meters,
                inlet.X,
                start + takeOff.Distance.Meters
            ))
        );

        foreach ((int arm, SolvedPipe pipe) in solution.ManifoldArms.Index())
        {
            string from = inlet.Id;
            foreach ((int segment, int takeOff) in block.Arms[arm].TakeOffs.Index())
            {
                string to = Node.IdOf("M", before + takeOff + 1);
                Links.Add(new(Node.IdOf("MP", before + takeOff + 1), from, to, Map(pipe, segment)));
                from = to;
            }
        }

        for (int line = 0; line < block.Laterals.Count; line++)
        {
            (double along, double height, int direction) = block.Placement(line);
            Laterals.Add(
                new(
                    Node.IdOf("M", before + block.Laterals[line].TakeOffNumber),
                    inlet.X,
                    start + along,
                    inlet.Level + height,
                    direction
                )
            );
        }
    }

    private void AddMain(FarmSolution solution, Anchor inlet, bool isAlongX)
    {
        string from = inlet.Id;
        foreach ((int index, OutletSolution takeOff) in solution.TakeOffs.Index())
        {
            int number = ++_branches;
            double distance = takeOff.Distance.Meters;
            var node = new Node(
                Node.IdOf("N", number),
                inlet.Level + takeOff.Elevation.Meters,
                inlet.X + (isAlongX ? distance : 0),
                inlet.Y + (isAlongX ? 0 : distance)
            );
            Nodes.Add(node);
            Links.Add(new(Node.IdOf("NP", number), from, node.Id, Map(solution.Main, index)));
            from = node.Id;

            var tee = new Anchor(node.Id, node.X, node.Y, node.Level + solution.Farm.Mainline.Data.OutletRise);
            Anchor beyond = AddValves(
                Node.IdOf("B", number),
                tee,
                solution.Farm.Branches[index].Valves,
                takeOff.SegmentDiameter.Meters,
                isOpen: solution.Fed[index] is not null
            );
            if (solution.Fed[index] is { } fed)
            {
                Add(fed, beyond, !isAlongX);
            }
        }
    }

    /// <summary>A pipe of no length with the fitting's loss, and then any regulator.</summary>
    private Anchor AddValves(string id, Anchor from, Valves valves, double bore, bool isOpen = true)
    {
        double coefficient = 2 * valves.Resistance * Math.Pow(Physics.Area(bore), 2) / _fluid.Rho;
        Anchor afterFitting = AddJunction(id, from);
        Links.Add(new($"{id}V", from.Id, id, _pipes.Connector(bore, coefficient), isOpen ? "Open" : "Closed"));
        HasClosedBranch |= !isOpen;
        if (!isOpen || double.IsInfinity(valves.Setting))
        {
            return afterFitting;
        }

        Regulators.Add(new($"{id}R", id, $"{id}A", bore, valves.Setting / _fluid.Weight));
        return AddJunction($"{id}A", afterFitting);
    }

    private Anchor AddJunction(string id, Anchor before)
    {
        Anchor next = before with { Id = id, Y = before.Y + ValveOffset };
        Nodes.Add(new(id, next.Level, next.X, next.Y));
        return next;
    }

    private void AddSupply(Supply supply, NetworkSolution solution)
    {
        double flow = solution.Copies * solution.Raw.InletFlow;
        double bore = solution.Arms[0].Pipe.Bore(0);
        var at = new Anchor("Source", X: 0, Y: -2 * ValveOffset * (supply.Parts.Count + 1), Level: 0);
        double head = supply.StaticPressure?.Pascals / _fluid.Weight ?? supply.StaticHead;
        Nodes.Add(new(at.Id, head, at.X, at.Y, IsReservoir: true));
        if (supply.Source is TapSource tap)
        {
            at = AddValves("S0", at, Valves.None with { Resistance = tap.Resistance }, bore);
        }
        else if (supply.Source is PumpingSource)
        {
            Pump = new(at.Id, "S0", PumpMapper.CurveOf(supply, flow), PumpMapper.EfficiencyOf(supply, flow, _fluid));
            Notes.AddRange(SourceNotes.Of(supply));
            at = AddJunction(Pump.To, at);
        }

        foreach ((int index, SupplyPart part) in supply.Parts.Index())
        {
            string id = Node.IdOf("S", index + 1);
            at = part is SupplyPipe pipe
                ? AddSupplyPipe(id, at, pipe, flow)
                : AddValves(id, at, (part as Regulator)?.Valves ?? ((Fitting)part).Valves, bore);
        }

        // Identical farms that share the supply are a demand at the inlet.
        Nodes.Add(new("Inlet", Level: 0, X: 0, Y: 0, Demand: flow - solution.Raw.InletFlow));
        Links.Add(new("Feed", at.Id, "Inlet", _pipes.Connector(bore, lossCoefficient: 0)));
    }

    private Anchor AddSupplyPipe(string id, Anchor from, SupplyPipe pipe, double flow)
    {
        PipeLayout layout = LayoutOf(pipe);
        var solved = new SolvedPipe(layout, layout.Data.Compile(_fluid), new(0, flow, new double[1], new[] { flow }));
        Links.Add(new($"{id}P", from.Id, id, Map(solved, segment: 0)));
        return AddJunction(id, from);
    }

    private MappedPipe Map(SolvedPipe pipe, int segment)
    {
        Notes.AddRange(_pipes.NotesAt(pipe, segment));
        return _pipes.Map(pipe, segment);
    }
}
