using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Subunits;

namespace Microtube.Hydraulics.Epanet;

/// <summary>
/// A junction at an elevation, or a reservoir at a head. Flows are in m³/s, and the emitter's coefficient is the flow
/// at 1 m.
/// </summary>
internal readonly record struct Node(
    string Id,
    double Level,
    double X,
    double Y,
    bool IsReservoir = false,
    double Demand = 0,
    double Emitter = 0
);

internal readonly record struct Link(string Id, string From, string To, MappedPipe Pipe, bool IsTube = false);

/// <summary>
/// A solution as EPANET's nodes and links. On the map, the manifold runs along y and laterals along x.
/// </summary>
internal sealed class EpanetNetwork
{
    /// <summary>How far from its outlet a tube's reservoir is drawn, in metres.</summary>
    private const double TubeOffset = 0.2;

    private readonly Subunit? _block;
    private bool? _underSuction;

    public EpanetNetwork(NetworkSolution solution)
    {
        Solution = solution;
        _block = solution.Network as Subunit;
        Emitters = new(solution);
        Pipes = new(
            [
                .. solution.Network.AllLaterals.Select(lateral => lateral.Layout),
                .. solution.Arms.Select(arm => arm.Layout),
            ],
            Emitters.HasTubes
        );
    }

    public NetworkSolution Solution { get; }

    public PipeMapper Pipes { get; }

    public EmitterMapper Emitters { get; }

    /// <summary>
    /// Whether any outlet that is written as an emitter would draw water in, unless EPANET is told not to let it.
    /// </summary>
    public bool HasEmitterUnderSuction => _underSuction ??= SolvedEmitter.AllOf(Solution).Any(IsEmitterUnderSuction);

    public bool IsEmitterUnderSuction(SolvedEmitter outlet) =>
        outlet.EmitterPressure < 0 && Emitters.Map(outlet).Coefficient > 0;

    public IEnumerable<Node> Nodes()
    {
        double inletHead = Solution.Raw.InletPressure / Solution.Fluid.Weight;
        yield return new("Inlet", inletHead, X: 0, Y: _block?.Feed ?? 0, IsReservoir: true);

        foreach (OutletSolution takeOff in (Solution as SubunitSolution)?.TakeOffs ?? [])
        {
            yield return new(Id("M", takeOff.Number), takeOff.Elevation.Meters, X: 0, Y: takeOff.Distance.Meters);
        }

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
                double pipeLevel = junction.Level - outlet.Line.Lateral.Layout.Data.OutletRise;
                yield return new(
                    Id("X", LateralOf(outlet) + 1),
                    pipeLevel,
                    junction.X + TubeOffset,
                    junction.Y,
                    IsReservoir: true
                );
            }

            if (emitter.Tube is not null)
            {
                yield return new(
                    Id("D", outlet.Number),
                    junction.Level,
                    junction.X,
                    junction.Y + TubeOffset,
                    IsReservoir: true
                );
            }
        }
    }

    public IEnumerable<Link> Links() => ManifoldLinks().Concat(LateralLinks());

    private static string Id(string prefix, int number) => Invariant($"{prefix}{number}");

    private static bool IsAtOpenEnd(SolvedEmitter outlet) =>
        outlet.Line.Lateral.Layout.Data.ExitLoss is not null && outlet.Index == outlet.Line.Lateral.EmitterCount - 1;

    private Node JunctionOf(SolvedEmitter outlet)
    {
        (double along, double height, int direction) = Solution.Network.Placement(LateralOf(outlet));
        PipeLayout layout = outlet.Line.Lateral.Layout;
        double distance = layout.Distances[outlet.Index];
        double level = height + layout.Data.Ground.Elevation(distance) + layout.Data.OutletRise;
        return new(Id("O", outlet.Number), level, direction * distance, along);
    }

    private IEnumerable<Link> ManifoldLinks()
    {
        for (int arm = 0; arm < Solution.Arms.Count; arm++)
        {
            string from = "Inlet";
            foreach ((int segment, int takeOff) in _block!.Arms[arm].TakeOffs.Index())
            {
                string to = Id("M", takeOff + 1);
                yield return new(Id("MP", takeOff + 1), from, to, Pipes.Map(Solution.Arms[arm], segment));
                from = to;
            }
        }
    }

    private IEnumerable<Link> LateralLinks()
    {
        foreach (SolvedEmitter outlet in SolvedEmitter.AllOf(Solution))
        {
            string junction = Id("O", outlet.Number);
            yield return new(
                Id("P", outlet.Number),
                Upstream(outlet),
                junction,
                Pipes.Map(outlet.Line.SolvedPipe, outlet.Index)
            );
            if (IsAtOpenEnd(outlet))
            {
                MappedPipe end = Pipes.Map(outlet.Line.SolvedPipe, outlet.Index) with
                {
                    Length = PipeMapper.Shortest,
                    LossCoefficient = outlet.Line.Lateral.Layout.Data.ExitLoss.GetValueOrDefault(),
                };
                yield return new(
                    Id("E", LateralOf(outlet) + 1),
                    junction,
                    Id("X", LateralOf(outlet) + 1),
                    end,
                    IsTube: true
                );
            }

            if (Emitters.Map(outlet).Tube is { } tube)
            {
                yield return new(Id("T", outlet.Number), junction, Id("D", outlet.Number), tube, IsTube: true);
            }
        }
    }

    private string Upstream(SolvedEmitter outlet)
    {
        if (outlet.Index > 0)
        {
            return Id("O", outlet.Number - 1);
        }

        return _block is null ? "Inlet" : Id("M", _block.Laterals[LateralOf(outlet)].TakeOffNumber);
    }

    private int LateralOf(SolvedEmitter outlet) => Solution.Network.LateralOf(outlet.Number - 1);
}
