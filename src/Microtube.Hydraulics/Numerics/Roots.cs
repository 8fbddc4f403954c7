using MathNet.Numerics.RootFinding;

namespace Microtube.Hydraulics.Numerics;

/// <summary>A function's value at a point.</summary>
internal readonly record struct Sample(double X, double Value);

/// <summary>
/// Root finding outside the hot loop. A bracket is always kept, so a function with jumps still gets an answer.
/// </summary>
internal static class Roots
{
    private const int MostBrentSteps = 60;
    private const int MostBisections = 200;

    /// <summary>The factor by which <see cref="Reach"/> steps outward from its guess.</summary>
    private const double Stride = 4;

    private const double ReachAccuracy = 1e-13;

    /// <summary>Below this share of the guess, a point is taken to be zero.</summary>
    private const double Vanishing = 1e-40;

    /// <summary>
    /// The point nearest to a sign change at which a function is not positive, given that it is not at
    /// <paramref name="inside"/> and is at <paramref name="outside"/>, in either order. The bracket is closed to within
    /// <paramref name="accuracy"/>.
    /// </summary>
    public static double Edge(Func<double, double> function, Sample inside, Sample outside, double accuracy) =>
        Close(function, inside, outside, accuracy).Inside.X;

    /// <summary>The same search, giving both ends of the closed bracket.</summary>
    public static (Sample Inside, Sample Outside) Close(
        Func<double, double> function,
        Sample inside,
        Sample outside,
        double accuracy
    )
    {
        var bracket = new Bracket(function, inside, outside);
        double low = Math.Min(inside.X, outside.X);
        double high = Math.Max(inside.X, outside.X);

        // The bracket keeps what Brent's method learns, whether or not that converges.
        _ = Brent.TryFindRoot(
            x => AwayFromZero(bracket.Narrow(x)),
            low,
            high,
            Math.Min(accuracy / 2, 0.1),
            MostBrentSteps,
            out _
        );
        for (int i = 0; i < MostBisections && bracket.Width > accuracy; i++)
        {
            bracket.Narrow(bracket.Middle);
        }

        return (bracket.Inside, bracket.Outside);
    }

    /// <summary>
    /// Looks between two samples of opposite sign for a point at which a function is within a tolerance of zero, and
    /// gives up after so many steps. Where it succeeds, its last call of the function was at that point.
    /// </summary>
    public static bool TryHit(Func<double, double> function, Sample low, Sample high, double tolerance, int mostSteps)
    {
        if (Math.Abs(low.Value) <= tolerance || Math.Abs(high.Value) <= tolerance)
        {
            return Math.Abs(function(Math.Abs(low.Value) <= tolerance ? low.X : high.X)) <= tolerance;
        }

        var bracket = new Bracket(function, low, high);
        bool hasHit = false;
        double ZeroWhenHit(double x)
        {
            double value = hasHit ? 0 : bracket.Narrow(x);
            hasHit = Math.Abs(value) <= tolerance;
            return hasHit ? 0 : value / tolerance;
        }

        _ = Brent.TryFindRoot(ZeroWhenHit, low.X, high.X, accuracy: 1e-30, mostSteps, out _);
        return hasHit;
    }

    /// <summary>
    /// The least positive x at which a rising function reaches <paramref name="target"/>, to 1e-13 of x, searched
    /// outward from a guess. It is zero if every x does, and infinite if none up to <paramref name="limit"/> does.
    /// </summary>
    public static double Reach(Func<double, double> rising, double target, double guess, double limit)
    {
        double Shortfall(double x) => (target - rising(x)) / target;

        var start = new Sample(guess, Shortfall(guess));
        return start.Value > 0 ? SearchUp(Shortfall, start, limit) : SearchDown(Shortfall, start);
    }

    private static double SearchUp(Func<double, double> shortfall, Sample tooLow, double limit)
    {
        while (tooLow.X < limit)
        {
            double x = Math.Min(tooLow.X * Stride, limit);
            var next = new Sample(x, shortfall(x));
            if (next.Value is not > 0)
            {
                return Edge(shortfall, next, tooLow, ReachAccuracy * tooLow.X);
            }

            tooLow = next;
        }

        return double.PositiveInfinity;
    }

    private static double SearchDown(Func<double, double> shortfall, Sample enough)
    {
        double least = enough.X * Vanishing;
        while (enough.X > least)
        {
            double x = enough.X / Stride;
            var next = new Sample(x, shortfall(x));
            if (next.Value > 0)
            {
                return Edge(shortfall, enough, next, ReachAccuracy * x);
            }

            enough = next;
        }

        return 0;
    }

    /// <summary>
    /// Brent's method also stops at a small value. Scaled up and kept off zero, only the bracket's width stops it.
    /// </summary>
    private static double AwayFromZero(double value) => (value * 1e100) + (value <= 0 ? -1 : 1);

    private sealed class Bracket(Func<double, double> function, Sample inside, Sample outside)
    {
        public Sample Inside { get; private set; } = inside;

        public Sample Outside { get; private set; } = outside;

        public double Width => Math.Abs(Inside.X - Outside.X);

        public double Middle => (Inside.X + Outside.X) / 2;

        /// <summary>The function's value at a point, which replaces one end if it lies between the two.</summary>
        public double Narrow(double x)
        {
            if (x == Inside.X)
            {
                return Inside.Value;
            }

            if (x == Outside.X)
            {
                return Outside.Value;
            }

            double value = function(x);
            bool liesBetween = (x - Inside.X) * (x - Outside.X) < 0;
            if (liesBetween && value <= 0)
            {
                Inside = new(x, value);
            }
            else if (liesBetween)
            {
                Outside = new(x, value);
            }

            return value;
        }
    }
}
