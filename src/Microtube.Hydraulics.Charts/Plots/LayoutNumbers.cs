using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Subunits;

namespace Microtube.Hydraulics.Charts;

/// <summary>A layout's places as plain numbers, in metres.</summary>
internal static class LayoutNumbers
{
    public static double[] Distances(this PipeLayout layout) =>
        [.. layout.Positions.Select(position => position.Meters)];

    /// <summary>The way that a lateral runs from its manifold, 1 or −1.</summary>
    public static int Direction(this LateralPlace place) => place.Side == ManifoldSide.Main ? 1 : -1;
}
