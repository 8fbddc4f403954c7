using System.Text.Json;
using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Subunits;
using Microtube.Hydraulics.Uniformity;
using static Microtube.Hydraulics.Tests.ReferenceInputs;

namespace Microtube.Hydraulics.Tests;

/// <summary>Runs problems that a separate solver answered. MICROTUBE_REFERENCE_CASES names another folder of them.</summary>
public class ReferenceCaseTests
{
    private static readonly string Bundled = Path.Combine(AppContext.BaseDirectory, "reference");
    private static readonly string Folder = Environment.GetEnvironmentVariable("MICROTUBE_REFERENCE_CASES")
        is { Length: > 0 } folder
        ? folder
        : Bundled;

    public static TheoryData<string> Cases => [.. FilesIn(Folder)];

    [Theory]
    [MemberData(nameof(Cases))]
    public void Case(string file) => Run(File.ReadAllText(Path.Combine(Folder, file)));

    [Theory]
    [InlineData("\"spacingM\"", "\"colour\": 1, \"spacingM\"", "lateral.colour")]
    [InlineData("\"blasius\"", "\"manning\"", "manning")]
    [InlineData("\"solve\"", "\"guess\"", "guess")]
    public void An_unknown_field_or_kind_fails(string from, string to, string named)
    {
        string json = File.ReadAllText(Path.Combine(Bundled, "solve-single-outlet.json")).Replace(from, to);
        Assert.Contains(named, Assert.Throws<InvalidDataException>(() => Run(json)).Message);
    }

    [Fact]
    public void An_empty_folder_fails()
    {
        DirectoryInfo empty = Directory.CreateTempSubdirectory();
        Assert.Throws<InvalidDataException>(() => FilesIn(empty.FullName));
        empty.Delete();
    }

    private static string[] FilesIn(string folder) =>
        Directory.GetFiles(folder, "*.json") is { Length: > 0 } files
            ? [.. files.Select(Path.GetFileName).Order(StringComparer.Ordinal)]
            : throw new InvalidDataException($"No *.json cases in {folder}.");

    private static void Run(string json)
    {
        var root = new ReferenceNode(JsonDocument.Parse(json).RootElement, "");
        ReferenceNode task = root.Child("task"),
            expect = root.Child("expect"),
            emitter = root.Child("emitter");
        double tolerance = root.Number("tolerance");
        Fluid fluid = ReadFluid(root.Child("fluid"));
        PipeLayout pipe = ReadLayout(root.Child("lateral"));

        PipeLayout manifold = root.Has("manifold") ? ReadLayout(root.Child("manifold")) : null;
        Lateral lateral = pipe.WithEmitters(root.Has("design") ? Emitter.Plugged : ReadEmitter(emitter))
            .WithFluid(fluid);
        Subunit block = manifold is null ? null : Subunit.Of(manifold, lateral);

        MicrotubeDesign design = null;
        if (root.Has("design"))
        {
            ReferenceNode node = root.Child("design");
            (Tubing tubing, VolumeFlow flow) = (ReadTubing(emitter), Lh(node.Number("flowLh")));
            design = block is null
                ? Size(pipe.SizeMicrotubes(tubing, flow).WithFluid(fluid), node)
                : Size(block.SizeMicrotubes(tubing, flow), node);
            (lateral, block) = ((design as LateralDesign)?.Lateral, (design as SubunitDesign)?.Subunit);
        }

        fluid = task.Has("fluid") ? ReadFluid(task.Child("fluid")) : fluid;
        if (task.Text("kind") == "design")
        {
            Near(expect.Number("inletKPa"), design.InletPressure.Kilopascals, tolerance);
            AllNear(expect.Numbers("lengthsM"), design.TubeLengths.Select(length => length.Meters), tolerance);
        }
        else if (block is null)
        {
            Check(lateral.WithFluid(fluid), solution => solution.Outlets, task, expect, tolerance);
        }
        else
        {
            Check(block.WithFluid(fluid), solution => solution.TakeOffs, task, expect, tolerance);
        }

        root.EnsureAllRead();
    }

    private static MicrotubeDesign Size<T>(MicrotubeSizing<T> sizing, ReferenceNode node)
        where T : MicrotubeDesign =>
        node.Has("endKPa")
            ? sizing.AtEndPressure(KPa(node.Number("endKPa")))
            : sizing.AtInletPressure(KPa(node.Number("inletKPa")));

    private static void Check<T>(
        Network<T> network,
        Func<T, IReadOnlyList<OutletSolution>> outlets,
        ReferenceNode task,
        ReferenceNode expect,
        double tolerance
    )
        where T : NetworkSolution
    {
        switch (task.Text("kind"))
        {
            case "solve":
                T solution = network.SolveAtInletPressure(KPa(task.Number("inletKPa")));
                CheckSolution(expect, solution, outlets(solution), tolerance);
                break;
            case "range":
                // The usual search, widened only where it would not hold the case's answer.
                (Pressure lowest, Pressure highest) = (
                    KPa(Math.Min(0.1, expect.Number("minKPa") / 2)),
                    KPa(Math.Max(1000, expect.Number("maxKPa") * 2))
                );
                CheckRange(
                    expect,
                    network.FindOperatingRange(
                        Ratio.FromDecimalFractions(task.Number("maxFlowVariation")),
                        lowest,
                        highest
                    ),
                    tolerance
                );
                break;
            default:
                throw task.Unknown("kind");
        }
    }

    private static void CheckSolution(
        ReferenceNode expect,
        NetworkSolution solution,
        IReadOnlyList<OutletSolution> outlets,
        double tolerance
    )
    {
        Near(expect.Number("inletFlowLh"), solution.InletFlow.LitersPerHour, tolerance);
        AllNear(expect.Numbers("pressuresKPa"), outlets.Select(outlet => outlet.Pressure.Kilopascals), tolerance);
        AllNear(expect.Numbers("flowsLh"), outlets.Select(outlet => outlet.Flow.LitersPerHour), tolerance);
        if (expect.Has("uniformity"))
        {
            ReferenceNode indices = expect.Child("uniformity");
            UniformityIndices actual = solution.Uniformity;
            Near(indices.Number("flowVariation"), actual.FlowVariation.DecimalFractions, 0, 10 * tolerance);
            Near(indices.Number("christiansen"), actual.Christiansen.DecimalFractions, 0, 10 * tolerance);
            Near(indices.Number("lowQuarter"), actual.LowQuarter.DecimalFractions, 0, 10 * tolerance);
            Near(indices.Number("statistical"), actual.Statistical.DecimalFractions, 0, 10 * tolerance);
        }
    }

    private static void CheckRange<T>(ReferenceNode expect, OperatingRange<T> range, double tolerance)
        where T : NetworkSolution
    {
        Assert.True(range.HasMinimum && range.HasMaximum, range.ToString());
        Near(expect.Number("minKPa"), range.Minimum.InletPressure.Kilopascals, tolerance);
        Near(expect.Number("maxKPa"), range.Maximum.InletPressure.Kilopascals, tolerance);
    }

    private static void AllNear(double[] expected, IEnumerable<double> actual, double tolerance)
    {
        double allowed = tolerance * expected.Max(Math.Abs);
        Assert.Equal(expected.Length, actual.Count());
        Assert.All(expected.Zip(actual), pair => Near(pair.First, pair.Second, 0, allowed));
    }
}
