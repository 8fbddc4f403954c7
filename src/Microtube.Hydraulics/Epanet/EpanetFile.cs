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
    /// <exception cref="IOException">The file cannot be written.</exception>
    public void Save(string path) => AtomicFile.Write(path, WriteTo);

    /// <summary>Writes the file line by line, and leaves the writer open.</summary>
    public void WriteTo(TextWriter writer)
    {
        Guard.NotNull(writer);
        string datum =
            $"Heads are in metres of {_solution.Fluid}, above the inlet. "
            + "An outlet's elevation is that of its discharge.";
        new InpWriter(_network, writer).Write([datum, .. Warnings.Select(warning => $"Warning: {warning.Message}")]);
    }

    internal override Summary Summarize(UnitSet units) =>
        new(Invariant($"EPANET file of {_solution.Network.OutletCount:N0} outlets"), _solution.Facts(units)[..2]);

    private protected override IEnumerable<HydraulicWarning> FindWarnings() =>
        [.. ExportWarnings.Of(_network), .. _solution.Warnings];
}
