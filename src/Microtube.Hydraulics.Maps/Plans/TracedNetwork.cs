using Microtube.Hydraulics.Farms;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Results;
using Microtube.Hydraulics.Subunits;
using UnitsNet;

namespace Microtube.Hydraulics.Maps;

/// <summary>Every pipe of a mapped network, closed branches too, in the plane of the pipe at its inlet.</summary>
internal sealed class TracedNetwork
{
    /// <summary>A pipe that ends within so many metres of its route's end runs the whole route.</summary>
    private const double AtEnd = 0.05;

    private readonly List<TracedPipe> _pipes = [];
    private readonly string _blamed;
    private LocalPlane? _plane;
    private int _outlets;

    /// <exception cref="ArgumentException">A pipe is on no map.</exception>
    public TracedNetwork(Network network, string name)
    {
        _blamed = name;
        Add(network, new(Name: null, Place: "", IsClosed: false));
        Inlet = Plane.ToPlane(network.InletPosition(), name);
    }

    public LocalPlane Plane => _plane!;

    public PlanePoint Inlet { get; }

    public IReadOnlyList<TracedPipe> Pipes => _pipes;

    public IEnumerable<TracedPipe> Laterals => _pipes.Where(pipe => pipe.Role == PipeRole.Lateral);

    /// <summary>The doubts about the maps that its pipes were laid on.</summary>
    public IReadOnlyList<HydraulicWarning> Doubts() =>
        HydraulicWarning.Merge(_pipes.SelectMany(pipe => pipe.Layout.Route?.Warnings ?? []));

    /// <summary>A point of some plane in this one.</summary>
    public PlanePoint Placed(PlanePoint point, LocalPlane own, string name) =>
        own.Origin == Plane.Origin ? point : Plane.ToPlane(own.ToPosition(point), name);

    private void Add(Network network, Owner owner)
    {
        switch (network)
        {
            case Farm farm:
                AddFarm(farm, owner);
                break;
            case Subunit block:
                AddBlock(block, owner);
                break;
            default:
                AddLateral((Lateral)network, owner.Name ?? "lateral 1", number: 1, owner);
                break;
        }
    }

    private void AddFarm(Farm farm, Owner owner)
    {
        _pipes.Add(
            Traced(PipeRole.Main, owner.Name is null ? "the mainline" : owner.Part("the main"), farm.Mainline, owner)
        );
        foreach ((int index, Branch branch) in farm.Branches.Index())
        {
            string place = Invariant($"{owner.Place}{(owner.Place.Length > 0 ? "." : "")}{index + 1}");
            Add(branch.Network, new(branch.Name ?? $"branch {place}", place, owner.IsClosed || branch.IsClosed));
        }
    }

    private void AddBlock(Subunit block, Owner owner)
    {
        _pipes.Add(Traced(PipeRole.Manifold, owner.Part("the manifold"), block.Manifold, owner));
        int first = _pipes.Count;
        foreach ((int index, Lateral lateral) in block.AllLaterals.Index())
        {
            AddLateral(lateral, owner.Part(Invariant($"lateral {index + 1}")), index + 1, owner);
        }

        TracedPipe[] RowsOn(ManifoldSide side) =>
            [
                .. block
                    .LateralPlaces.Index()
                    .Where(row => row.Item.Side == side)
                    .Select(row => _pipes[first + row.Index]),
            ];

        AddFooter(block.Footer, owner.Part("the footer"), RowsOn(ManifoldSide.Main), owner);
        AddFooter(block.OppositeFooter, owner.Part("the opposite footer"), RowsOn(ManifoldSide.Opposite), owner);
    }

    /// <summary>
    /// A footer has no route of its own, and runs straight from the end of each row's tail to the next.
    /// </summary>
    private void AddFooter(Footer? footer, string name, TracedPipe[] rows, Owner owner)
    {
        if (footer is null)
        {
            return;
        }

        PlanePoint[] joins = Array.ConvertAll(rows, row =>
            row.Between(0, (row.Layout.Length + footer.Tail).Meters)[^1]
        );
        IReadOnlyList<Length> distances = footer.Layout.Positions;
        PlanePoint[] Between(double from, double to) =>
            [.. joins.Where((_, join) => distances[join].Meters >= from && distances[join].Meters <= to)];

        _pipes.Add(
            new(PipeRole.Footer, name, footer.Layout, Between)
            {
                Start = distances[0].Meters,
                IsClosed = owner.IsClosed,
            }
        );
    }

    private void AddLateral(Lateral lateral, string name, int number, Owner owner)
    {
        TracedPipe pipe = Traced(PipeRole.Lateral, name, lateral.Layout, owner);
        _pipes.Add(pipe with { Lateral = lateral, Number = number, FirstOutlet = _outlets });
        _outlets += owner.IsClosed ? 0 : lateral.OutletCount;
    }

    private TracedPipe Traced(PipeRole role, string name, PipeLayout pipe, Owner owner)
    {
        PipeRoute route = MapPositions.RouteOf(pipe, () => name, _blamed);
        LocalPlane own = MapPositions.PlaneOf(route);
        _plane ??= own;
        PlanePoint Place(RoutePoint point) => Placed(MapPositions.PointOf(point), own, _blamed);

        var line = new PlaneLine(route.Corners.Select(Place));
        PlanePoint[] Between(double from, double to)
        {
            PlanePoint first = Place(pipe.RoutePointAt(Length.FromMeters(from))!.Value);
            PlanePoint last = Place(pipe.RoutePointAt(Length.FromMeters(to))!.Value);
            return line.Corners.Length == 2 ? [first, last] : [first, .. CornersBetween(line, first, last), last];
        }

        return new(role, name, pipe, Between) { IsClosed = owner.IsClosed };
    }

    private static IEnumerable<PlanePoint> CornersBetween(PlaneLine line, PlanePoint first, PlanePoint last)
    {
        double from = line.Nearest(first);
        double to = (last - line.Corners[^1]).Length < AtEnd ? line.Length : line.Nearest(last);
        return line.Corners.Where((_, corner) => line.DistanceTo(corner) > from && line.DistanceTo(corner) < to);
    }

    /// <summary>The branch that some pipes belong to, which has no name at the top.</summary>
    private sealed record Owner(string? Name, string Place, bool IsClosed)
    {
        public string Part(string part) => Name is null ? part : $"{part} of {Name}";
    }
}
