using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Results;
using Microtube.Hydraulics.Tolerances;
using OxyPlot;
using UnitsNet;

namespace Microtube.Hydraulics.Charts;

/// <summary>Plots that run along the outlets.</summary>
internal static class LinePlots
{
    public static Plot TubeLengths(
        Network network,
        IReadOnlyList<Length> exact,
        IReadOnlyList<Length>? asCut,
        UnitSet units
    )
    {
        Plot plot = ByOutlet("Microtube lengths", network);
        plot.Y(units.TubeLength.Title("Length"), leastRange: units.TubeLength.FromSi(0.02));

        DataPoint Exact(int outlet) => new(outlet + 1, units.TubeLength.FromSi(exact[outlet].Meters));
        plot.Line(asCut is null ? null : "Exact", Plot.Thin(exact.Count, Exact), Pen.Blue);
        if (asCut is null)
        {
            return plot;
        }

        // Each tube is drawn as a tread one outlet wide, with a corner at each end.
        DataPoint Corner(int corner)
        {
            int outlet = corner / 2;
            return new(outlet + 0.5 + (corner % 2), units.TubeLength.FromSi(asCut[outlet].Meters));
        }

        plot.Line("As cut", Plot.Thin(2 * asCut.Count, Corner), Pen.Red.Solid()).StrokeThickness = 1.2;
        return plot;
    }

    public static Plot FlowBands(ToleranceResult result, UnitSet units)
    {
        double Shown(VolumeFlow flow) => units.Flow.FromSi(flow.CubicMetersPerSecond);

        Plot plot = ByOutlet(Invariant($"Flow over {result.Trials:N0} trials"), result.Nominal.Network);
        plot.Y(units.Flow.Title("Flow"), leastRange: Shown(result.Nominal.MeanFlow) / 25);

        (VolumeFlow Lower, VolumeFlow Median, VolumeFlow Upper)[] bands = [.. result.FlowBands()];
        int[][] buckets = [.. Enumerable.Range(0, bands.Length).Chunk((bands.Length / Plot.Buckets) + 1)];
        DataPoint Lower(int[] bucket) => new(bucket.Average() + 1, bucket.Min(i => Shown(bands[i].Lower)));
        DataPoint Upper(int[] bucket) => new(bucket.Average() + 1, bucket.Max(i => Shown(bands[i].Upper)));
        DataPoint Median(int i) => new(i + 1, Shown(bands[i].Median));
        DataPoint Nominal(int i) => new(i + 1, units.Flow.FromSi(result.Nominal.FlowsInCubicMetersPerSecond[i]));

        plot.Band("5th to 95th percentile", buckets.Select(Lower), buckets.Select(Upper));
        plot.Line("Median", Plot.Thin(bands.Length, Median), Pen.Blue);
        plot.Line("Nominal", Plot.Thin(bands.Length, Nominal), Pen.Red);
        return plot;
    }

    public static Plot FlowsUnder(SolvedCondition[] solved, UnitSet units)
    {
        NetworkSolution first = solved[0].Solution;
        Plot plot = ByOutlet("Flow under each condition", first.Network);
        plot.Y(units.Flow.Title("Flow"), leastRange: units.Flow.FromSi(first.MeanFlow.CubicMetersPerSecond) / 25);
        foreach ((int index, SolvedCondition each) in solved.Index())
        {
            DataPoint Flow(int i) => new(i + 1, units.Flow.FromSi(each.Solution.FlowsInCubicMetersPerSecond[i]));
            plot.Line(each.NameIn(units), Plot.Thin(first.Network.OutletCount, Flow), Pen.Number(index));
        }

        return plot;
    }

    private static Plot ByOutlet(string title, Network network)
    {
        var plot = new Plot(title, network is Lateral ? "Outlet, from the inlet" : "Outlet, one lateral after another");
        plot.X.MinimumMajorStep = 1;
        return plot;
    }
}
