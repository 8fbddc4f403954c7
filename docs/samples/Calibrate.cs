#:project ../../src/Microtube.Hydraulics.Csv/Microtube.Hydraulics.Csv.csproj
#:property PublishAot=false

// Finds the true bore of a coil from a bench test, and compares the microtube models on it.
// Try it on docs/samples/synthetic-bench.csv.
using Microtube.Hydraulics;
using Microtube.Hydraulics.Calibration;
using Microtube.Hydraulics.Csv;

if (args is not [string path])
{
    Console.Error.WriteLine("Usage: dotnet run docs/samples/Calibrate.cs -- FILE");
    return 2;
}

try
{
    var bench = new BenchTest(CsvFile.Load(path).ReadTubeReadings());
    BoreFit fit = bench.FitBore();

    Console.WriteLine($"Inner diameter: {fit.InnerDiameter.Millimeters:F3} mm, entrance loss {fit.EntranceLoss:F2}");
    Console.WriteLine();
    Console.WriteLine(
        bench.Readings.Count < 10
            ? "A model comparison needs at least 10 readings."
            : bench.WithInnerDiameter(fit.InnerDiameter).CompareModels()
    );
    Console.WriteLine();
    Console.WriteLine(fit);
    return 0;
}
catch (Exception error)
    when (error
            is CsvDataException
                or HydraulicsException
                or ArgumentException
                or IOException
                or UnauthorizedAccessException
    )
{
    Console.Error.WriteLine($"{path}: {error.Message}");
    return 1;
}
