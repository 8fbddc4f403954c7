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

    private static readonly Phrase ClosedBranch =
        $"A closed branch is written as its closed valve, without what lies beyond.";

    public static IEnumerable<HydraulicWarning> Of(EpanetNetwork network) =>
        new[] { Approximations(network), Backflow(network), Leak(network) }.OfType<HydraulicWarning>();

    /// <summary>Every approximation, each told once.</summary>
    private static HydraulicWarning? Approximations(EpanetNetwork network)
    {
        // A note is made once for its model, so the same one is the same object.
        var notes = new OrderedDictionary<Phrase, bool>();
        bool Keep(IEnumerable<Phrase?> found)
        {
            bool any = false;
            foreach (Phrase note in found.OfType<Phrase>())
            {
                notes[note] = true;
                any = true;
            }

            return any;
        }

        Keep([network.Feed.HasClosedBranch ? ClosedBranch : null]);
        Keep(network.Feed.Notes);
        Keep(network.Footers.Notes);

        int[] outlets = SolvedEmitter.NumbersOf(network.Solution, outlet => Keep(NotesAt(network, outlet)));
        if (notes.Count == 0)
        {
            return null;
        }

        Phrase advice = $"Use the file at this inlet pressure, since what is matched drifts at any other.";
        Phrase[] distinct = [.. notes.Keys.DistinctBy(note => note.ToString())];
        Finding[] told = [.. distinct.Take(MostNotesTold).Select(note => new Finding(note, advice))];
        int untold = distinct.Length - told.Length;
        if (untold > 0)
        {
            told[^1] = told[^1] with { Aside = $"likewise for {Say.Count(untold, "more model")}" };
        }

        return new(WarningKind.Approximated, told, outlets);
    }

    private static HydraulicWarning? Backflow(EpanetNetwork network)
    {
        if (!network.HasEmitterUnderSuction)
        {
            return null;
        }

        int[] outlets = SolvedEmitter.NumbersOf(network.Solution, network.IsEmitterUnderSuction);
        Phrase what =
            $"There is suction at {network.Solution.Network.NameOutlets(outlets)}, "
            + $"so the file has the option BACKFLOW ALLOWED, which EPANET 2.2 and WNTR refuse.";
        Phrase advice = $"Use EPANET 2.3, or delete that line and let those emitters draw water in.";
        return new(WarningKind.NeedsNewerEpanet, what, advice, outlets);
    }

    private static IEnumerable<Phrase?> NotesAt(EpanetNetwork network, SolvedEmitter outlet) =>
        network.Pipes.NotesAt(outlet.Line.SolvedPipe, outlet.Index).Append(network.Emitters.Map(outlet).Note);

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

        Phrase what =
            $"EPANET's closed check valves leak, so the dry tubes will lower its inlet flow "
            + $"by about {Say.Flow(leak, "G2")}.";
        return new(
            WarningKind.Approximated,
            what,
            $"Take the flow of the wet emitters from it, and not that of its inlet."
        );
    }
}
