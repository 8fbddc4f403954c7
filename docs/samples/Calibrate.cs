#:project ../../src/Microtube.Hydraulics.Csv/Microtube.Hydraulics.Csv.csproj
#:property PublishAot=false

// Finds the true bore of a coil from a bench test, and compares the microtube models on it.
// It takes CSV or a workbook, and a sheet's name if several fit. Try it on docs/samples/synthetic-bench.xlsx.
using Microtube.Hydraulics;
using Microtube.Hydraulics.Calibration;
using Microtube.Hydraulics.Csv;

if (args.Length is not (1 or 2))
{
    Console.Error.WriteLine("Usage: dotnet run docs/samples/Calibrate.cs -- FILE [SHEET]");
    return 2;
}

string path = args[0];
try
{
    CsvFile file = CsvFile.Load(path);
    if (args.Length == 2)
    {
        file = file.WithSheet(args[1]);
    }

    var bench = new BenchTest(file.ReadTubeReadings());
    BoreFit fit = bench.FitBore();

    Console.WriteLine($"Inner diameter: {fit.InnerDiameter.Millimeters:F3} mm, entrance loss {fit.EntranceLoss:F2}");
    Console.WriteLine();
    if (bench.Readings.Count < 10)
    {
        Console.WriteLine("A model comparison needs at least 10 readings.");
    }
    else
    {
        Console.WriteLine(bench.WithInnerDiameter(fit.InnerDiameter).CompareModels());
    }

    Console.WriteLine();
    Console.WriteLine(fit);
    Console.WriteLine();
    Console.WriteLine(file.Explain(sheet => sheet.ReadTubeReadings()));
    return 0;
}
catch (Exception error) when (IsAboutTheFile(error))
{
    Console.Error.WriteLine($"{path}: {error.Message}");
    return 1;
}

static bool IsAboutTheFile(Exception error) =>
    error is CsvDataException or HydraulicsException or ArgumentException or IOException or UnauthorizedAccessException;
