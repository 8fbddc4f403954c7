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

    private readonly AcceptedLengths _accepted = AcceptedLengths.Of(exact);

    /// <summary>The groups of the last cover.</summary>
    private readonly List<Group> _groups = [];

    private int _covers;

    /// <summary>The length of a whole number of steps, without the binary dust of the product.</summary>
    public static double WholeSteps(double count, double step) => Math.Round(count * step, LengthDecimals);

    /// <summary>A length for each outlet, with at most <paramref name="count"/> different ones.</summary>
    public double[] Choose(int count)
    {
        double[] lengths = new double[exact.Lengths.Length];
        MinimizeError(0, lengths.Length, count);

        // Only the worst group fixes that error. Each of the others is then given its own best length.
        foreach (Group group in _groups.ToArray())
        {
            bool isFound = MinimizeError(group.Start, group.End, count: 1);
            double length = isFound ? _groups[0].Length : group.Length;
            for (int place = group.Start; place < group.End; place++)
            {
                lengths[_accepted.OutletAt(place)] = length;
            }
        }

        return lengths;
    }

    /// <summary>
    /// Covers the outlets between two places with the lengths, at most so many, whose worst error is least.
    /// </summary>
    private bool MinimizeError(int start, int end, int count)
    {
        double tooSmall = 0;
        double enough = GreatestError;
        while (enough - tooSmall > ErrorTolerance)
        {
            double error = (tooSmall + enough) / 2;
            if (TryCover(start, end, error, count))
            {
                enough = error;
            }
            else
            {
                tooSmall = error;
            }
        }

        return TryCover(start, end, enough, count);
    }

    /// <summary>
    /// Groups the outlets between two places under the fewest lengths that keep each within an error. It fails where
    /// that takes more than so many, or the step leaves some outlet no length that it accepts.
    /// </summary>
    private bool TryCover(int start, int end, double error, int mostLengths)
    {
        Job.ReportOpenEnded(this, _covers++, usualSteps: 300);
        _groups.Clear();
        if (!_accepted.TryOrder(start, end, error))
        {
            return false;
        }

        for (int place = start; place < end; place = _groups[^1].End)
        {
            // The longest tube that this outlet accepts serves the most of those that follow.
            Job.CheckCancelled(_groups.Count);
            double length = RoundDownToStep(_accepted.Longest(place));
            if (_groups.Count == mostLengths || length <= 0 || length < _accepted.Shortest(place))
            {
                return false;
            }

            _groups.Add(new(place, _accepted.FirstToRefuse(length, place, end), length));
        }

        return true;
    }

    private double RoundDownToStep(double length) => step > 0 ? WholeSteps(Math.Floor(length / step), step) : length;

    /// <summary>The outlets between two places, and their one length.</summary>
    private readonly record struct Group(int Start, int End, double Length);
}
