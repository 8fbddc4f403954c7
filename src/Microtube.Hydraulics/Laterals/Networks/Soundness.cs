using Microtube.Hydraulics.Numerics;
using Microtube.Hydraulics.Results;

namespace Microtube.Hydraulics.Laterals;

/// <summary>
/// What every search asks of a design besides its limit: water passes each crest, and ratings are kept.
/// </summary>
internal static class Soundness
{
    /// <summary>Any pressure above zero. The search for a crest's margin is relative to it.</summary>
    private const double Datum = 1e5;

    /// <summary>A crest within so many pascals of the most that it can have counts as having it.</summary>
    private const double NearlyAll = 1e-3;

    /// <summary>
    /// The share by which a solution passes a vapour pressure or a rating, or zero where it is sound.
    /// </summary>
    public static double Excess(NetworkSolution solution)
    {
        PipePressures pipes = solution.PipePressures;
        if (pipes.Impassable is { } crest)
        {
            return (crest.VapourPressure - crest.Pascals) / Math.Max(-crest.VapourPressure, 1);
        }

        PipePressure? over = pipes.OverRating ?? pipes.AtRest?.OverRating;
        return over is null ? 0 : (over.Pascals / over.Rating) - 1;
    }

    /// <summary>What is wrong with a solution, to follow "has" or "with", or null where it is sound.</summary>
    public static Phrase? Fault(NetworkSolution solution)
    {
        PipePressures pipes = solution.PipePressures;
        if (pipes.Impassable is { } crest)
        {
            return Phrase.Of($"a crest that water cannot pass, at {crest.Place}");
        }

        if (pipes.OverRating is { } running)
        {
            return Phrase.Of($"{running}, over its rating of {Say.Pressure(running.Rating)}");
        }

        if (pipes.AtRest?.OverRating is { } still)
        {
            return Phrase.Of($"{still} once the valves are shut, over its rating of {Say.Pressure(still.Rating)}");
        }

        return null;
    }

    /// <summary>What would mend a solution that is not sound.</summary>
    public static string Cure(NetworkSolution solution) =>
        solution.PipePressures.Impassable is null
            ? "Use pipe of a higher rating, or lower the pressure before it, as with a regulator."
            : "Raise the pressure before the crest, or lay the pipe lower.";

    /// <summary>Refuses a solution that is not sound.</summary>
    /// <param name="solution">The solution.</param>
    /// <param name="design">What it is, as the subject of a sentence.</param>
    public static void Require(NetworkSolution solution, Phrase design)
    {
        if (Fault(solution) is { } fault)
        {
            throw new DesignException($"{design} has {fault}. {Cure(solution)}");
        }
    }

    /// <summary>
    /// The solution at the lowest inlet pressure, from that of one in which every outlet runs, that needs no siphon.
    /// A crest that a regulator holds below atmospheric is lifted as far as it goes.
    /// </summary>
    public static NetworkSolution OverCrests(NetworkSolution lowest, Func<double, NetworkSolution> solveAt)
    {
        double margin = lowest.PipePressures.CrestMargin;
        double inlet = lowest.Raw.InletPressure;
        if (!lowest.PipePressures.IsSuction(margin) || inlet >= Physics.MaxPressure)
        {
            return lowest;
        }

        double most = Physics.MaxPressure - inlet;
        double MarginWith(double more) => solveAt(inlet + more).PipePressures.CrestMargin;
        double MoreFor(double wanted) =>
            Roots.Reach(more => Datum + MarginWith(more) - wanted, Datum, Math.Min(-margin, most), most);

        double needed = MoreFor(wanted: 0);
        if (double.IsInfinity(needed))
        {
            double highest = MarginWith(most) - NearlyAll;
            needed = margin >= highest ? 0 : MoreFor(highest);
        }

        return needed == 0 ? lowest : solveAt(inlet + needed);
    }
}
