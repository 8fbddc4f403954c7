namespace Microtube.Hydraulics.Costing;

/// <summary>How many whole rolls a need takes.</summary>
internal static class RollCount
{
    /// <summary>The share of a length by which rounding may carry a sum past a whole roll.</summary>
    private const double Rounding = 1e-9;

    /// <summary>Pipe can be joined, so no end of a roll is lost.</summary>
    public static long ForLength(double meters, double roll) => (long)Math.Ceiling(meters / roll * (1 - Rounding));

    /// <summary>
    /// A tube cannot be joined. They are cut longest first, and a roll is put aside once the next does not fit. None
    /// may be longer than a roll.
    /// </summary>
    public static long ForTubes(Dictionary<double, long> tubes, double roll)
    {
        long rolls = 0;
        double left = 0;
        foreach ((double meters, long count) in tubes.OrderByDescending(alike => alike.Key))
        {
            long fromOpenRoll = Math.Min(count, TubesIn(left, meters, roll));
            long remaining = count - fromOpenRoll;
            left -= fromOpenRoll * meters;
            if (remaining > 0)
            {
                long fromEach = TubesIn(roll, meters, roll);
                (long fullRolls, long beforeLastTube) = Math.DivRem(remaining - 1, fromEach);
                rolls += fullRolls + 1;
                left = roll - ((beforeLastTube + 1) * meters);
            }
        }

        return rolls;
    }

    /// <summary>How many tubes of one length the rest of a roll gives.</summary>
    public static long TubesIn(double left, double tube, double roll) => (long)((left + (Rounding * roll)) / tube);
}
