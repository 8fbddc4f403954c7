#:project ../../src/Microtube.Hydraulics/Microtube.Hydraulics.csproj
#:property PublishAot=false

// How long may a lateral be, with tubes of one length and with sized ones? And how thin?
using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.MinorLosses;
using Microtube.Hydraulics.Uniformity;
using UnitsNet;

var tubing = new Tubing(Length.FromMillimeters(0.8), MicrotubeModel.EnergyBalance(entranceLoss: 8));
PipeLayout pipe = PipeLayout
    .Of(Length.FromMillimeters(12.7), outlets: 200, Length.FromCentimeters(30))
    .WithSlope(Ratio.FromPercent(-0.5))
    .WithInsertionLoss(MinorLoss.Katsurayama2017);
Pressure inlet = Pressure.FromKilopascals(30);

var limit = UniformityLimit.FlowVariation(Ratio.FromPercent(10));
Lateral lateral = pipe.WithEmitters(tubing.Cut(Length.FromMeters(1)));

LateralSolution longest = lateral.FindLongest(limit, inlet);
LateralSolution thinnest = lateral.FindSmallestBore(
    [Length.FromMillimeters(10), Length.FromMillimeters(13.6), Length.FromMillimeters(17.5)],
    limit,
    inlet
);
LateralDesign sized = pipe.SizeMicrotubes(tubing, longest.MeanFlow)
    .AtInletPressure(inlet)
    .FindLongest(shortestTube: Length.FromCentimeters(30));

Console.WriteLine($"Tubes of 1 m:  {Describe(longest)}");
Console.WriteLine($"Sized tubes:   {Describe(sized.Solution)}");

static string Describe(LateralSolution solution)
{
    double meters = solution.Lateral.Layout.Length.Meters;
    return $"{meters:F1} m of lateral, {solution.Uniformity.FlowVariation.Percent:F1} % flow variation";
}
Console.WriteLine(
    $"For 200 tubes of 1 m, the smallest bore is {thinnest.Outlets[0].SegmentDiameter.Millimeters:F1} mm."
);
