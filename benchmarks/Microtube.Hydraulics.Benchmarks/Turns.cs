using System.Diagnostics;

namespace Microtube.Hydraulics.Benchmarks;

/// <summary>Works for some milliseconds, and gives the microseconds that one piece of the work took.</summary>
internal delegate double Clock(int milliseconds);

/// <summary>The median microseconds of two kinds of work, and the median of their ratios.</summary>
internal readonly record struct Comparison(double First, double Second, double Ratio);

/// <summary>Times two kinds of work by turns, so that a machine whose speed drifts slows both alike.</summary>
internal static class Turns
{
    private const int Count = 15;
    private const int MillisecondsInTurn = 40;
    private const int MillisecondsToWarmUp = 500;

    public static Comparison Compare(Clock first, Clock second, int count = Count)
    {
        first(MillisecondsToWarmUp);
        second(MillisecondsToWarmUp);
        (double First, double Second)[] turns =
        [
            .. Enumerable.Range(0, count).Select(_ => (first(MillisecondsInTurn), second(MillisecondsInTurn))),
        ];
        return new(
            Median(turns.Select(turn => turn.First)),
            Median(turns.Select(turn => turn.Second)),
            Median(turns.Select(turn => turn.First / turn.Second))
        );
    }

    /// <param name="work">What is timed.</param>
    /// <param name="pieces">How many pieces of work one call does.</param>
    public static Clock Of(Func<object> work, int pieces = 1) =>
        milliseconds =>
        {
            var watch = Stopwatch.StartNew();
            int calls = 0;
            do
            {
                GC.KeepAlive(work());
                calls++;
            } while (watch.ElapsedMilliseconds < milliseconds);

            return watch.Elapsed.TotalMicroseconds / calls / pieces;
        };

    public static double Median(IEnumerable<double> values)
    {
        double[] sorted = [.. values.Order()];
        return sorted[sorted.Length / 2];
    }
}
