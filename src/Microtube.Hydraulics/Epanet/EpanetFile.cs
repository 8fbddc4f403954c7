using System.Globalization;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Results;

namespace Microtube.Hydraulics.Epanet;

/// <summary>
/// An EPANET input file, in litres a minute and metres, with map coordinates. The feed is the reservoir "Inlet". Outlet
/// n is junction On, fed by pipe Pn; a microtube there is pipe Tn to the reservoir Dn. Take-off n is junction Mn, fed
/// by pipe MPn.
/// </summary>
public sealed class EpanetFile : HydraulicResult
{
    private readonly NetworkSolution _solution;
    private readonly EpanetNetwork _network;

    internal EpanetFile(NetworkSolution solution)
    {
        _solution = solution;
        _network = new(solution);
    }

    /// <summary>The file's whole text.</summary>
    public string ToText()
    {
        using var writer = new StringWriter(CultureInfo.InvariantCulture);
        WriteTo(writer);
        return writer.ToString();
    }

    /// <summary>Saves the file. An existing one is replaced only once all is written.</summary>
    public void Save(string path) => AtomicFile.Write(path, WriteTo);

    /// <summary>Writes the file line by line, and leaves the writer open.</summary>
    public void WriteTo(TextWriter writer)
    {
        Guard.NotNull(writer);
        void Section(string name, IEnumerable<string> lines)
        {
            foreach (string line in lines.Prepend($"[{name}]").Append(""))
            {
                writer.Write(line);
                writer.Write('\n');
            }
        }

        const double LiterPerMinute = 60 * Physics.LiterPerHour;
        IEnumerable<Node> nodes = _network.Nodes();
        Section("TITLE", ["Exported by Microtube.Hydraulics", .. Comments()]);
        Section(
            "JUNCTIONS",
            nodes
                .Where(n => !n.IsReservoir)
                .Select(n => Invariant($"{n.Id} {n.Level:G12} {n.Demand / LiterPerMinute:G12}"))
                .Prepend(";ID Elevation Demand")
        );
        Section(
            "RESERVOIRS",
            nodes.Where(n => n.IsReservoir).Select(n => Invariant($"{n.Id} {n.Level:G12}")).Prepend(";ID Head")
        );
        Section(
            "PIPES",
            _network
                .Links()
                .Select(l =>
                    Invariant(
                        $"{l.Id} {l.From} {l.To} {l.Pipe.Length:G12} {l.Pipe.Bore * 1e3:G12} {l.Pipe.Roughness:G12} {l.Pipe.K:G12} {(l.IsTube ? "CV" : "Open")}"
                    )
                )
                .Prepend(";ID From To Length Diameter Roughness MinorLoss Status")
        );
        Section(
            "EMITTERS",
            nodes
                .Where(n => n.Emitter > 0)
                .Select(n => Invariant($"{n.Id} {n.Emitter / LiterPerMinute:G12}"))
                .Prepend(";Junction Coefficient")
        );
        Section(
            "OPTIONS",
            [
                "UNITS LPM",
                "PRESSURE METERS",
                $"HEADLOSS {(_network.Pipes.UsesHazenWilliams ? "H-W" : "D-W")}",
                Invariant($"VISCOSITY {_solution.Fluid.Mu / _solution.Fluid.Rho / PipeMapper.ReferenceViscosity:G12}"),
                Invariant($"EMITTER EXPONENT {_network.Emitters.Exponent:G12}"),
                "BACKFLOW ALLOWED NO",
                "ACCURACY 0.00001",
                "TRIALS 500",
            ]
        );
        Section("TIMES", ["DURATION 0"]);
        Section("COORDINATES", nodes.Select(n => Invariant($"{n.Id} {n.X:G12} {n.Y:G12}")).Prepend(";Node X Y"));
        writer.Write("[END]\n");
    }

    internal override Summary Summarize(UnitSet units) =>
        new(Invariant($"EPANET file of {_solution.Network.OutletCount:N0} outlets"), _solution.Facts(units)[..2]);

    private protected override IEnumerable<HydraulicWarning> FindWarnings() =>
        [.. _network.Warnings(), .. _solution.Warnings];

    /// <summary>
    /// Names that users gave reach the file only here: in comments, with no line breaks, and short of EPANET's line
    /// limit.
    /// </summary>
    private IEnumerable<string> Comments() =>
        Warnings
            .Select(warning => $"Warning: {warning.Message}")
            .Prepend(
                $"Heads are in metres of {_solution.Fluid}, above the inlet. An outlet's elevation is that of its discharge."
            )
            .SelectMany(text =>
                text.Select(c => char.IsControl(c) || char.IsSeparator(c) || char.IsSurrogate(c) ? ' ' : c).Chunk(200)
            )
            .Select(chunk => $"; {new string(chunk)}");
}
