namespace Microtube.Hydraulics.Laterals;

/// <summary>
/// How evenly a line gives water. Compensating drippers give the same flow over many places, so pressure breaks the
/// tie.
/// </summary>
internal readonly record struct Evenness(double FlowVariation, double PressureVariation) : IComparable<Evenness>
{
    private const int DecimalsThatCount = 7;

    public int CompareTo(Evenness other) => Key.CompareTo(other.Key);

    private (double, double) Key => (Math.Round(FlowVariation, DecimalsThatCount), PressureVariation);
}

/// <summary>
/// Finds the most even of some places in a row. It scans them, and closes in on each of the deepest dips. That is every
/// place of a short row; on a long one, a dip narrower than a step of the scan can be missed.
/// </summary>
internal static class PlaceSearch
{
    private const int ScanSteps = 128;
    private const int DipsRefined = 6;
    private const int RefiningSteps = 16;

    /// <summary>The best place from 0 to <paramref name="last"/>.</summary>
    public static int FindBest(int last, Func<int, Evenness> judge)
    {
        Dictionary<int, Evenness> known = [];
        Evenness At(int place)
        {
            Job.ReportOpenEnded(known, known.Count, Math.Min(last + 1, ScanSteps));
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
