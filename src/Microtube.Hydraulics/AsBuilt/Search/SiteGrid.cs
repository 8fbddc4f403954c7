using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Subunits;

namespace Microtube.Hydraulics.AsBuilt;

/// <summary>The places at which faults are first looked for.</summary>
internal static class SiteGrid
{
    /// <summary>About so many outlets and take-offs are taken, evenly. Real solves then look between them.</summary>
    private const int OutletsTaken = 800;
    private const int TakeOffsTaken = 200;

    /// <summary>Pinches and leaks spread evenly along all pipes, and both slopes both ways.</summary>
    public static IEnumerable<FaultSite> Spread(Baseline design)
    {
        Network network = design.Network;
        IEnumerable<FaultSite> sites = Evenly(network.OutletCount, OutletsTaken)
            .SelectMany(outlet => AtOutlet(network, outlet))
            .Concat(Slopes(pipe: 0));
        if (network is Subunit block)
        {
            IEnumerable<int> takeOffs = Evenly(block.Manifold.OutletCount, TakeOffsTaken);
            sites = sites.Concat(takeOffs.SelectMany(takeOff => InPipe(SolvedParts.Manifold, takeOff)));
            sites = takeOffs.Count() > 1 ? sites.Concat(Slopes(SolvedParts.Manifold)) : sites;
        }

        return sites.Where(site => site.IsPossibleIn(design));
    }

    /// <summary>
    /// A clog at each catch, and a pinch and a leak just before each reading, so that no gap lacks one.
    /// </summary>
    public static IEnumerable<FaultSite> Beside(Baseline design, Reading[] readings)
    {
        IEnumerable<FaultSite> Of(Reading reading)
        {
            if (reading.Kind is not (ReadingKind.Catch or ReadingKind.OutletGauge))
            {
                return [];
            }

            FaultSite[] inPipe = AtOutlet(design.Network, reading.Index);
            return reading.Kind == ReadingKind.Catch ? [.. inPipe, inPipe[0] with { Kind = FaultKind.Clog }] : inPipe;
        }

        return readings.SelectMany(Of).Where(site => site.IsPossibleIn(design));
    }

    /// <summary>At most so many indices below a count, evenly from the first to the last.</summary>
    public static IEnumerable<int> Evenly(int count, int most) =>
        count <= most
            ? Enumerable.Range(0, count)
            : Enumerable.Range(0, most).Select(i => (int)Math.Round((count - 1.0) * i / (most - 1)));

    private static FaultSite[] AtOutlet(Network network, int outlet)
    {
        int lateral = network.LateralOf(outlet);
        return InPipe(lateral, outlet - network.OutletStarts[lateral]);
    }

    private static FaultSite[] InPipe(int pipe, int index) =>
        [new(FaultKind.Pinch, pipe, index), new(FaultKind.Leak, pipe, index)];

    private static FaultSite[] Slopes(int pipe) =>
        [new(FaultKind.Slope, pipe, Index: 0, Sign: 1), new(FaultKind.Slope, pipe, Index: 0, Sign: -1)];
}
