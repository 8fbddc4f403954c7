using Microtube.Hydraulics.Fluids;

namespace Microtube.Hydraulics.Epanet;

/// <summary>Writes the sections of an EPANET input file, line by line.</summary>
internal sealed class InpWriter(EpanetNetwork network, TextWriter writer)
{
    private const double LiterPerMinute = 60 * Physics.LiterPerHour;

    /// <summary>
    /// EPANET goes on until no flow changes by more than this share of the mean outlet's. Its relative accuracy alone
    /// turns absolute at small flows, and would stop it early.
    /// </summary>
    private const double FlowChange = 1e-3;

    /// <summary>The least such change, in L/min, that a file saved by EPANET still holds.</summary>
    private const double LeastFlowChange = 1e-6;

    public void Write(IEnumerable<string> title)
    {
        IEnumerable<Node> nodes = network.Nodes();
        Section("TITLE", title.First(), title.Skip(1));
        Section("JUNCTIONS", ";ID Elevation Demand", nodes.Where(node => !node.IsReservoir).Select(Junction));
        Section("RESERVOIRS", ";ID Head", nodes.Where(node => node.IsReservoir).Select(Reservoir));
        Section("PIPES", ";ID From To Length Diameter Roughness MinorLoss Status", network.Links().Select(Pipe));
        WritePump();
        if (network.Feed.Regulators.Count > 0)
        {
            Section("VALVES", ";ID From To Diameter Type Setting MinorLoss", network.Feed.Regulators.Select(Regulator));
        }

        Section("EMITTERS", ";Junction Coefficient", nodes.Where(node => node.Emitter > 0).Select(Emitter));
        Section("OPTIONS", "UNITS LPM", Options());
        Section("TIMES", "DURATION 0", []);
        Section("COORDINATES", ";Node X Y", nodes.Select(Coordinates));
        WriteLine("[END]");
    }

    private static string Junction(Node node) =>
        Invariant($"{node.Id} {node.Level:G12} {node.Demand / LiterPerMinute:G12}");

    private static string Reservoir(Node node) => Invariant($"{node.Id} {node.Level:G12}");

    private static string Emitter(Node node) => Invariant($"{node.Id} {node.Emitter / LiterPerMinute:G12}");

    private static string Coordinates(Node node) => Invariant($"{node.Id} {node.X:G12} {node.Y:G12}");

    private static string Pipe(Link link)
    {
        MappedPipe pipe = link.Pipe;
        string size = Invariant($"{pipe.Length:G12} {pipe.Bore * 1e3:G12}");
        string losses = Invariant($"{pipe.Roughness:G12} {pipe.LossCoefficient:G12}");
        return $"{link.Id} {link.From} {link.To} {size} {losses} {link.Status}";
    }

    private static string Regulator(ReducingValve valve) =>
        Invariant($"{valve.Id} {valve.From} {valve.To} {valve.Bore * 1e3:G12} PRV {valve.Head:G12} 0");

    private void WritePump()
    {
        if (network.Feed.Pump is not { } pump)
        {
            return;
        }

        Section("PUMPS", ";ID From To Curve", [$"Pump {pump.From} {pump.To} HEAD PumpCurve"]);
        Section(
            "CURVES",
            ";ID Flow Head",
            pump.Curve.Select(point => Invariant($"PumpCurve {point.Flow / LiterPerMinute:G12} {point.Head:G12}"))
        );
        if (pump.Efficiency is { } efficiency)
        {
            Section("ENERGY", Invariant($"GLOBAL EFFIC {100 * efficiency:G12}"), []);
        }
    }

    private IEnumerable<string> Options()
    {
        Fluid fluid = network.Solution.Fluid;
        yield return "PRESSURE METERS";
        yield return network.Pipes.UsesHazenWilliams ? "HEADLOSS H-W" : "HEADLOSS D-W";
        yield return Invariant($"VISCOSITY {fluid.Mu / fluid.Rho / PipeMapper.ReferenceViscosity:G12}");
        yield return Invariant($"EMITTER EXPONENT {network.Emitters.Exponent:G12}");
        if (network.HasEmitterUnderSuction)
        {
            yield return "BACKFLOW ALLOWED NO";
        }

        double meanFlow = network.Solution.MeanFlow.CubicMetersPerSecond / LiterPerMinute;
        yield return "ACCURACY 0.00001";
        yield return Invariant($"FLOWCHANGE {Math.Max(FlowChange * meanFlow, LeastFlowChange):0.########}");
        yield return "TRIALS 500";
    }

    private void Section(string name, string firstLine, IEnumerable<string> lines)
    {
        WriteLine($"[{name}]");
        WriteLine(firstLine);
        foreach (string line in lines)
        {
            WriteLine(line);
        }

        WriteLine("");
    }

    private void WriteLine(string line)
    {
        writer.Write(line);
        writer.Write('\n');
    }
}
