#:project ../../src/Microtube.Hydraulics.Maps/Microtube.Hydraulics.Maps.csproj
#:property PublishAot=false
using Microtube.Hydraulics.Csv;
using Microtube.Hydraulics.Maps;
using UnitsNet;

MapFile map = MapFile.Load("docs/samples/synthetic-farm.geojson");
Outline outline = map.ReadOutline("Orchard");
IReadOnlyList<Position> main = map.ReadLine("Main");

Ground ground = GroundFile
    .FromPath("docs/samples/synthetic-drone.tif")
    .Read(outline, beyond: main)
    .WithAccuracy(Length.FromCentimeters(2));

Console.WriteLine(map);
Console.WriteLine(outline);
Console.WriteLine($"The main starts at {ground.ElevationAt(main[0]).Meters:F2} m.");

Position At(double east, double north) => Position.FromPeg(Length.FromMeters(east), Length.FromMeters(north));

Outline taped = Outline.FromCorners(At(0, 0), At(60, 0), At(58, 35), At(0, 30));
Ground levelled = Ground.FromPoints(
    new SurveyedPoint(At(0, 0), Length.FromMeters(10.00)),
    new SurveyedPoint(At(60, 0), Length.FromMeters(9.42)),
    new SurveyedPoint(At(58, 35), Length.FromMeters(9.75)),
    new SurveyedPoint(At(0, 30), Length.FromMeters(10.31))
);

Console.WriteLine(taped);
Console.WriteLine($"Its middle is at {levelled.ElevationAt(At(30, 15)).Meters:F2} m.");

CsvFile sheet = CsvFile.FromText("x,y,RL\n0,0,10.00\n60,0,9.42\n58,35,9.75\n0,30,10.31");
Position peg = outline.Corners[0];

Ground fromPeg = GroundFile
    .FromSheet(sheet.WithColumn(CsvColumn.Elevation, "RL"))
    .WithCoordinateSystem(CoordinateSystem.FromPeg(peg))
    .Read(outline);

Console.WriteLine($"The peg is at {fromPeg.ElevationAt(peg).Meters:F2} m.");
