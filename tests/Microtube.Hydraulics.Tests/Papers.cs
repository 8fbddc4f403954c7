using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Friction;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.MinorLosses;

namespace Microtube.Hydraulics.Tests;

/// <summary>The lines that many tests share.</summary>
internal static class Papers
{
    /// <summary>The field line of Katsurayama et al. (2017).</summary>
    public static LateralDesign FieldLine { get; } =
        PipeLayout
            .Of(Mm(12.7), 240, M(0.1))
            .WithFriction(FrictionModel.Blasius(0.3, Transition.Step))
            .WithInsertionLoss(MinorLoss.Katsurayama2017)
            .WithOutletRise(M(0.13))
            .SizeMicrotubes(new Tubing(Mm(0.739), MicrotubeModel.EnergyBalance(17.78)), Lh(1))
            .WithFluid(WaterAt(25))
            .AtEndPressure(KPa(26.15));

    public static Emitter Dripper { get; } = Emitter.PowerLaw(Lh(2), KPa(100), 0.5);

    public static Tubing Tube { get; } = new(Mm(0.8), MicrotubeModel.EnergyBalance(8));

    /// <summary>The pipe of the README's line.</summary>
    public static PipeLayout GardenPipe { get; } = PipeLayout.Of(Mm(12.7), 160, M(0.3));

    public static LateralDesign GardenLine { get; } = GardenPipe.SizeMicrotubes(Tube, Lh(1.2)).AtInletPressure(KPa(25));

    public static Heating Sun(double stillCelsius, double conductance = 1) =>
        Heating.Toward(Celsius(stillCelsius), ThermalConductivity.FromWattsPerMeterKelvin(conductance));
}
