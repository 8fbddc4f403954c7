using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Results;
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
    /// <summary>What EPANET lets through a closed link, in m³/s for each metre of head: 1e-8 ft²/s.</summary>
    private const double ClosedConductance = 1e-8 * 0.3048 * 0.3048;

    private readonly NetworkSolution _solution;
    private readonly Subunit? _block;

    public EpanetNetwork(NetworkSolution solution)
    {
        _solution = solution;
        _block = solution.Network as Subunit;
        Emitters = new(solution);
        Pipes = new(
            solution.Fluid,
            [
                .. solution.Network.AllLaterals.Select(lateral => lateral.Layout),
                .. solution.Arms.Select(arm => arm.Layout),
            ],
            Emitters.HasTubes
        );
    }

    public PipeMapper Pipes { get; }

    public EmitterMapper Emitters { get; }

    public IEnumerable<Node> Nodes()
    {
        yield return new(
            "Inlet",
            _solution.Raw.InletPressure / _solution.Fluid.Weight,
            0,
            _block?.Feed ?? 0,
            IsReservoir: true
        );
        foreach (OutletSolution takeOff in (_solution as SubunitSolution)?.TakeOffs ?? [])
        {
            yield return new(Invariant($"M{takeOff.Number}"), takeOff.Elevation.Meters, 0, takeOff.Distance.Meters);
        }

        foreach ((int line, int i, int number) in Outlets())
        {
            (double y, double height, int direction) = _solution.Network.Placement(line);
            PipeLayout layout = _solution.Network.AllLaterals[line].Layout;
            double x = direction * layout.Distances[i];
            double level = height + layout.Data.Ground.Elevation(layout.Distances[i]) + layout.Data.OutletRise;
            MappedEmitter emitter = Emitters.Map(_solution.LateralSolutions[line], i);
            yield return new(
                Invariant($"O{number}"),
                level,
                x,
                y,
                Demand: emitter.Demand,
                Emitter: emitter.Coefficient
            );
            if (emitter.Tube is not null)
            {
                yield return new(Invariant($"D{number}"), level, x, y + 0.2, IsReservoir: true);
            }
        }
    }

    public IEnumerable<Link> Links()
    {
        foreach ((SolvedPipe arm, int[] takeOffs) in _solution.Arms.Zip(_block?.Arms.Select(arm => arm.TakeOffs) ?? []))
        {
            for (int i = 0; i < takeOffs.Length; i++)
            {
                yield return new(
                    Invariant($"MP{takeOffs[i] + 1}"),
                    i == 0 ? "Inlet" : Invariant($"M{takeOffs[i - 1] + 1}"),
                    Invariant($"M{takeOffs[i] + 1}"),
                    Pipes.Map(arm, i)
                );
            }
        }

        foreach ((int line, int i, int number) in Outlets())
        {
            string from =
                i > 0 ? Invariant($"O{number - 1}")
                : _block is null ? "Inlet"
                : Invariant($"M{_block.Laterals[line].TakeOffNumber}");
            string at = Invariant($"O{number}");
            yield return new(
                Invariant($"P{number}"),
                from,
                at,
                Pipes.Map(_solution.LateralSolutions[line].SolvedPipe, i)
            );
            if (Emitters.Map(_solution.LateralSolutions[line], i).Tube is { } tube)
            {
                yield return new(Invariant($"T{number}"), at, Invariant($"D{number}"), tube, IsTube: true);
            }
        }
    }

    /// <summary>Every approximation, each told once.</summary>
    public IEnumerable<HydraulicWarning> Warnings()
    {
        IEnumerable<(string? Note, int Outlet)> notes =
        [
            .. _solution
                .Arms.SelectMany(arm => Enumerable.Range(0, arm.Pipe.Count).SelectMany(i => Pipes.Notes(arm, i)))
                .Select(note => (note, 0)),
            .. Outlets()
                .SelectMany(
                    at =>
                        Pipes
                            .Notes(_solution.LateralSolutions[at.Line].SolvedPipe, at.Index)
                            .Append(Emitters.Map(_solution.LateralSolutions[at.Line], at.Index).Note),
                    (at, note) => (note, at.Number)
                )
                .Where(found => found.note is not null),
        ];
        string[] told = [.. notes.Select(found => found.Note!).Distinct()];
        if (told.Length > 0)
        {
            yield return new(
                WarningKind.Approximated,
                string.Join(" ", told.Take(8))
                    + (told.Length > 8 ? Invariant($" The same goes for {told.Length - 8} more models.") : "")
                    + " What is matched agrees at this inlet pressure, and drifts away from it.",
                [.. notes.Select(found => found.Outlet).Where(outlet => outlet > 0).Distinct()]
            );
        }

        double leak = Outlets()
            .Where(at => Emitters.Map(_solution.LateralSolutions[at.Line], at.Index).Tube is not null)
            .Sum(at =>
                ClosedConductance
                * Math.Max(-_solution.LateralSolutions[at.Line].EmitterPressure(at.Index), 0)
                / _solution.Fluid.Weight
            );
        if (leak > 3e-4 * _solution.Raw.InletFlow)
        {
            yield return new(
                WarningKind.Approximated,
                Invariant(
                    $"EPANET's closed check valves leak, so the dry tubes will lower its inlet flow by about {leak / Physics.LiterPerHour:G2} L/h."
                )
            );
        }
    }

    private IEnumerable<(int Line, int Index, int Number)> Outlets() =>
        _solution.Network.AllLaterals.SelectMany(
            (lateral, line) =>
                Enumerable
                    .Range(0, lateral.OutletCount)
                    .Select(i => (line, i, _solution.Network.OutletStarts[line] + i + 1))
        );
}
