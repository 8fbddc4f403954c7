using MathNet.Numerics.RootFinding;

namespace Microtube.Hydraulics.Numerics;

/// <summary>
/// Root finding outside the hot loop. A bracket is always kept, so a function with jumps still gets an answer.
/// </summary>
internal static class Roots
{
    /// <summary>
    /// The point nearest to a sign change at which f is not positive, given f(<paramref name="inside"/>) ≤ 0 and
    /// f(<paramref name="outside"/>) &gt; 0, in either order. The bracket is closed to within
    /// <paramref name="accuracy"/>.
    /// </summary>
    public static double Edge(
        Func<double, double> f,
        (double X, double F) inside,
        (double X, double F) outside,
        double accuracy
    )
    {
        double Narrow(double x)
        {
            double value =
                x == inside.X ? inside.F
                : x == outside.X ? outside.F
                : f(x);
            if ((x - inside.X) * (x - outside.X) < 0)
            {
                (inside, outside) = value <= 0 ? ((x, value), outside) : (inside, (x, value));
            }

            // Brent's method also stops at a small value. Scaled up and kept off zero, only the bracket's width stops
            // it.
            return value <= 0 ? (value * 1e100) - 1 : (value * 1e100) + 1;
        }

        _ = Brent.TryFindRoot(
            Narrow,
            Math.Min(inside.X, outside.X),
            Math.Max(inside.X, outside.X),
            Math.Min(accuracy / 2, 0.1),
            60,
            out _
        );
        for (int i = 0; i < 200 && Math.Abs(inside.X - outside.X) > accuracy; i++)
        {
            Narrow((inside.X + outside.X) / 2);
        }

        return inside.X;
    }

    /// <summary>
    /// The least positive x at which a rising function reaches <paramref name="target"/>, to 1e-13 of x, searched
    /// outward from a guess. It is zero if every x does, and infinite if none up to <paramref name="limit"/> does.
    /// </summary>
    public static double Reach(Func<double, double> rising, double target, double guess, double limit)
    {
        double Shortfall(double x) => (target - rising(x)) / target;

        (double X, double F) near = (guess, Shortfall(guess));
        bool up = near.F > 0;
        while (up ? near.X < limit : near.X > guess * 1e-40)
        {
            double x = up ? Math.Min(near.X * 4, limit) : near.X / 4;
            (double X, double F) far = (x, Shortfall(x));
            if (far.F > 0 != up)
            {
                return up ? Edge(Shortfall, far, near, 1e-13 * near.X) : Edge(Shortfall, near, far, 1e-13 * x);
            }

            near = far;
        }

        return up ? double.PositiveInfinity : 0;
    }
}
