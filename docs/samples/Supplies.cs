#:project ../../src/Microtube.Hydraulics/Microtube.Hydraulics.csproj
#:property PublishAot=false

// Four laterals on a tank, and on a solar pump through a day.
using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Laterals;
using UnitsNet;

LateralDesign design = PipeLayout
    .Of(innerDiameter: Length.FromMillimeters(12.7), outlets: 160, spacing: Length.FromCentimeters(30))
    .SizeMicrotubes(
        new Tubing(Length.FromMillimeters(0.8), MicrotubeModel.EnergyBalance(entranceLoss: 8)),
        VolumeFlow.FromLitersPerHour(1.2)
    )
    .AtInletPressure(Pressure.FromKilopascals(25));

Supply tank = Supply
    .Tank(level: Length.FromMeters(3))
    .ThenPipe(Length.FromMillimeters(25), Length.FromMeters(12), lossCoefficient: 6);
LateralSolution onTank = design.Lateral.SolveOn(tank, copies: 4);
LateralDesign forTank = design
    .Lateral.Layout.SizeMicrotubes(design.Tubing, VolumeFlow.FromLitersPerHour(1.2))
    .AtSupply(tank, copies: 4);

var pump = PumpCurve.Of([
    (VolumeFlow.Zero, Length.FromMeters(9)),
    (VolumeFlow.FromLitersPerHour(800), Length.FromMeters(7)),
    (VolumeFlow.FromLitersPerHour(1500), Length.FromMeters(2)),
]);
(double Speed, double Celsius)[] hours =
[
    (40, 16),
    (65, 17),
    (85, 19),
    (100, 22),
    (100, 25),
    (85, 26),
    (65, 26),
    (40, 24),
];
IEnumerable<SupplyPeriod> day = hours.Select(hour => new SupplyPeriod(
    Duration.FromHours(1),
    Supply.Pump(pump, speed: Ratio.FromPercent(hour.Speed), lift: Length.FromMeters(2)),
    Temperature.FromDegreesCelsius(hour.Celsius)
));
SupplyRun run = design.Lateral.RunOn(day, maxFlowVariation: Ratio.FromPercent(10), copies: 4);

Console.WriteLine(
    $"On the tank: {onTank.InletPressure.Kilopascals:F1} kPa, {onTank.MeanFlow.LitersPerHour:F2} L/h an outlet"
);
Console.WriteLine(
    $"Sized for it: {forTank.InletPressure.Kilopascals:F1} kPa, first tube {forTank.TubeLengths[0].Centimeters:F1} cm"
);
Console.WriteLine(run);
