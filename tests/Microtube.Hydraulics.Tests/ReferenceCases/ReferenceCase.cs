using System.Text.Json;
using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Subunits;
using static Microtube.Hydraulics.Tests.ReferenceCases.ReferenceInputs;

namespace Microtube.Hydraulics.Tests.ReferenceCases;

/// <summary>
/// One case's file, and what several kinds of task build from it. A field is read only when a task asks for it, so one
/// that the task has no use for fails the case.
/// </summary>
internal sealed class ReferenceCase(string json)
{
    public ReferenceNode Root { get; } = new(JsonDocument.Parse(json).RootElement, path: "");

    public ReferenceNode Task => Root.Child("task");

    public ReferenceNode Expect => Root.Child("expect");

    public double Tolerance => Root.Number("tolerance");

    public bool IsBlock => Root.Has("manifold");

    public Fluid Fluid => ReadFluid(Root.Child("fluid"));

    public PipeLayout Pipe => ReadLayout(Root.Child("lateral"));

    public Tubing Tubing => ReadTubing(Root.Child("emitter"));

    /// <summary>
    /// The lateral or block that the task is about: sized if the case has a design, in the task's fluid.
    /// </summary>
    public Network Network()
    {
        if (Root.Has("mainline"))
        {
            return ReadFarm(Root).WithFluid(Fluid).WithHeating(ReadHeating(Root));
        }
        Network built = Root.Has("design") ? NetworkOf(Design()) : WithEmitters(ReadEmitter(Root));
        Fluid fluid = Task.Has("fluid") ? ReadFluid(Task.Child("fluid")) : Fluid;
        if (built is Subunit block)
        {
            return block.WithFluid(fluid);
        }

        return ((Lateral)built).WithFluid(fluid);
    }

    /// <summary>The tubes, sized as the case's <c>design</c> says.</summary>
    public MicrotubeDesign Design()
    {
        VolumeFlow flow = Lh(Root.Child("design").Number("flowLh"));
        if (IsBlock)
        {
            return AtDesignPressure(BlockSizing(flow));
        }

        return AtDesignPressure(LateralSizing(flow));
    }

    public MicrotubeSizing<LateralDesign> LateralSizing(VolumeFlow flow) =>
        Pipe.SizeMicrotubes(Tubing, flow).WithFluid(Fluid).WithHeating(ReadHeating(Root));

    public MicrotubeSizing<SubunitDesign> BlockSizing(VolumeFlow flow) =>
        Block(Emitter.Plugged).SizeMicrotubes(Tubing, flow);

    public Lateral Lateral(Emitter emitter) =>
        Pipe.WithEmitters(emitter).WithFluid(Fluid).WithHeating(ReadHeating(Root));

    public Subunit Block(Emitter emitter) =>
        Subunit
            .Of(ReadLayout(Root.Child("manifold")), Lateral(emitter))
            .WithFooter(Root.Has("footer") ? ReadFooter(Root.Child("footer")) : null);

    /// <summary>Asserts a single value, relative to the expected one.</summary>
    public void AssertNumber(string field, double actual) => Near(Expect.Number(field), actual, Tolerance);

    /// <summary>Asserts a list, relative to the largest magnitude in the expected one.</summary>
    public void AssertNumbers(string field, IEnumerable<double> actual)
    {
        double[] expected = Expect.Numbers(field);
        double allowed = Tolerance * expected.Max(Math.Abs);
        Assert.Equal(expected.Length, actual.Count());
        Assert.All(expected.Zip(actual), pair => Near(pair.First, pair.Second, 0, allowed));
    }

    private static Network NetworkOf(MicrotubeDesign design)
    {
        if (design is SubunitDesign blockDesign)
        {
            return blockDesign.Subunit;
        }

        return ((LateralDesign)design).Lateral;
    }

    private Network WithEmitters(Emitter emitter) => IsBlock ? Block(emitter) : Lateral(emitter);

    private TDesign AtDesignPressure<TDesign>(MicrotubeSizing<TDesign> sizing)
        where TDesign : MicrotubeDesign
    {
        ReferenceNode design = Root.Child("design");
        if (design.Has("endKPa"))
        {
            return sizing.AtEndPressure(KPa(design.Number("endKPa")));
        }

        return sizing.AtInletPressure(KPa(design.Number("inletKPa")));
    }
}
