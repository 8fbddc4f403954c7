using Microtube.Hydraulics.Results;

namespace Microtube.Hydraulics.Laterals;

/// <summary>Warns where the pressure in a pipe is above its rating, while it runs or with its valves shut.</summary>
internal static class RatingCheck
{
    public static HydraulicWarning? Find(NetworkSolution solution)
    {
        PipePressures pipes = solution.PipePressures;
        if (pipes.KeepsRatings)
        {
            return null;
        }

        PipePressure[] running = [.. pipes.PlacesOverRating()];
        PipePressure[] atRest = WorseAtRest(pipes, running);
        List<Phrase> excesses = [];
        foreach (IGrouping<bool, PipePressure> alike in running.GroupBy(place => place.IsInLateral))
        {
            excesses.Add(Excess(solution, [.. alike]));
        }

        if (atRest.Length > 0)
        {
            excesses.Add($"{Excess(solution, atRest)}, once the valves are shut");
        }

        Phrase what = $"The pressure {Phrase.Join("; that ", excesses)}.";
        Phrase advice = $"Use pipe of a higher rating, or lower the pressure before it, as with a regulator.";
        int[] outlets = SolvedEmitter.NumbersOf(solution, outlet =>
            PipePressures.IsOver(outlet.PipePressure, outlet.Line.Lateral.Layout)
        );
        return new(WarningKind.AbovePressureRating, what, advice, outlets);
    }

    /// <summary>The mains that are over their ratings at rest, but for those with as much running.</summary>
    private static PipePressure[] WorseAtRest(PipePressures pipes, PipePressure[] running)
    {
        HashSet<(string, double)> told = [.. running.Select(place => (place.PipeName, place.Pascals))];
        IEnumerable<PipePressure> atRest = pipes.AtRest?.PlacesOverRating() ?? [];
        return [.. atRest.Where(place => !told.Contains((place.PipeName, place.Pascals)))];
    }

    /// <summary>Tells of the first of some pipes, which is furthest over its rating, and counts the others.</summary>
    private static Phrase Excess(NetworkSolution solution, PipePressure[] places)
    {
        PipePressure worst = places[0];
        string pipe = solution is LateralSolution ? "a lateral" : worst.PipeName;
        int others = places.Length - 1;
        string noun = worst.IsInLateral ? "more lateral" : "more pipe";
        string likewise = others > 0 ? $" (likewise in {Say.Count(others, noun)})" : "";
        Phrase where = worst.Distance.Meters == 0 ? Phrase.Of($"its start") : $"{Say.Distance(worst.Distance.Meters)}";
        return $"in {pipe} reaches {Say.Pressure(worst.Pascals)} at {where}, "
            + $"over its rating of {Say.Pressure(worst.Rating)}{likewise}";
    }
}
