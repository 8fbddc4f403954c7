#:project ../../src/Microtube.Hydraulics/Microtube.Hydraulics.csproj
#:property PublishAot=false

// How uniform is the line once real people cut real tubing?
using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Tolerances;
using Microtube.Hydraulics.Uniformity;
using UnitsNet;

LateralDesign design = PipeLayout
    .Of(innerDiameter: Length.FromMillimeters(12.7), outlets: 160, spacing: Length.FromCentimeters(30))
    .SizeMicrotubes(
        new Tubing(Length.FromMillimeters(0.8), MicrotubeModel.EnergyBalance(entranceLoss: 8)),
        VolumeFlow.FromLitersPerHour(1.2)
    )
    .AtInletPressure(Pressure.FromKilopascals(25));

ToleranceResult result = ToleranceAnalysis
    .Of(design.CutToStep(Length.FromCentimeters(1)).Lateral, design.InletPressure)
    .WithBoreVariation(Ratio.FromPercent(0.3))
    .WithCoilBias(standardDeviation: Ratio.FromPercent(1))
    .WithCuttingError(standardDeviation: Length.FromMillimeters(3))
    .WithPartialClogging(chance: Ratio.FromPercent(0.1), flowLoss: Ratio.FromPercent(30))
    .Run(trials: 20_000, seed: 1);

Ratio chance = result.ChanceOfMeeting(UniformityLimit.FlowVariation(Ratio.FromPercent(10)));
Ratio poorCase = result.LowQuarter.Percentile(Ratio.FromPercent(5));
(VolumeFlow lower, _, VolumeFlow upper) = result.FlowBands()[^1];

Console.WriteLine(result);
Console.WriteLine($"{chance.Percent:F0} % of lines are within 10 %, and 95 % have a DU above {poorCase.Percent:F1} %.");
Console.WriteLine($"The last outlet gives {lower.LitersPerHour:F2} to {upper.LitersPerHour:F2} L/h.");
