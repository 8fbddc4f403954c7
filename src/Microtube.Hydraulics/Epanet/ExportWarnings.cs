using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Results;

namespace Microtube.Hydraulics.Epanet;

/// <summary>Where EPANET will not give what the solution gives.</summary>
internal static class ExportWarnings
{
    private const int MostNotesTold = 8;

    /// <summary>What EPANET lets through a closed link, in m³/s for each metre of head: 1e-8 ft²/s.</summary>
    private const double ClosedConductance = 1e-8 * 0.3048 * 0.3048;

    /// <summary>A leak of less than this share of the inlet flow is not worth telling.</summary>
    private const double HarmlessLeak = 3e-4;

    public static IEnumerable<HydraulicWarning> Of(EpanetNetwork network) =>
        new[] { Approximations(network), Leak(network) }.OfType<HydraulicWarning>();

    /// <summary>Every approximation, each told once.</summary>
    private static HydraulicWarning? Approximations(EpanetNetwork network)
    {
        var notes = new OrderedDictionary<string, bool>();
        bool Keep(IEnumerable<string?> found)
        {
            bool any = false;
            foreach (string note in found.OfType<string>())
            {
                notes[note] = true;
                any = true;
            }

            return any;
        }

        foreach (SolvedPipe arm in network.Solution.Arms)
        {
            Keep(Enumerable.Range(0, arm.Pipe.Count).SelectMany(segment => network.Pipes.Notes(arm, segment)));
        }

        int[] outlets = SolvedEmitter.NumbersOf(network.Solution, outlet => Keep(NotesAt(network, outlet)));
        if (notes.Count == 0)
        {
            return null;
        }

        int untold = notes.Count - MostNotesTold;
        string message =
            string.Join(" ", notes.Keys.Take(MostNotesTold))
            + (untold > 0 ? Invariant($" The same goes for {untold} more models.") : "")
            + " What is matched agrees at this inlet pressure, and drifts away from it.";
        return new(WarningKind.Approximated, message, outlets);
    }

    private static IEnumerable<string?> NotesAt(EpanetNetwork network, SolvedEmitter outlet) =>
        network.Pipes.Notes(outlet.Line.SolvedPipe, outlet.Index).Append(network.Emitters.Map(outlet).Note);

    private static HydraulicWarning? Leak(EpanetNetwork network)
    {
        NetworkSolution solution = network.Solution;
        double suction = SolvedEmitter
            .AllOf(solution)
            .Where(outlet => outlet.EmitterPressure < 0 && network.Emitters.Map(outlet).Tube is not null)
            .Sum(outlet => -outlet.EmitterPressure);
        double leak = ClosedConductance * suction / solution.Fluid.Weight;
        if (leak <= HarmlessLeak * solution.Raw.InletFlow)
        {
            return null;
        }

        string message =
            "EPANET's closed check valves leak, so the dry tubes will lower its inlet flow "
            + Invariant($"by about {leak / Physics.LiterPerHour:G2} L/h.");
        return new(WarningKind.Approximated, message);
    }
}
