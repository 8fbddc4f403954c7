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
)
{
    public static string IdOf(string prefix, int number) => Invariant($"{prefix}{number}");
}

/// <summary>A pipe, whose status is Open, Closed, or CV for a check valve.</summary>
internal readonly record struct Link(string Id, string From, string To, MappedPipe Pipe, string Status = "Open");

/// <summary>A pressure-reducing valve, with its bore and the head that it holds, in metres.</summary>
internal readonly record struct ReducingValve(string Id, string From, string To, double Bore, double Head);

/// <summary>A pump, with its curve at the speed that it runs at.</summary>
internal sealed record MappedPump(string From, string To, PumpPoint[] Curve, double? Efficiency);

/// <summary>
/// Where a pipe starts: the node that feeds it, its place on the map, its inlet's height, and the way that it runs.
/// </summary>
internal readonly record struct Anchor(string Id, double X, double Y, double Level, int Direction = 1);

/// <summary>A node at the pipe's own level, from which a flush lets water out through some bore.</summary>
internal readonly record struct PipeEnd(Node Node, double Bore);

/// <summary>A block, with its inlet and the index of its first lateral in the whole network.</summary>
internal sealed record PlacedBlock(SubunitSolution Solution, Anchor Inlet, int FirstLateral);
