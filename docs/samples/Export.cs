#:project ../../src/Microtube.Hydraulics.Csv/Microtube.Hydraulics.Csv.csproj
#:property PublishAot=false

// Writes a line to EPANET and its results to CSV, in the folder that is given.
using Microtube.Hydraulics.Csv;
using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Epanet;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Results;
using UnitsNet;

LateralDesign design = PipeLayout
    .Of(innerDiameter: Length.FromMillimeters(12.7), outlets: 160, spacing: Length.FromCentimeters(30))
    .SizeMicrotubes(
        new Tubing(Length.FromMillimeters(0.8), MicrotubeModel.EnergyBalance(entranceLoss: 8)),
        VolumeFlow.FromLitersPerHour(1.2)
    )
    .AtInletPressure(Pressure.FromKilopascals(25));
string folder = Directory.CreateDirectory(args is [string given] ? given : "artifacts").FullName;

EpanetFile file = design.Solution.ToEpanet();
file.Save(Path.Combine(folder, "line.inp"));
foreach (HydraulicWarning warning in file.Warnings)
{
    Console.WriteLine(warning);
}

design.ToCsv().Save(Path.Combine(folder, "tubes.csv"));
design.CutToStep(Length.FromInches(0.25)).ToCsv().ShownIn(DisplayUnits.US).Save(Path.Combine(folder, "cuts.csv"));
design
    .Lateral.FindOperatingRange(Ratio.FromPercent(7))
    .ToCsv()
    .WithFormat(CsvFormat.Semicolon)
    .Save(Path.Combine(folder, "range.csv"));
Console.WriteLine($"Wrote four files to {folder}");
