using System.Diagnostics;
using System.Globalization;
using System.Reflection;
using Microtube.Hydraulics.Epanet;
using Microtube.Hydraulics.Laterals;

namespace Microtube.Hydraulics.Benchmarks;

/// <summary>Times EPANET, as epanet-js under Node, on our own export of a solution.</summary>
internal static class Peer
{
    private static readonly string Folder = Path.Combine(
        typeof(Peer)
            .Assembly.GetCustomAttributes<AssemblyMetadataAttribute>()
            .Single(a => a.Key == "RepositoryRoot")
            .Value!,
        ".ci",
        "epanet"
    );

    public static double Nanoseconds(NetworkSolution solution)
    {
        if (!Directory.Exists(Path.Combine(Folder, "node_modules")))
        {
            Run(OperatingSystem.IsWindows() ? "npm.cmd" : "npm", "ci");
        }

        string file = Path.GetTempFileName();
        try
        {
            solution.ToEpanet().Save(file);
            double[] answer =
            [
                .. Run("node", "time.js", file)
                    .Split(' ')
                    .Select(text => double.Parse(text, CultureInfo.InvariantCulture)),
            ];
            return Math.Abs((answer[1] / solution.InletFlow.LitersPerMinute) - 1) < 1e-3
                ? answer[0]
                : throw new InvalidOperationException("EPANET's inlet flow is not ours.");
        }
        finally
        {
            File.Delete(file);
        }
    }

    private static string Run(string program, params string[] arguments)
    {
        using Process process = Process.Start(
            new ProcessStartInfo(program, arguments) { WorkingDirectory = Folder, RedirectStandardOutput = true }
        )!;
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return process.ExitCode == 0 ? output : throw new InvalidOperationException($"{program} failed.");
    }
}
