using Microtube.Hydraulics.Results;

namespace Microtube.Hydraulics.Laterals;

/// <summary>
/// How evenly a line gives water. One that is sound comes before any that is not. Compensating drippers give the same
/// flow over many places, so pressure breaks the tie.
/// </summary>
/// <param name="Unsoundness">See <see cref="Soundness.Excess"/>.</param>
/// <param name="FlowVariation">The variation of flow over target.</param>
/// <param name="PressureVariation">The pressure variation.</param>
internal readonly record struct Evenness(double Unsoundness, double FlowVariation, double PressureVariation)
    : IComparable<Evenness>
{
    private const int DecimalsThatCount = 7;

    /// <summary>That of a place where no pipe can be laid.</summary>
    public static Evenness Worst => new(double.PositiveInfinity, 1, 1);

    public int CompareTo(Evenness other) => Key.CompareTo(other.Key);

    private (double, double, double) Key =>
        (Unsoundness, Math.Round(FlowVariation, DecimalsThatCount), PressureVariation);
}

/// <summary>
/// Finds the most even of some places in a row, by trying each. Where they are too many for that, it scans them and
/// closes in on each of the deepest dips, and says that a narrower dip may have been missed.
/// </summary>
internal static class PlaceSearch
{
    /// <summary>Every place is tried where that solves no more than so many emitters in all.</summary>
    private const long EmitterBudget = 10_000_000;

    private const int ScanSteps = 128;
    private const int DipsRefined = 6;
    private const int RefiningSteps = 16;

    /// <summary>The best place from 0 to <paramref name="last"/>, in a network of so many emitters.</summary>
    public static (int Place, HydraulicWarning[] Doubts) FindBest(int last, int emitters, Func<int, Evenness> judge)
    {
        if (last <= ScanSteps || (long)last * emitters <= EmitterBudget)
        {
            int[] places = [.. Enumerable.Range(0, last + 1)];
            Evenness[] judged = Job.Each(places, judge);
            return (places.MinBy(place => judged[place]), []);
        }

        Phrase message =
            $"The search did not try all {last + 1:N0} places, so a better one may lie between those that it scanned. "
            + $"Try any other that the ground suggests.";
        return (Scan(last, judge), [new(WarningKind.SearchCutShort, message)]);
    }

    private static int Scan(int last, Func<int, Evenness> judge)
    {
        Dictionary<int, Evenness> known = [];
        Evenness At(int place)
        {
            Job.ReportOpenEnded(known, known.Count, ScanSteps);
            return known.TryGetValue(place, out Evenness found) ? found : known[place] = judge(place);
        }

        int[] scan = Spread(0, last, ScanSteps);
        bool IsDip(int i) => Neighbours(scan, i).All(place => At(scan[i]).CompareTo(At(place)) <= 0);
        int[] dips = [.. Enumerable.Range(0, scan.Length).Where(IsDip).OrderBy(i => At(scan[i])).Take(DipsRefined)];
        return dips.Select(dip => CloseIn(Neighbours(scan, dip), At)).MinBy(At);
    }

    private static int CloseIn(int[] bracket, Func<int, Evenness> at)
    {
        while (true)
        {
            int[] places = Spread(bracket[0], bracket[1], RefiningSteps);
            int best = Enumerable.Range(0, places.Length).MinBy(i => at(places[i]));
            if (bracket[1] - bracket[0] <= RefiningSteps)
            {
                return places[best];
            }

            bracket = Neighbours(places, best);
        }
    }

    private static int[] Neighbours(int[] places, int i) =>
        [places[Math.Max(i - 1, 0)], places[Math.Min(i + 1, places.Length - 1)]];

    private static int[] Spread(int first, int last, int steps) =>
        [
            .. Enumerable
                .Range(0, steps + 1)
                .Select(step => first + (int)((long)(last - first) * step / steps))
                .Distinct(),
        ];
}
