using System.Diagnostics;
using System.Text.Json;
using Microtube.Hydraulics.Costing;
using Microtube.Hydraulics.Csv;
using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Epanet;
using Microtube.Hydraulics.Farms;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Projects;
using Microtube.Hydraulics.Subunits;
using Microtube.Hydraulics.Tolerances;
using Microtube.Hydraulics.Uniformity;
using UnitsNet;

namespace Microtube.Hydraulics.Benchmarks;

/// <summary>Times each operation on some outlets and on ten times as many.</summary>
internal static class Scaling
{
    private static readonly Pressure Inlet = Workloads.LateralInlet;
    private static readonly Ratio TenPercent = Ratio.FromPercent(10);
    private static readonly DesignLimit Limit = UniformityLimit.FlowVariation(TenPercent);
    private static readonly Supply Tank = Supply
        .Tank(Length.FromMeters(12))
        .ThenPipe(Length.FromMillimeters(25), Length.FromMeters(30));
    private static readonly Length[] Bores =
    [
        .. ((double[])[10.3, 13.6, 17.4, 21]).Select(bore => Length.FromMillimeters(bore)),
    ];
    private static readonly Pressure[] Pressures =
    [
        .. Enumerable.Range(100, 32).Select(kPa => Pressure.FromKilopascals(kPa)),
    ];

    private static readonly SupplyPeriod[] Day =
    [
        .. Workloads.SolarDay(4).Select(condition => SupplyPeriod.Of(Duration.FromHours(1), condition)),
    ];

    /// <param name="only">If given, the operations whose names hold this.</param>
    public static void Print(string only = "")
    {
        OfLayouts(only);
        OfLaterals(only);
        OfDesigns(only);
        OfResults(only);
        OfBlocks(only);
    }

    private static void OfLayouts(string only)
    {
        var rows = new Rows<int>(only, scale => 1000 * scale);
        rows.Time("chained Then", count =>
            Chained(count).WithEmitters(Workloads.Dripper(0.01)).SolveAtInletPressure(Inlet)
        );
        rows.Time("terrain", count => Workloads.Wavy(Workloads.Pipe(count), 0.4, 20).Positions[0]);
        rows.Time("listed emitters", count =>
            Workloads
                .Pipe(count, bore: 100)
                .WithEmitters(Enumerable.Range(0, count).Select(_ => Workloads.Dripper()))
                .SolveAtInletPressure(Inlet)
                .Warnings
        );
    }

    private static void OfLaterals(string only)
    {
        var rows = new Rows<Lateral>(only, scale => Workloads.Dripline(4 * scale));
        rows.Time("end pressure", line => line.SolveAtEndPressure(Inlet));
        rows.Time("sweep", line => line.SolveAtInletPressures(Pressures));
        rows.Time("mean flow", line => line.SolveForMeanFlow(VolumeFlow.FromLitersPerHour(480.0 / line.OutletCount)));
        rows.Time("least pressure", line => line.SolveForLeastPressure(Inlet));
        rows.Time("supply", line => line.SolveOn(Tank));
        rows.Time("sun", line => line.WithHeating(Workloads.Sun()).SolveAtInletPressure(Inlet));
        rows.Time("range", line => line.FindOperatingRange(TenPercent));
        rows.Time("run", line => line.RunOn(Day, TenPercent));
        rows.Time("drain", line => line.Drain(Tank, Area.FromSquareMeters(0.3), Length.FromMeters(11)));
        rows.Time("flush", line => line.Flush().AtEndVelocity(Speed.FromMetersPerSecond(0.3)));
        rows.Time("longest", line => line.FindLongest(Limit, Inlet));
        rows.Time("smallest bore", line => line.FindSmallestBore(Bores, Limit, Inlet));
        rows.Time("manifold position", line => line.FindManifoldPosition(Inlet));
        rows.Time("tolerances", line =>
            ToleranceAnalysis.Of(line, Inlet).WithManufacturingVariation(TenPercent).WithMaxThreads(1).Run(1000)
        );

        foreach (double slope in (double[])[0, -0.02])
        {
            string ground = slope == 0 ? "level" : "downhill";
            new Rows<Lateral>(only, scale => StarvedAndWavy(scale, slope, isCutFiner: true)).Time(
                $"starved, wavy, {ground}",
                line => line.SolveAtInletPressure(Inlet)
            );
            new Rows<Lateral>(only, scale => StarvedAndWavy(scale, slope, isCutFiner: false)).Time(
                $"the same, ten times as long, {ground}",
                line => line.SolveAtInletPressure(Inlet)
            );
        }
    }

    private static void OfDesigns(string only)
    {
        var sizings = new Rows<MicrotubeSizing<LateralDesign>>(only, Sizing);
        sizings.Time("sizing", sizing => sizing.AtShortestTube(Length.FromMeters(0.5)));
        sizings.Time("even volumes", sizing => sizing.ForEvenVolumes(Day));
        sizings.Time("steadiest flow", sizing => sizing.ForSteadiestFlow(Workloads.SolarDay(4)));

        var designs = new Rows<LateralDesign>(only, scale => Sizing(scale).AtShortestTube(Length.FromMeters(0.5)));
        designs.Time("cut to a step", design => design.CutToStep(Length.FromCentimeters(1)).Runs);
        designs.Time("cut to five lengths", design => design.CutToLengths(5).Counts);
        designs.Time("cut to the fewest", design => design.CutToFewestLengths(Ratio.FromPercent(3)));
        designs.Time("longest design", design => design.FindLongest(Length.FromMeters(0.4)));
        designs.Time("project file", design => Project.FromJson(Project.Empty.With("line", design.Lateral).ToJson()));
    }

    private static void OfResults(string only)
    {
        var rows = new Rows<Lateral>(only, scale => Workloads.Dripline(4 * scale));
        rows.Time("indices", line => line.SolveAtInletPressure(Inlet).Uniformity);
        rows.Time("outlets", line => line.SolveAtInletPressure(Inlet).Outlets.ToArray());
        rows.Time("plants", line => line.SolveAtInletPressure(Inlet).ByPlant(4).Uniformity);
        rows.Time("text", line => line.SolveAtInletPressure(Inlet).ToString());
        rows.Time("JSON", line =>
            Written(stream => JsonSerializer.Serialize(stream, line.SolveAtInletPressure(Inlet)))
        );
        rows.Time("CSV", line => Written(_ => line.SolveAtInletPressure(Inlet).ToCsv().WriteTo(TextWriter.Null)));
        rows.Time("EPANET file", line =>
            Written(_ => line.SolveAtInletPressure(Inlet).ToEpanet().WriteTo(TextWriter.Null))
        );
    }

    private static void OfBlocks(string only)
    {
        var rows = new Rows<Subunit>(only, SmallBlock);
        rows.Time("block: range", block => block.FindOperatingRange(Ratio.FromPercent(20)));
        new Rows<Subunit>(only, scale => SmallBlock(7 * scale)).Time("block: feed position", block =>
            block.FindFeedPosition(Inlet)
        );
        rows.Time("block: flush", block => block.Flush(lateralNumbers: [1]).AtInletPressure(Inlet));
        rows.Time("block: longest laterals", block =>
            block.FindLongest(UniformityLimit.FlowVariation(Ratio.FromPercent(20)), Inlet)
        );
        rows.Time("block: fewest lengths", block =>
            block
                .SizeMicrotubes(Workloads.Tubing, VolumeFlow.FromLitersPerHour(1.2))
                .AtInletPressure(Inlet)
                .CutToFewestLengths(Ratio.FromPercent(3))
        );
        rows.Time("farm", block =>
            Farm.Of(Workloads.Pipe(3, bore: 300, spacing: 50), Enumerable.Repeat(Branch.To(block), 3))
                .SolveAtInletPressure(Inlet)
        );
    }

    private static PipeLayout Chained(int count)
    {
        PipeLayout pipe = Workloads.Pipe(1);
        for (int i = 1; i < count; i++)
        {
            pipe = pipe.Then(Length.FromMillimeters(30 + (i % 2)), outlets: 1);
        }

        return pipe;
    }

    private static Lateral StarvedAndWavy(int scale, double slope, bool isCutFiner)
    {
        int finer = isCutFiner ? scale : 1;
        PipeLayout pipe = Workloads.Pipe(2000 * scale, bore: 10, spacing: 0.5 / finer, k: 0.4 / finer);
        return Workloads.Wavy(pipe, wave: 0.4, wavelength: 20, slope).WithEmitters(Workloads.Dripper(4.0 / finer));
    }

    /// <summary>A larger scale has more of the same tubes, on a pipe wide enough to lose about as much.</summary>
    private static MicrotubeSizing<LateralDesign> Sizing(int scale) =>
        Workloads
            .Pipe(960 * scale, bore: 24 * Math.Pow(scale, 0.37), spacing: 0.1 / scale, k: 0.05 / scale)
            .SizeMicrotubes(Workloads.Tubing, VolumeFlow.FromLitersPerHour(1.2));

    private static Subunit SmallBlock(int scale) =>
        Subunit.Of(
            Workloads.Pipe(20 * scale, bore: 28 * Math.Pow(scale, 0.37), spacing: 1.5 / scale, k: 0.2 / scale),
            Workloads.Pipe(50).WithEmitters(Workloads.Dripper())
        );

    private static Stream Written(Action<Stream> write)
    {
        write(Stream.Null);
        return Stream.Null;
    }

    /// <summary>Operations on one kind of subject, at both sizes.</summary>
    private sealed class Rows<T>(string only, Func<int, T> atScale)
    {
        public void Time(string name, Func<T, object> operation)
        {
            if (!name.Contains(only, StringComparison.Ordinal))
            {
                return;
            }

            T small = atScale(1);
            T large = atScale(10);
            Ratios.Row(
                $"Ten times the outlets: {name}",
                Turns.Of(() => operation(large)),
                Turns.Of(() => operation(small)),
                12
            );
        }
    }
}
