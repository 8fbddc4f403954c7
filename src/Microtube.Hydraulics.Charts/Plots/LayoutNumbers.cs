using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Subunits;

namespace Microtube.Hydraulics.Charts;

/// <summary>A layout's places as plain numbers, in metres, and the parts of a block by their side.</summary>
internal static class LayoutNumbers
{
    public static double[] Distances(this PipeLayout layout) =>
        [.. layout.Positions.Select(position => position.Meters)];

    /// <summary>The way that a lateral runs from its manifold, 1 or −1.</summary>
    public static int Direction(this LateralPlace place) => place.Side == ManifoldSide.Main ? 1 : -1;

    public static Footer? FooterOn(this Subunit block, ManifoldSide side) =>
        side == ManifoldSide.Main ? block.Footer : block.OppositeFooter;

    public static IEnumerable<Footer> Footers(this Subunit block) =>
        new[] { block.Footer, block.OppositeFooter }.OfType<Footer>();
}
