using System.Diagnostics;
using System.Globalization;
using System.Reflection;
using Microtube.Hydraulics.Epanet;
using Microtube.Hydraulics.Laterals;

namespace Microtube.Hydraulics.Benchmarks;

/// <summary>What one solve takes EPANET.</summary>
internal readonly record struct PeerTime(double Nanoseconds, double Iterations);

/// <summary>Times EPANET, as epanet-js under Node, on our own export of a solution.</summary>
internal static class Peer
{
    private const double FlowTolerance = 1e-3;

    private static readonly string Folder = Path.Combine(
        typeof(Peer)
            .Assembly.GetCustomAttributes<AssemblyMetadataAttribute>()
            .Single(a => a.Key == "RepositoryRoot")
            .Value!,
        ".ci",
        "epanet"
    );

    /// <param name="solution">What is exported.</param>
    /// <param name="moves">For warm solves, factors on its inlet pressure, of which the last is 1.</param>
    public static PeerTime Time(NetworkSolution solution, params double[] moves)
    {
        if (!Directory.Exists(Path.Combine(Folder, "node_modules")))
        {
            Run(OperatingSystem.IsWindows() ? "npm.cmd" : "npm", "ci");
        }

        string file = Path.GetTempFileName();
        try
        {
            solution.ToEpanet().Save(file);
            IEnumerable<string> factors = moves.Select(move => move.ToString(CultureInfo.InvariantCulture));
            string[] answer = Run("node", ["time.js", file, .. factors]).Split(' ');
            double nanoseconds = double.Parse(answer[0], CultureInfo.InvariantCulture);
            double litersPerMinute = double.Parse(answer[1], CultureInfo.InvariantCulture);
            if (Math.Abs((litersPerMinute / solution.InletFlow.LitersPerMinute) - 1) > FlowTolerance)
            {
                throw new InvalidOperationException("EPANET's inlet flow is not ours.");
            }

            return new(nanoseconds, double.Parse(answer[2], CultureInfo.InvariantCulture));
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
        if (process.ExitCode != 0)
        {
            throw new InvalidOperationException($"{program} failed.");
        }

        return output;
    }
}
