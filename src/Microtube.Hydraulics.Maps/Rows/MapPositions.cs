using Microtube.Hydraulics.Farms;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Numerics;
using Microtube.Hydraulics.Subunits;
using UnitsNet;

namespace Microtube.Hydraulics.Maps;

/// <summary>
/// Where the parts of a mapped network are. Each pipe carries its own route, so these work alike on the network of a
/// design, a cut plan, a solution or an opened project.
/// </summary>
public static class MapPositions
{
    /// <summary>The position of every outlet, in the order that results list them in.</summary>
    /// <exception cref="ArgumentException">A lateral is on no map.</exception>
    public static IReadOnlyList<Position> OutletPositions(this Network network)
    {
        IReadOnlyList<Lateral> laterals = Guard.NotNull(network).AllLaterals;
        int[] starts = new int[laterals.Count + 1];
        foreach ((int index, Lateral lateral) in laterals.Index())
        {
            RouteOf(lateral.Layout, () => network.NameOfLateral(index + 1), nameof(network));
            starts[index + 1] = starts[index] + lateral.OutletCount;
        }

        Position PositionOf(int outlet)
        {
            int lateral = Sorted.LastAtMost(starts, outlet);
            PipeLayout pipe = laterals[lateral].Layout;
            return pipe.PositionAt(pipe.Positions[outlet - starts[lateral]]);
        }

        return new LazyList<Position>(starts[^1], PositionOf);
    }

    /// <summary>Where a lateral, a block or a farm is fed.</summary>
    /// <exception cref="ArgumentException">The pipe there is on no map.</exception>
    public static Position InletPosition(this Network network) => InletOf(Guard.NotNull(network), nameof(network));

    /// <summary>The position at a distance along a pipe, such as that of a crest which a result names.</summary>
    /// <exception cref="ArgumentException">The pipe is on no map, or the distance is below zero.</exception>
    public static Position PositionAt(this PipeLayout pipe, Length distance)
    {
        PipeRoute route = RouteOf(Guard.NotNull(pipe), () => "the pipe", nameof(pipe));
        return PlaneOf(route).ToPosition(PointOf(pipe.RoutePointAt(distance)!.Value));
    }

    internal static Position InletOf(Network network, string name)
    {
        (PipeLayout pipe, Length distance, string pipeName) = network switch
        {
            Farm farm => (farm.Mainline, Length.Zero, "the mainline"),
            Subunit block => (block.Manifold, block.FeedDistance, "the manifold"),
            _ => (((Lateral)network).Layout, Length.Zero, "the lateral"),
        };
        RouteOf(pipe, () => pipeName, name);
        return pipe.PositionAt(distance);
    }

    internal static LocalPlane PlaneOf(PipeRoute route) =>
        LocalPlane.At(
            route.OriginLatitude is { } latitude
                ? Position.FromDegrees(latitude, route.OriginLongitude!.Value)
                : default
        );

    internal static PlanePoint PointOf(RoutePoint point) => new(point.East.Meters, point.North.Meters);

    internal static PipeRoute RouteOf(PipeLayout pipe, Func<string> pipeName, string name) =>
        pipe.Route
        ?? throw new ArgumentException(
            $"There is no route for {pipeName()}, so it has no place on a map. "
                + "Lay it with FieldRows or MappedMain; a new slope or terrain takes a route away.",
            name
        );
}
