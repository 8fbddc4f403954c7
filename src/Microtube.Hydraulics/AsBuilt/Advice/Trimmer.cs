using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Numerics;

namespace Microtube.Hydraulics.AsBuilt;

/// <summary>The new length of each tube that is changed, by outlet, and the line once they are.</summary>
internal sealed record Trimmed(Dictionary<int, double> Lengths, NetworkSolution Solution);

/// <summary>
/// Finds the fewest tubes to change. A line meets its limit when all its flows lie in one band, so the tubes outside a
/// band are cut to lie in it. At fixed pressures the band that holds most outlets is the best. But new lengths move the
/// pressures, so other bands are tried too, and new flows low and high in each. Every list is solved.
/// </summary>
internal sealed class Trimmer(
    NetworkSolution untrimmed,
    Func<Network, NetworkSolution> solve,
    TrimGoal goal,
    double step
)
{
    private const int MostRounds = 12;
    private const int FirstBands = 4;
    private const int Halvings = 5;

    /// <summary>
    /// After so many rounds a tube that was changed stays so, or two lists could call for each other.
    /// </summary>
    private const int FreeRounds = 4;

    /// <summary>
    /// A new flow stays this share of the band's width inside it, which leaves room for its own scatter.
    /// </summary>
    private const double Inset = 0.15;

    /// <summary>Where in the band new flows are put. The middle comes first, and so wins a tie.</summary>
    private static readonly double[] Aims = [0.5, 0, 1];

    private readonly Network _network = untrimmed.Network;
    private readonly TrimBands _bands = new(untrimmed, goal);

    /// <summary>The best list that meets the goal, or null where none was found.</summary>
    public Trimmed? Find()
    {
        if (goal.IsMetBy(untrimmed))
        {
            return new([], untrimmed);
        }

        return _bands.Fullest() is { } fullest ? Job.Each(Aims, aim => Search(fullest, aim)).MinBy(CountOf) : null;
    }

    private static int CountOf(Trimmed? trimmed) => trimmed?.Lengths.Count ?? int.MaxValue;

    private Trimmed? Search(double fullest, double aim)
    {
        (double Least, Trimmed? List) best = (fullest, Settle(fullest, aim));

        void Try(double least)
        {
            Trimmed? list = Settle(least, aim);
            best = CountOf(list) < CountOf(best.List) ? (least, list) : best;
        }

        (double lowest, double highest) = _bands.Starts;
        double spacing = (highest - lowest) / FirstBands;
        for (int band = 0; band < FirstBands; band++)
        {
            Try(lowest + ((band + 0.5) * spacing));
        }

        for (int halving = 1; halving <= Halvings; halving++)
        {
            double middle = best.Least;
            Try(middle + Math.ScaleB(spacing, -halving));
            Try(middle - Math.ScaleB(spacing, -halving));
        }

        return best.List;
    }

    /// <summary>
    /// Cuts the tubes outside one band, and again at the pressures that gives, until the list stands.
    /// </summary>
    private Trimmed? Settle(double least, double aim)
    {
        if (_bands.From(least) is not { } band)
        {
            return null;
        }

        var current = new Trimmed([], untrimmed);
        Trimmed? best = null;
        for (int round = 0; round < MostRounds && (best is null || round < FreeRounds); round++)
        {
            Job.CheckCancelled();
            Dictionary<int, double> lengths = Recut(current, band, aim, keepsChanged: round >= FreeRounds);
            bool standsStill = lengths.Count == current.Lengths.Count && !lengths.Except(current.Lengths).Any();
            if (standsStill || (best is not null && lengths.Count >= best.Lengths.Count))
            {
                break;
            }

            current = new(lengths, solve(WithLengths(lengths)));
            best = goal.IsMetBy(current.Solution) ? current : best;
        }

        return best;
    }

    private Dictionary<int, double> Recut(Trimmed current, Bounds band, double aim, bool keepsChanged)
    {
        Dictionary<int, double> lengths = [];
        ReadOnlySpan<double> flows = current.Solution.FlowsInCubicMetersPerSecond;
        bool IsInBand(int outlet, double flow) => TrimBands.Holds(band, flow / goal.TargetOf(outlet));

        foreach (int outlet in goal.Outlets)
        {
            bool wasChanged = current.Lengths.ContainsKey(outlet);
            if ((!wasChanged && IsInBand(outlet, flows[outlet])) || _network.EmitterOf(outlet) is not TubeEmitter tube)
            {
                continue;
            }

            SolvedEmitter place = current.Solution.EmitterAt(outlet);
            bool isReleased = wasChanged && !keepsChanged && IsInBand(outlet, place.FlowOf(tube));
            if (!isReleased && LengthFor(place, tube, band, aim) is { } length)
            {
                lengths[outlet] = length;
            }
        }

        return lengths;
    }

    /// <summary>
    /// A length in whole steps that puts a tube's flow in the band, or null where it would stay as it is.
    /// </summary>
    private double? LengthFor(SolvedEmitter place, TubeEmitter tube, Bounds band, double aim)
    {
        const double SameLength = 1e-9;
        if (place.EmitterPressure <= 0)
        {
            return null;
        }

        // Rounding moves a flow by at most about half a step over the length.
        double width = band.Greatest - band.Least;
        double inset = Math.Min(Math.Max(Inset * width, band.Greatest * step / tube.Meters), width / 2);
        double flow = double.Lerp(band.Least + inset, band.Greatest - inset, aim) * goal.TargetOf(place.Number - 1);
        double exact = tube.Tubing.Model.LengthFor(place.SiteOf(tube), flow, place.EmitterPressure);
        double length = step * Math.Max(Math.Round(exact / step), Math.Ceiling(TrimBands.ShortestTube / step));
        return double.IsFinite(length) && Math.Abs(length - tube.Meters) > SameLength ? length : null;
    }

    private Network WithLengths(Dictionary<int, double> lengths)
    {
        HashSet<int> changed = [.. lengths.Keys.Select(_network.LateralOf)];

        Lateral WithOwn(int index)
        {
            Lateral lateral = _network.AllLaterals[index];
            if (!changed.Contains(index))
            {
                return lateral;
            }

            int start = _network.OutletStarts[index];
            if (lateral.EmitterList is CutTubes tubes)
            {
                double[] own =
                [
                    .. tubes.Lengths.ToArray().Select((old, i) => lengths.GetValueOrDefault(start + i, old)),
                ];
                return lateral.With(new CutTubes(tubes.Tubing, own));
            }

            Emitter Cut(Emitter old, int i) =>
                lengths.TryGetValue(start + i, out double length) ? new TubeEmitter(old.CutFrom!, length) : old;
            return lateral.With(new ListedEmitters([.. lateral.Emitters.Select(Cut)]));
        }

        return _network.WithLaterals(WithOwn, _network.Design);
    }
}
