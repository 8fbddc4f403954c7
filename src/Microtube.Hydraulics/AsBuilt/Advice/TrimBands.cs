using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Numerics;

namespace Microtube.Hydraulics.AsBuilt;

/// <summary>
/// The bands of flow over target that meet a goal, each known by where it starts. A band must hold every dripper, and
/// every tube must be able to reach it.
/// </summary>
internal sealed class TrimBands
{
    /// <summary>The shortest tube that a design does not warn of.</summary>
    public const double ShortestTube = 0.05;

    /// <summary>A band is narrower than the limit by this share, so that a flow at its edge is still within.</summary>
    private const double Hair = 1e-4;

    private readonly double[] _sorted;

    /// <summary>A band's least over its greatest.</summary>
    private readonly double _ratio;

    /// <summary>Where all flows must lie.</summary>
    private readonly Bounds _allowed;

    /// <summary>Where a band may start.</summary>
    private readonly Bounds _possible;

    public TrimBands(NetworkSolution untrimmed, TrimGoal goal)
    {
        _ratio = 1 - (goal.Variation * (1 - Hair));
        _allowed = new(Math.Max(1 - goal.FlowError, double.Epsilon), 1 + goal.FlowError);
        _sorted = new double[goal.Outlets.Length];
        double lowest = Math.Min(_allowed.Least, _allowed.Greatest * _ratio);
        double highest = _allowed.Greatest * _ratio;
        foreach ((int i, int outlet) in goal.Outlets.Index())
        {
            SolvedEmitter place = untrimmed.EmitterAt(outlet);
            double share = place.Flow / goal.TargetOf(outlet);
            _sorted[i] = share;
            if (place.Emitter is TubeEmitter tube)
            {
                double reach = place.FlowOf(new TubeEmitter(tube.Tubing, ShortestTube)) / goal.TargetOf(outlet);
                highest = Math.Min(highest, Math.Max(reach, share));
            }
            else
            {
                lowest = Math.Max(lowest, share * _ratio);
                highest = Math.Min(highest, share);
            }
        }

        Array.Sort(_sorted);
        _possible = new(lowest, highest);
    }

    /// <summary>The starts of the bands that are worth trying, which hold some outlet if any can.</summary>
    public Bounds Starts => new(Possible(_sorted[0] * _ratio), Possible(_sorted[^1]));

    public static bool Holds(Bounds band, double share) => share >= band.Least && share <= band.Greatest;

    /// <summary>The band that starts somewhere, or null where none can.</summary>
    public Bounds? From(double start) =>
        Holds(_possible, start)
            ? new(Math.Max(start, _allowed.Least), Math.Min(start / _ratio, _allowed.Greatest))
            : null;

    /// <summary>
    /// The start of the band that holds most outlets as they are, or null where there is none. Of equals it is the
    /// highest, since a tube above it must be replaced.
    /// </summary>
    public double? Fullest()
    {
        if (_possible.Least > _possible.Greatest)
        {
            return null;
        }

        return _sorted
            .Reverse()
            .Select(share => Possible(share * (1 - (Hair * Hair))))
            .MaxBy(start => Held(From(start)!.Value));
    }

    private double Possible(double start) => Math.Clamp(start, _possible.Least, _possible.Greatest);

    private int Held(Bounds band) => CountUpTo(band.Greatest) - CountUpTo(Math.BitDecrement(band.Least));

    private int CountUpTo(double share)
    {
        int low = 0;
        int high = _sorted.Length;
        while (low < high)
        {
            int middle = (low + high) / 2;
            (low, high) = _sorted[middle] <= share ? (middle + 1, high) : (low, middle);
        }

        return low;
    }
}
