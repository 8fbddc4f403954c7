using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Subunits;
using UnitsNet;

namespace Microtube.Hydraulics.AsBuilt;

/// <summary>Adds an even slope to the ground under a network.</summary>
internal static class Tilting
{
    /// <summary>The field tilts as one, so what rises along the main side falls along the opposite one.</summary>
    public static Network AlongLaterals(Network network, double slope)
    {
        Func<Lateral, Lateral> main = Network.OnceForEach<Lateral>(line => line.On(Of(line.Layout, slope)));
        Func<Lateral, Lateral> opposite = Network.OnceForEach<Lateral>(line => line.On(Of(line.Layout, -slope)));

        Lateral Tilted(int index)
        {
            bool isOpposite = network is Subunit block && block.Placement(index).Direction < 0;
            return (isOpposite ? opposite : main)(network.AllLaterals[index]);
        }

        return network.WithLaterals(Tilted, network.Design);
    }

    public static Subunit AlongManifold(Subunit block, double slope) => block.WithManifold(Of(block.Manifold, slope));

    private static PipeLayout Of(PipeLayout layout, double slope)
    {
        if (layout.Data.Ground is SlopingGround even)
        {
            return layout.WithSlope(Ratio.FromDecimalFractions(even.Slope + slope));
        }

        Ground ground = layout.Data.Ground;
        GroundPoint[] points = [new(0, 0), .. ground.PointsPassed(0, ground.Reach)];
        IEnumerable<(Length, Length)> profile = points.Select(point =>
            (Length.FromMeters(point.Distance), Length.FromMeters(point.Elevation + (slope * point.Distance)))
        );
        return layout.Route is { } route ? layout.WithRoute(route, profile) : layout.WithTerrain(profile);
    }
}
