#:project ../../src/Microtube.Hydraulics/Microtube.Hydraulics.csproj
#:property PublishAot=false

// Four laterals on a tank, on a tap, on a pump through a day, and on two pumps.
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

Supply tap = Supply.Tap(Pressure.FromBars(0.6), bucket: Volume.FromLiters(10), timeToFill: Duration.FromSeconds(30));
LateralSolution onTap = design.Lateral.SolveOn(tap, copies: 4);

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

Supply one = Supply
    .Pump(pump)
    .WithPowerCurve([
        (VolumeFlow.Zero, Power.FromWatts(25)),
        (VolumeFlow.FromLitersPerHour(1500), Power.FromWatts(48)),
    ]);
Supply both = Supply.InParallel([one, one], lift: Length.FromMeters(2));
LateralSolution onBoth = design.Lateral.SolveOn(both, copies: 4);
Power? drawn = both.PowerAt(4 * onBoth.InletFlow);

LateralDesign forDay = design
    .Lateral.Layout.SizeMicrotubes(design.Tubing, Volume.FromLiters(6) / Duration.FromHours(8))
    .ForEvenVolumes(day, copies: 4);

Console.WriteLine(
    $"On the tank: {onTank.InletPressure.Kilopascals:F1} kPa, {onTank.MeanFlow.LitersPerHour:F2} L/h an outlet"
);
Console.WriteLine(
    $"Sized for it: {forTank.InletPressure.Kilopascals:F1} kPa, first tube {forTank.TubeLengths[0].Centimeters:F1} cm"
);
Console.WriteLine($"On the tap: {onTap.InletPressure.Kilopascals:F1} kPa");
Console.WriteLine($"On two pumps: {onBoth.InletPressure.Kilopascals:F1} kPa, for {drawn?.Watts:F0} W");
Console.WriteLine($"Sized for the day: first tube {forDay.TubeLengths[0].Centimeters:F1} cm");
Console.WriteLine(run);
