#:project ../../src/Microtube.Hydraulics.Maps/Microtube.Hydraulics.Maps.csproj
#:property PublishAot=false

// Takes a synthetic field to a plan and a cut list: dotnet run docs/samples/MapToCutList.cs -- FOLDER
using Microtube.Hydraulics.Charts;
using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Maps;
using Microtube.Hydraulics.MinorLosses;
using Microtube.Hydraulics.Projects;
using Microtube.Hydraulics.Subunits;
using UnitsNet;

string folder = Directory.CreateDirectory(args.FirstOrDefault(Path.GetTempPath())).FullName;

MapFile map = MapFile.Load("docs/samples/synthetic-field.kml");
Outline outline = map.ReadOutline("Garden");
Ground ground = GroundFile
    .FromPath("docs/samples/synthetic-heights.csv")
    .Read(outline)
    .WithAccuracy(Length.FromCentimeters(1));

PlantingPattern pattern = PlantingPattern
    .Of(rowSpacing: Length.FromMeters(2), plantSpacing: Length.FromMeters(0.5))
    .WithHeadland(Length.FromMeters(1));
FieldRows rows = FieldRows.Of(outline, pattern, map.ReadLine("Manifold"), bearing: Angle.FromDegrees(85));

BlockPipes pipes = BlockPipes
    .Of(manifold: Length.FromMillimeters(35), laterals: Length.FromMillimeters(13.6))
    .WithLaterals(pipe => pipe.WithInsertionLoss(MinorLoss.Constant(0.2)));
Subunit block = rows.Lay(ground, pipes);

var tubing = new Tubing(Length.FromMillimeters(0.8), MicrotubeModel.EnergyBalance(entranceLoss: 8));
SubunitCutPlan cut = block
    .SizeMicrotubes(tubing, VolumeFlow.FromLitersPerHour(1))
    .AtShortestTube(Length.FromCentimeters(60))
    .CutToFewestLengths(Ratio.FromPercent(8), step: Length.FromCentimeters(1));

FieldPlan plan = FieldPlan.Of(cut).WithOutline(outline).WithContours(ground).WithTitle("Garden");
plan.Save(Path.Combine(folder, "garden.svg"));
FieldReport.Of(cut, Ratio.FromPercent(10)).WithPlan(plan).Save(Path.Combine(folder, "garden.html"));
MapExport.Of(cut).Save(Path.Combine(folder, "garden.kml"));
MapExport.Of(cut).Save(Path.Combine(folder, "garden.geojson"));

Project.Empty.With("garden", cut.Subunit).Save(Path.Combine(folder, "garden.json"));
Position first = Project.Open(Path.Combine(folder, "garden.json")).Networks["garden"].OutletPositions()[0];

Console.WriteLine(rows);
Console.WriteLine(cut);
Console.WriteLine($"The first outlet is at {first}.");
Console.WriteLine($"The plan is garden.svg, and the whole cut list is in garden.html, in {folder}");
