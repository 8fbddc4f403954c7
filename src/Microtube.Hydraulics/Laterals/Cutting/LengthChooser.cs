using Microtube.Hydraulics.Emitters;

namespace Microtube.Hydraulics.Laterals;

/// <summary>
/// Chooses a few lengths so that the worst flow error, at the design's pressures, is least. For a given error each outlet accepts an interval
/// of lengths, and the fewest lengths that hit every interval are found greedily, which is exact. Bisection on the error does the rest.
/// </summary>
internal sealed class LengthChooser(SizedTubes exact, double step)
{
    private readonly double[] _shortest = new double[exact.Lengths.Length],
        _longest = new double[exact.Lengths.Length],
        _chosen = new double[exact.Lengths.Length];
    private readonly int[] _order = [.. Enumerable.Range(0, exact.Lengths.Length)];

    /// <summary>A whole number of steps, without the binary dust of the product.</summary>
    public static double Steps(double count, double step) => Math.Round(count * step, 12);

    /// <summary>A length for each outlet, with at most <paramref name="count"/> different ones.</summary>
    public double[] Choose(int count)
    {
        Minimize(0, _order.Length, count);

        // Only the worst group fixes that error. Each of the others is then given its own best length.
        for (int start = 0, end; start < _order.Length; start = end)
        {
            double length = _chosen[_order[start]];
            end = Array.FindIndex(_order, start, outlet => _chosen[outlet] != length) is >= 0 and int next
                ? next
                : _order.Length;
            Minimize(start, end, 1);
        }

        return [.. _chosen];
    }

    private void Minimize(int start, int end, int count)
    {
        double low = 0,
            high = 1 - 1e-12;
        while (high - low > 1e-10)
        {
            double error = (low + high) / 2;
            (low, high) = Cover(start, end, error) <= count ? (low, error) : (error, high);
        }

        Cover(start, end, high);
    }

    /// <summary>Gives a part of the outlets the fewest lengths that keep each within an error, and returns how many that takes.</summary>
    private int Cover(int start, int end, double error)
    {
        for (int k = start; k < end; k++)
        {
            _longest[k] = Math.Min(LengthFor(_order[k], 1 - error), MicrotubeModel.MaxLength);
            _shortest[_order[k]] = LengthFor(_order[k], 1 + error);
        }

        Array.Sort(_longest, _order, start, end - start);
        int used = 0;
        double length = 0;
        for (int k = start; k < end; k++)
        {
            if (used == 0 || _shortest[_order[k]] > length)
            {
                length = step > 0 ? Steps(Math.Floor(_longest[k] / step), step) : _longest[k];
                used++;
                if (length <= 0 || length < _shortest[_order[k]])
                {
                    return int.MaxValue;
                }
            }

            _chosen[_order[k]] = length;
        }

        return used;
    }

    private double LengthFor(int outlet, double share)
    {
        (TubeSite site, double rise) = exact.Problem.Place(outlet);
        return exact.Problem.Tubing.Model.LengthFor(
            site,
            exact.Problem.Flows[outlet] * share,
            exact.Solution.PressuresInPascals[outlet] - rise
        );
    }
}
