#:project ../../src/Microtube.Hydraulics/Microtube.Hydraulics.csproj
#:property PublishAot=false

// One model of your own from each family. Each needs one method.
using Microtube.Hydraulics;
using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Friction;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.MinorLosses;
using UnitsNet;

PipeLayout pipe = PipeLayout
    .Of(Length.FromMillimeters(13.6), outlets: 120, Length.FromCentimeters(50))
    .WithFriction(new SmoothPipe())
    .WithInsertionLoss(new Barb());

Console.WriteLine(pipe.WithEmitters(new AntiDrainDripper()).SolveAtInletPressure(Pressure.FromKilopascals(100)));
Console.WriteLine(
    pipe.SizeMicrotubes(new Tubing(Length.FromMillimeters(0.8), new Poiseuille()), VolumeFlow.FromLitersPerHour(1))
        .AtEndPressure(Pressure.FromKilopascals(20))
);

internal sealed class AntiDrainDripper()
    : Emitter(
        name: "Anti-drain dripper",
        source: "synthetic example",
        validity: [ValidRange.Pressure(Pressure.FromKilopascals(20), Pressure.FromKilopascals(300))]
    )
{
    protected override VolumeFlow ComputeFlow(Pressure pressure, Fluid fluid) =>
        VolumeFlow.FromLitersPerHour(pressure.Kilopascals > 20 ? 0.22 * Math.Sqrt(pressure.Kilopascals - 20) : 0);
}

internal sealed class Poiseuille : MicrotubeModel
{
    protected override Pressure ComputePressure(PipeFlow flow, Length length, Length? lateralDiameter) =>
        64 / flow.Reynolds * (length / flow.InnerDiameter) * flow.DynamicPressure;
}

internal sealed class SmoothPipe : FrictionModel
{
    protected override double ComputeFrictionFactor(PipeFlow flow) =>
        Math.Max(64 / flow.Reynolds, 0.3 / Math.Pow(flow.Reynolds, 0.25));
}

internal sealed class Barb : MinorLoss
{
    protected override double ComputeLossCoefficient(PipeFlow flow, double frictionFactor) =>
        0.2 + (300 / flow.Reynolds);
}
