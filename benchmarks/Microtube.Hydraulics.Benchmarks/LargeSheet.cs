using System.Diagnostics;
using System.Globalization;
using Microtube.Hydraulics.Csv;

namespace Microtube.Hydraulics.Benchmarks;

/// <summary>
/// Reads a synthetic bench test of 99 MB once, in a process of its own, so that its peak memory can be told.
/// </summary>
internal static class LargeSheet
{
    private const long Bytes = 99_000_000;

    public static void Print()
    {
        string path = Path.GetTempFileName();
        try
        {
            Write(path);
            var clock = Stopwatch.StartNew();
            int count = CsvFile.Load(path).ReadTubeReadings().Count;
            clock.Stop();

            using var process = Process.GetCurrentProcess();
            Console.WriteLine($"{count:N0} readings");
            Ratios.Row("A 99 MB sheet: seconds", clock.Elapsed.TotalSeconds, 5);
            Ratios.Row("A 99 MB sheet: the process's peak MB", process.PeakWorkingSet64 / 1e6, 400);
        }
        finally
        {
            File.Delete(path);
        }
    }

    private static void Write(string path)
    {
        var random = new Random(1);
        string Cell(double least, double width, string format) =>
            (least + (width * random.NextDouble())).ToString(format, CultureInfo.InvariantCulture);
        string Row(int _) => $"{Cell(0.3, 1, "F1")},{Cell(5, 40, "F1")},{Cell(0.2, 1, "F4")},{Cell(18, 8, "F1")}\n";

        string block = string.Concat(Enumerable.Range(0, 1000).Select(Row));
        using var writer = new StreamWriter(path);
        writer.Write("Length (m),Pressure (kPa),Flow (L/h),Temperature (°C)\n");
        for (long written = block.Length; written < Bytes; written += block.Length)
        {
            writer.Write(block);
        }
    }
}
