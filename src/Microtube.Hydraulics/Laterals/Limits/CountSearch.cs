namespace Microtube.Hydraulics.Laterals;

/// <summary>
/// Finds the greatest count that will do, where those that will need not be one interval. It doubles the count until a
/// bound rules out all beyond, and then halves each gap that a bound does not rule out (branch and bound).
/// </summary>
/// <typeparam name="TTrial">What is known of one count.</typeparam>
/// <param name="most">The greatest count that there is.</param>
internal abstract class CountSearch<TTrial>(int most)
    where TTrial : class
{
    private int _trials;

    /// <summary>The counts 1, 2, 4 and so on, as far as they were tried.</summary>
    protected List<Rung> Ladder { get; } = [];

    /// <summary>Whether the search gave up on the counts beyond its ladder, though no bound rules them out.</summary>
    protected bool HasGivenUp { get; private set; }

    protected abstract TTrial Try(int count);

    protected abstract bool WillDo(TTrial trial);

    /// <summary>False only if no count between two will do.</summary>
    protected abstract bool MayDoBetween(TTrial fewer, TTrial more);

    /// <summary>False only if no greater count will do.</summary>
    protected abstract bool MayDoBeyond(TTrial trial);

    protected virtual bool IsWorthGoingBeyond(TTrial trial) => true;

    /// <summary>The greatest count that will do, or null.</summary>
    protected Rung? FindGreatest()
    {
        Climb();
        for (int rung = Ladder.Count - 1; rung >= 0; rung--)
        {
            Rung? greatest = WillDo(Ladder[rung].Trial)
                ? Ladder[rung]
                : GreatestBetween(Ladder[Math.Max(rung - 1, 0)], Ladder[rung]);
            if (greatest is not null)
            {
                return greatest;
            }
        }

        return null;
    }

    private void Climb()
    {
        Ladder.Add(RungOf(1));
        while (Ladder[^1].Count < most && MayDoBeyond(Ladder[^1].Trial))
        {
            if (!IsWorthGoingBeyond(Ladder[^1].Trial))
            {
                HasGivenUp = true;
                return;
            }

            Ladder.Add(RungOf(Math.Min(2 * Ladder[^1].Count, most)));
        }
    }

    private Rung? GreatestBetween(Rung fewer, Rung more)
    {
        if (more.Count - fewer.Count < 2 || !MayDoBetween(fewer.Trial, more.Trial))
        {
            return null;
        }

        Rung middle = RungOf((fewer.Count + more.Count) / 2);
        Rung? beyondMiddle = GreatestBetween(middle, more);
        if (beyondMiddle is not null)
        {
            return beyondMiddle;
        }

        return WillDo(middle.Trial) ? middle : GreatestBetween(fewer, middle);
    }

    private Rung RungOf(int count)
    {
        Job.ReportOpenEnded(this, _trials++, usualSteps: 20);
        return new(count, Try(count));
    }

    /// <summary>A count that was tried.</summary>
    protected sealed record Rung(int Count, TTrial Trial);
}
