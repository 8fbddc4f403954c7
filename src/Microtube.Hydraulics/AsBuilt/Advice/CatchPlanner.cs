using Microtube.Hydraulics.Laterals;

namespace Microtube.Hydraulics.AsBuilt;

/// <summary>
/// Chooses the catches that tell most of the faults that may be there (Bayesian D-optimal design). The faults give the
/// readings a covariance. Each catch is put where most is still unknown, and then moved for as long as that gains.
/// </summary>
internal sealed class CatchPlanner
{
    private const int LeastPool = 80;
    private const int PoolForCatch = 3;
    private const int MostPasses = 20;

    /// <summary>
    /// What a pipe may hide: a pinch by its pressure, a leak by its flow, a slope, and a level of flow.
    /// </summary>
    private const double LikelyPinch = 0.2;
    private const double LikelyLeak = 0.4;
    private const double LikelySlope = 0.01;
    private const double LikelyLevel = 0.1;

    /// <summary>In a block, about so many of the laterals are taken to hide such faults.</summary>
    private const double LikelyLaterals = 4;

    private readonly Baseline _design;
    private readonly Reading[] _readings;
    private readonly int _taken;

    /// <summary>
    /// The covariance of what the readings would show, in their variances, given those that are chosen.
    /// </summary>
    private readonly double[][] _unknown;

    public CatchPlanner(Baseline design, Reading[] taken, int count, double scatter)
    {
        _design = design;
        _taken = taken.Length;
        HashSet<int> caught = [.. taken.Where(each => each.Kind == ReadingKind.Catch).Select(each => each.Index)];
        IEnumerable<Reading> pool = Pool(design, caught, Math.Max(PoolForCatch * count, LeastPool))
            .Select(outlet => design.WithFloor(new(ReadingKind.Catch, outlet, Value: 0, scatter)));
        _readings = [.. taken, .. pool];
        _unknown = Array.ConvertAll(_readings, _ => new double[_readings.Length]);
    }

    /// <summary>
    /// How many outlets it chooses among: all that run and were not caught, or more than were asked for.
    /// </summary>
    public int PoolCount => _readings.Length - _taken;

    public int[] Choose(int count)
    {
        AddFaults();
        for (int row = 0; row < _taken; row++)
        {
            Learn(row, sign: 1);
        }

        HashSet<int> chosen = [];
        while (chosen.Count < count)
        {
            Take(MostUnknown(chosen), chosen);
        }

        for (int pass = 0; pass < MostPasses && MoveEach(chosen); pass++)
        {
            Job.CheckCancelled();
        }

        return [.. chosen.Select(row => _readings[row].Index).Order()];
    }

    /// <summary>Outlets that run, evenly along evenly chosen laterals, with both ends of each.</summary>
    private static int[] Pool(Baseline design, HashSet<int> caught, int wanted)
    {
        const int LeastOnLateral = 3;
        Network network = design.Network;

        int[] OpenOn(int lateral) =>
            [
                .. Enumerable
                    .Range(network.OutletStarts[lateral], network.AllLaterals[lateral].OutletCount)
                    .Where(outlet => design.FlowOf(outlet) > 0 && !caught.Contains(outlet)),
            ];

        int[][] open = [.. Enumerable.Range(0, network.AllLaterals.Count).Select(OpenOn).Where(on => on.Length > 0)];
        int[][] laterals = [.. SiteGrid.Evenly(open.Length, wanted / LeastOnLateral).Select(lateral => open[lateral])];
        int onEach = wanted / Math.Max(laterals.Length, 1);
        int[] pool = [.. laterals.SelectMany(on => SiteGrid.Evenly(on.Length, onEach).Select(index => on[index]))];
        if (pool.Length >= wanted / 2)
        {
            return pool;
        }

        // Short laterals have left too few.
        int[] all = [.. open.SelectMany(on => on)];
        return [.. SiteGrid.Evenly(all.Length, wanted).Select(index => all[index])];
    }

    private void AddFaults()
    {
        Signature[] signatures = new Signatures(_design, _readings).Of(SiteGrid.Spread(_design), _readings.Length);
        var onPipes = signatures.GroupBy(signature => (signature.Site.Kind, signature.Site.Pipe)).ToArray();
        foreach ((int done, IGrouping<(FaultKind, int), Signature> onPipe) in onPipes.Index())
        {
            Job.Report(this, done, onPipes.Length);
            foreach (Signature signature in onPipe)
            {
                double size = LikelySize(signature);
                Add(signature.Effects, ChanceOf(signature.Site) * size * size / onPipe.Count());
            }
        }

        Add(Array.ConvertAll(_readings, reading => reading.IsFlow ? LikelyLevel / reading.Scatter : 0), weight: 1);
    }

    private double ChanceOf(FaultSite site) =>
        site.CanMove && !site.IsOnManifold ? Math.Min(LikelyLaterals / _design.Network.AllLaterals.Count, 1) : 1;

    private double LikelySize(Signature signature) =>
        signature.Site.Kind switch
        {
            FaultKind.Pinch => LikelyPinch * signature.FullSize,
            FaultKind.Leak => LikelyLeak * _design.Solution.SegmentAt(signature.Site.Pipe, 0).Pipe.Raw.InletFlow,
            _ => LikelySlope,
        };

    private void Add(double[] effects, double weight)
    {
        for (int row = 0; row < effects.Length; row++)
        {
            double[] covariances = _unknown[row];
            double factor = weight * effects[row];
            for (int column = 0; column < effects.Length; column++)
            {
                covariances[column] += factor * effects[column];
            }
        }
    }

    /// <summary>Takes a reading into account, or with a sign of −1, out again.</summary>
    private void Learn(int row, int sign) => Add([.. _unknown[row]], -1 / (_unknown[row][row] + sign));

    private void Take(int row, HashSet<int> chosen)
    {
        chosen.Add(row);
        Learn(row, sign: 1);
    }

    private int MostUnknown(HashSet<int> chosen) =>
        Enumerable.Range(_taken, PoolCount).Where(row => !chosen.Contains(row)).MaxBy(row => _unknown[row][row]);

    private bool MoveEach(HashSet<int> chosen)
    {
        const double WorthMoving = 1 + 1e-6;
        bool hasMoved = false;
        foreach (int row in chosen.Order().ToArray())
        {
            chosen.Remove(row);
            Learn(row, sign: -1);
            int best = MostUnknown(chosen);
            bool moves = _unknown[best][best] > WorthMoving * _unknown[row][row];
            Take(moves ? best : row, chosen);
            hasMoved |= moves;
        }

        return hasMoved;
    }
}
