using Microtube.Hydraulics.Results;

namespace Microtube.Hydraulics.Laterals;

/// <summary>Warns where a pipe is below atmospheric pressure, and where it is too low for water to pass.</summary>
internal static class SuctionCheck
{
    private static readonly Phrase Advice = $"Raise the pressure until it is above zero there, or lay the pipe lower.";

    public static HydraulicWarning? Find(NetworkSolution solution)
    {
        PipePressures pipes = solution.PipePressures;
        if (!pipes.HasSuction)
        {
            return null;
        }

        int[] numbers = SolvedEmitter.NumbersOf(solution, outlet => pipes.IsSuction(outlet.PipePressure));
        string outlets = numbers.Length > 0 ? $" at {solution.Network.NameOutlets(numbers)}" : "";
        Phrase what = $"Pressure is below atmospheric{outlets}, down to {pipes.Least}{Outcome(pipes)}.";
        return new(WarningKind.BelowAtmosphericPressure, what, Advice, numbers);
    }

    /// <summary>A crest that stops the water changes every flow, so each part of the network tells of it.</summary>
    public static HydraulicWarning? FindImpassable(NetworkSolution solution)
    {
        if (solution.Whole.PipePressures.Impassable is not { } crest)
        {
            return null;
        }

        Phrase what =
            $"Water cannot pass the crest at {crest.Place}, so these flows are not real: "
            + $"it would be at {Say.Pressure(crest.Pascals)} there, "
            + $"and its column breaks at {Say.Pressure(crest.VapourPressure)}.";
        return new(WarningKind.CrestNotPassed, what, Advice);
    }

    private static Phrase Outcome(PipePressures pipes)
    {
        if (pipes.Impassable is not null || !pipes.IsSuction(pipes.CrestMargin))
        {
            return $", so air would enter a pipe that is taken to be full";
        }

        PipePressure crest = pipes.Crest!;
        Phrase where = crest.Pascals == pipes.Least.Pascals ? Phrase.Of($"there") : $"at {crest.Place}";
        return $"; the pipe runs as a siphon {where}, which must be filled to start and which air can break";
    }
}
