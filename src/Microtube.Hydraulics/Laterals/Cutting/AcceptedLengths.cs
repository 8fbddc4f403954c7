using Microtube.Hydraulics.Emitters;

namespace Microtube.Hydraulics.Laterals;

/// <summary>
/// The interval of lengths that each outlet accepts for an error in its flow. The outlets stand in order of the longest
/// that each accepts, and a place is an index into that order.
/// </summary>
internal abstract class AcceptedLengths
{
    private readonly SizedTubes _exact;
    private readonly TubePlace[] _tubePlaces;

    private AcceptedLengths(SizedTubes exact, TubePlace[] tubePlaces)
    {
        _exact = exact;
        _tubePlaces = tubePlaces;
        Outlets = [.. Enumerable.Range(0, exact.Lengths.Length)];
    }

    private int[] Outlets { get; }

    public static AcceptedLengths Of(SizedTubes exact)
    {
        TubePlaces places = exact.Problem.Places();
        TubePlace[] all = [.. Enumerable.Range(0, exact.Lengths.Length).Select(outlet => places[outlet])];
        bool differInPressureAlone =
            exact.Outcome is null
            && exact.Problem.HasOneFlow
            && Array.TrueForAll(all, place => exact.Problem.Tubing.Model.IsAlikeAt(place.Site, all[0].Site));
        return differInPressureAlone ? new InFixedOrder(exact, all) : new SortedForEachError(exact, all);
    }

    public int OutletAt(int place) => Outlets[place];

    /// <summary>Orders the outlets between two places for an error. False if one of them accepts no length.</summary>
    public abstract bool TryOrder(int start, int end, double error);

    public abstract double Shortest(int place);

    public abstract double Longest(int place);

    /// <summary>The first place after one whose outlet needs more than a length, or the end.</summary>
    public abstract int FirstToRefuse(double length, int place, int end);

    private double PressureAt(int outlet) => _exact.Solution.PressuresInPascals[outlet] - _tubePlaces[outlet].Rise;

    /// <summary>The length that gives an outlet a share of its flow, at the design's pressure there.</summary>
    private double LengthFor(int outlet, double share) =>
        _exact.Problem.Tubing.Model.LengthFor(
            _tubePlaces[outlet].Site,
            _exact.Problem.Flows[outlet] * share,
            PressureAt(outlet)
        );

    /// <summary>
    /// Outlets that differ in pressure alone keep the order of their pressures for every error. They are sorted once,
    /// and only the few that a search visits are ever asked for their lengths.
    /// </summary>
    private sealed class InFixedOrder : AcceptedLengths
    {
        private const int FirstStrides = 32;

        private double _error;

        public InFixedOrder(SizedTubes exact, TubePlace[] tubePlaces)
            : base(exact, tubePlaces) => Array.Sort(Array.ConvertAll(Outlets, PressureAt), Outlets);

        public override bool TryOrder(int start, int end, double error)
        {
            _error = error;
            return true;
        }

        public override double Shortest(int place) => LengthFor(Outlets[place], 1 + _error);

        public override double Longest(int place) =>
            Math.Min(LengthFor(Outlets[place], 1 - _error), MicrotubeModel.MaxLength);

        public override int FirstToRefuse(double length, int place, int end)
        {
            if (Shortest(end - 1) <= length)
            {
                return end;
            }

            // Strides double until one goes too far, and bisection then closes in.
            int refusing = end - 1;
            for (
                int stride = 1 + ((end - place) / FirstStrides);
                refusing - place > 1;
                stride = Math.Min(2 * stride, end)
            )
            {
                int trial = Math.Min(place + stride, (place + refusing) / 2);
                if (Shortest(trial) > length)
                {
                    refusing = trial;
                }
                else
                {
                    place = trial;
                }
            }

            return refusing;
        }
    }

    private sealed class SortedForEachError(SizedTubes exact, TubePlace[] tubePlaces)
        : AcceptedLengths(exact, tubePlaces)
    {
        private readonly double[] _longestAtPlace = new double[tubePlaces.Length];
        private readonly double[] _shortestOfOutlet = new double[tubePlaces.Length];

        /// <summary>
        /// In a design for several conditions, an outlet's error is its worst over all that is kept even.
        /// </summary>
        private readonly LengthResponse? _response = exact.Outcome?.Goal.Response(
            exact.Problem,
            exact.Lengths,
            exact.Outcome.Solutions
        );

        public override bool TryOrder(int start, int end, double error)
        {
            for (int place = start; place < end; place++)
            {
                Job.CheckCancelled(place);
                int outlet = Outlets[place];
                (double shortest, double longest) = Accepted(outlet, error);
                _longestAtPlace[place] = Math.Min(longest, MicrotubeModel.MaxLength);
                _shortestOfOutlet[outlet] = shortest;
                if (shortest > _longestAtPlace[place])
                {
                    return false;
                }
            }

            Array.Sort(_longestAtPlace, Outlets, start, end - start);
            return true;
        }

        public override double Shortest(int place) => _shortestOfOutlet[Outlets[place]];

        public override double Longest(int place) => _longestAtPlace[place];

        public override int FirstToRefuse(double length, int place, int end)
        {
            int next = place + 1;
            while (next < end && Shortest(next) <= length)
            {
                next++;
            }

            return next;
        }

        private (double Shortest, double Longest) Accepted(int outlet, double error)
        {
            if (_response is null)
            {
                return (LengthFor(outlet, 1 + error), LengthFor(outlet, 1 - error));
            }

            (double least, double greatest) = _response.Allowed(outlet, width: -Math.Log(1 - error));
            return (_exact.Lengths[outlet] * Math.Exp(least), _exact.Lengths[outlet] * Math.Exp(greatest));
        }
    }
}
