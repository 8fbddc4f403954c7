namespace Microtube.Hydraulics.Results;

/// <summary>Writes numbers as runs, such as "1–38, 45", cut short after a few.</summary>
internal static class NumberRuns
{
    private const int MostRunsNamed = 5;

    public static string Of(IEnumerable<int> sorted)
    {
        var runs = new List<Run>();
        foreach (int number in sorted)
        {
            if (runs.Count > 0 && number <= runs[^1].Last + 1)
            {
                runs[^1] = runs[^1] with { Last = number };
            }
            else
            {
                runs.Add(new(number, number));
            }
        }

        string named = string.Join(", ", runs.Take(MostRunsNamed));
        return runs.Count > MostRunsNamed ? named + " and more" : named;
    }

    private readonly record struct Run(int First, int Last)
    {
        public override string ToString() => First == Last ? Invariant($"{First}") : Invariant($"{First}–{Last}");
    }
}
