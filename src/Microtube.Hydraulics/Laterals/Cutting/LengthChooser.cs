using Microtube.Hydraulics.Emitters;

namespace Microtube.Hydraulics.Laterals;

/// <summary>
/// Chooses a few lengths so that the worst flow error, at the design's pressures, is least. For a given error each
/// outlet accepts an interval of lengths, and the fewest lengths that hit every interval are found greedily, which is
/// exact. Bisection on the error does the rest.
/// </summary>
/// <param name="exact">The design.</param>
/// <param name="step">What every length is a multiple of, or zero.</param>
internal sealed class LengthChooser(SizedTubes exact, double step)
{
    /// <summary>Just short of 100 %, since no tube gives no flow at all.</summary>
    private const double GreatestError = 1 - 1e-12;

    private const double ErrorTolerance = 1e-10;

    /// <summary>Lengths on a step are rounded to so many decimals of a metre.</summary>
    private const int LengthDecimals = 12;

    /// <summary>The count of lengths where the step leaves some outlet none that it accepts.</summary>
    private const int Impossible = int.MaxValue;

    /// <summary>The outlets, sorted by the longest tube that each accepts. A place is an index into this.</summary>
    private readonly int[] _outletAtPlace = [.. Enumerable.Range(0, exact.Lengths.Length)];

    private readonly double[] _longestAtPlace = new double[exact.Lengths.Length];
    private readonly double[] _shortestOfOutlet = new double[exact.Lengths.Length];
    private readonly double[] _chosenOfOutlet = new double[exact.Lengths.Length];

    private readonly TubePlaces _places = exact.Problem.Places();

    /// <summary>
    /// In a design for several conditions, an outlet's error is its worst over all that is kept even.
    /// </summary>
    private readonly LengthResponse? _response = exact.Outcome?.Goal.Response(
        exact.Problem,
        exact.Lengths,
        exact.Outcome.Solutions
    );

    private int _covers;

    /// <summary>The length of a whole number of steps, without the binary dust of the product.</summary>
    public static double WholeSteps(double count, double step) => Math.Round(count * step, LengthDecimals);

    /// <summary>A length for each outlet, with at most <paramref name="count"/> different ones.</summary>
    public double[] Choose(int count)
    {
        MinimizeError(0, _outletAtPlace.Length, count);

        // Only the worst group fixes that error. Each of the others is then given its own best length.
        int start = 0;
        while (start < _outletAtPlace.Length)
        {
            int end = EndOfGroup(start);
            MinimizeError(start, end, count: 1);
            start = end;
        }

        return [.. _chosenOfOutlet];
    }

    /// <summary>The first place after <paramref name="start"/> whose outlet was given another length.</summary>
    private int EndOfGroup(int start)
    {
        double length = _chosenOfOutlet[_outletAtPlace[start]];
        int end = start + 1;
        while (end < _outletAtPlace.Length && _chosenOfOutlet[_outletAtPlace[end]] == length)
        {
            end++;
        }

        return end;
    }

    /// <summary>
    /// Gives the outlets between two places the lengths, at most so many, whose worst error is least.
    /// </summary>
    private void MinimizeError(int start, int end, int count)
    {
        double tooSmall = 0;
        double enough = GreatestError;
        while (enough - tooSmall > ErrorTolerance)
        {
            double error = (tooSmall + enough) / 2;
            if (Cover(start, end, error) <= count)
            {
                enough = error;
            }
            else
            {
                tooSmall = error;
            }
        }

        Cover(start, end, enough);
    }

    /// <summary>
    /// Gives the outlets between two places the fewest lengths that keep each within an error, and returns how many
    /// that takes.
    /// </summary>
    private int Cover(int start, int end, double error)
    {
        Job.ReportOpenEnded(this, _covers++, usualSteps: 300);
        SortByLongestAccepted(start, end, error);
        int used = 0;
        double length = 0;
        for (int place = start; place < end; place++)
        {
            int outlet = _outletAtPlace[place];
            double shortest = _shortestOfOutlet[outlet];
            if (used == 0 || shortest > length)
            {
                // The longest tube that this outlet accepts serves the most of those that follow.
                length = RoundDownToStep(_longestAtPlace[place]);
                used++;
                if (length <= 0 || length < shortest)
                {
                    return Impossible;
                }
            }

            if (shortest > _longestAtPlace[place])
            {
                return Impossible;
            }

            _chosenOfOutlet[outlet] = length;
        }

        return used;
    }

    private void SortByLongestAccepted(int start, int end, double error)
    {
        for (int place = start; place < end; place++)
        {
            int outlet = _outletAtPlace[place];
            (double shortest, double longest) = Accepted(outlet, error);
            _longestAtPlace[place] = Math.Min(longest, MicrotubeModel.MaxLength);
            _shortestOfOutlet[outlet] = shortest;
        }

        Array.Sort(_longestAtPlace, _outletAtPlace, start, end - start);
    }

    private (double Shortest, double Longest) Accepted(int outlet, double error)
    {
        if (_response is null)
        {
            return (LengthFor(outlet, 1 + error), LengthFor(outlet, 1 - error));
        }

        (double least, double greatest) = _response.Allowed(outlet, width: -Math.Log(1 - error));
        return (exact.Lengths[outlet] * Math.Exp(least), exact.Lengths[outlet] * Math.Exp(greatest));
    }

    private double RoundDownToStep(double length) => step > 0 ? WholeSteps(Math.Floor(length / step), step) : length;

    /// <summary>The length that gives an outlet a share of its flow, at the design's pressure there.</summary>
    private double LengthFor(int outlet, double share)
    {
        TubePlace place = _places[outlet];
        double flow = exact.Problem.Flows[outlet] * share;
        double pressure = exact.Solution.PressuresInPascals[outlet] - place.Rise;
        return exact.Problem.Tubing.Model.LengthFor(place.Site, flow, pressure);
    }
}
