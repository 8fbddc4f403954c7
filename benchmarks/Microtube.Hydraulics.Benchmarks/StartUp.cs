using System.Diagnostics;
using System.Globalization;
using System.Runtime;
using System.Runtime.CompilerServices;
using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Laterals;
using UnitsNet;

namespace Microtube.Hydraulics.Benchmarks;

/// <summary>Times a new process from the start of its work to its first solve.</summary>
internal static class StartUp
{
    public const string ChildArgument = "first-answer";

    private const int Runs = 15;

    public static void Print()
    {
        double[][] runs = [.. Enumerable.Range(0, Runs).Select(_ => RunChild())];
        double Median(int part) => Turns.Median(runs.Select(run => run[part]));
        Console.WriteLine(
            $"First answer: {Median(0):F0} ms in UnitsNet and {Median(1):F0} ms in the library. Of both, "
                + $"{Median(2):F0} ms is compiling."
        );
    }

    /// <summary>Prints the milliseconds in UnitsNet, in the library, and of both in the JIT.</summary>
    public static void RunAsChild()
    {
        TimeSpan compiledBefore = JitInfo.GetCompilationTime();
        var watch = Stopwatch.StartNew();
        UseQuantities();
        double inUnits = watch.Elapsed.TotalMilliseconds;
        Solve();
        double inLibrary = watch.Elapsed.TotalMilliseconds - inUnits;
        double compiling = (JitInfo.GetCompilationTime() - compiledBefore).TotalMilliseconds;
        Console.WriteLine($"{inUnits} {inLibrary} {compiling}");
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static double UseQuantities() =>
        Length.FromMillimeters(1).Meters
        + Pressure.FromKilopascals(1).Pascals
        + VolumeFlow.FromLitersPerHour(1).CubicMetersPerSecond;

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static LateralSolution Solve() =>
        PipeLayout
            .Of(Length.FromMillimeters(13.6), 240, Length.FromMeters(0.3))
            .WithEmitters(Emitter.PowerLaw(VolumeFlow.FromLitersPerHour(2), Pressure.FromKilopascals(100), 0.5))
            .SolveAtInletPressure(Pressure.FromKilopascals(120));

    private static double[] RunChild()
    {
        var start = new ProcessStartInfo("dotnet", [typeof(StartUp).Assembly.Location, ChildArgument])
        {
            RedirectStandardOutput = true,
        };
        using Process child = Process.Start(start)!;
        return Array.ConvertAll(child.StandardOutput.ReadToEnd().Split(' '), text =>
            double.Parse(text, CultureInfo.InvariantCulture)
        );
    }
}
