using System.Diagnostics;
using System.Globalization;
using System.Reflection;
using Microtube.Hydraulics.Epanet;
using Microtube.Hydraulics.Laterals;

namespace Microtube.Hydraulics.Benchmarks;

/// <summary>
/// EPANET, as epanet-js under Node, with our own export of a solution open. It solves when it is asked to.
/// </summary>
internal sealed class Peer : IDisposable
{
    private const double FlowTolerance = 1e-3;

    /// <summary>Long enough for the WebAssembly compiler to reach its top tier.</summary>
    private const int MillisecondsToWarmUp = 2000;

    private static readonly string Folder = Path.Combine(
        typeof(Peer)
            .Assembly.GetCustomAttributes<AssemblyMetadataAttribute>()
            .Single(a => a.Key == "RepositoryRoot")
            .Value!,
        ".ci",
        "epanet"
    );

    private readonly string _file = Path.GetTempFileName();
    private readonly double _litersPerMinute;
    private readonly Process _node;

    /// <param name="solution">What is exported.</param>
    /// <param name="moves">For warm solves, factors on its inlet pressure, of which the last is 1.</param>
    public Peer(NetworkSolution solution, double[] moves)
    {
        if (!Directory.Exists(Path.Combine(Folder, "node_modules")))
        {
            using Process npm = Start(OperatingSystem.IsWindows() ? "npm.cmd" : "npm", ["ci", "--silent"]);
            npm.WaitForExit();
        }

        solution.ToEpanet().Save(_file);
        _litersPerMinute = solution.InletFlow.LitersPerMinute;
        _node = Start("node", ["time.js", _file, .. moves.Select(move => move.ToString(CultureInfo.InvariantCulture))]);
        Time(MillisecondsToWarmUp);
    }

    /// <summary>How many iterations a solve takes it.</summary>
    public double Iterations { get; private set; }

    /// <summary>See <see cref="Clock"/>.</summary>
    public double Time(int milliseconds)
    {
        _node.StandardInput.WriteLine(milliseconds);
        string line = _node.StandardOutput.ReadLine() ?? throw new InvalidOperationException("EPANET failed.");
        double[] answer = Array.ConvertAll(line.Split(' '), text => double.Parse(text, CultureInfo.InvariantCulture));
        if (Math.Abs((answer[1] / _litersPerMinute) - 1) > FlowTolerance)
        {
            throw new InvalidOperationException("EPANET's inlet flow is not ours.");
        }

        Iterations = answer[2];
        return answer[0];
    }

    public void Dispose()
    {
        _node.StandardInput.Close();
        _node.WaitForExit();
        _node.Dispose();
        File.Delete(_file);
    }

    private static Process Start(string program, string[] arguments) =>
        Process.Start(
            new ProcessStartInfo(program, arguments)
            {
                WorkingDirectory = Folder,
                RedirectStandardInput = true,
                RedirectStandardOutput = true,
            }
        )!;
}
