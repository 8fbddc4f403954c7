using Microtube.Hydraulics.Fluids;

namespace Microtube.Hydraulics.Epanet;

/// <summary>Writes the sections of an EPANET input file, line by line.</summary>
internal sealed class InpWriter(EpanetNetwork network, TextWriter writer)
{
    private const double LiterPerMinute = 60 * Physics.LiterPerHour;

    /// <summary>Well short of EPANET's limit on a line.</summary>
    private const int LongestComment = 200;

    public void Write(IEnumerable<string> remarks)
    {
        IEnumerable<Node> nodes = network.Nodes();
        Section("TITLE", "Exported by Microtube.Hydraulics", remarks.SelectMany(Comments));
        Section("JUNCTIONS", ";ID Elevation Demand", nodes.Where(node => !node.IsReservoir).Select(Junction));
        Section("RESERVOIRS", ";ID Head", nodes.Where(node => node.IsReservoir).Select(Reservoir));
        Section("PIPES", ";ID From To Length Diameter Roughness MinorLoss Status", network.Links().Select(Pipe));
        Section("EMITTERS", ";Junction Coefficient", nodes.Where(node => node.Emitter > 0).Select(Emitter));
        Section("OPTIONS", "UNITS LPM", Options());
        Section("TIMES", "DURATION 0", []);
        Section("COORDINATES", ";Node X Y", nodes.Select(Coordinates));
        WriteLine("[END]");
    }

    /// <summary>Names that users gave reach the file only here: in comments, with no line breaks.</summary>
    private static IEnumerable<string> Comments(string text)
    {
        static bool IsUnsafe(char character) =>
            char.IsControl(character) || char.IsSeparator(character) || char.IsSurrogate(character);

        IEnumerable<char> plain = text.Select(character => IsUnsafe(character) ? ' ' : character);
        return plain.Chunk(LongestComment).Select(chunk => $"; {new string(chunk)}");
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
        return $"{link.Id} {link.From} {link.To} {size} {losses} {(link.IsTube ? "CV" : "Open")}";
    }

    private IEnumerable<string> Options()
    {
        Fluid fluid = network.Solution.Fluid;
        yield return "PRESSURE METERS";
        yield return network.Pipes.UsesHazenWilliams ? "HEADLOSS H-W" : "HEADLOSS D-W";
        yield return Invariant($"VISCOSITY {fluid.Mu / fluid.Rho / PipeMapper.ReferenceViscosity:G12}");
        yield return Invariant($"EMITTER EXPONENT {network.Emitters.Exponent:G12}");
        yield return "BACKFLOW ALLOWED NO";
        yield return "ACCURACY 0.00001";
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
