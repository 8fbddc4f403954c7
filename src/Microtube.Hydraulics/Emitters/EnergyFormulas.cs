using System.Runtime.CompilerServices;
using Microtube.Hydraulics.Friction;
using Microtube.Hydraulics.Numerics;

namespace Microtube.Hydraulics.Emitters;

/// <summary>
/// The balance with a constant k. <paramref name="Ends"/> is k + 1: the entrance, and the velocity that leaves.
/// </summary>
internal readonly record struct EnergyBalanceFormula(double Ends) : IEnergyBalance
{
    private static readonly Regimes<BlasiusFormula> Wall = new(
        new(BlasiusFormula.DefaultCoefficient),
        Transition.Cubic
    );

    public Sloped<T> Pressure<T>(T reynolds, T bores)
        where T : struct, IReal<T>
    {
        Sloped<T> wall = Wall.At(reynolds);
        return new(
            T.MulAdd(wall.Value, bores, reynolds * reynolds * Ends),
            T.MulAdd(wall.Slope, bores, reynolds * (2 * Ends))
        );
    }

    // Laminar flow is a quadratic in Re, solved in the form that does not cancel. Above Re 2000 that root is an upper
    // bound.
    [MethodImpl(Hot.Inline)]
    public Sloped<T> At<T>(T pressure, T a, T b)
        where T : struct, IReal<T>
    {
        T target = a * pressure;
        T half = b * (Regimes.Poiseuille / 2);
        T root = T.Sqrt(T.MulAdd(half, half, target * Ends));
        T sum = half + root;
        T both = 1.0 / (sum * root);
        T reynolds = target * root * both;
        return T.AnyLess(Physics.LaminarLimit, reynolds)
            ? EnergyInverse.Solve(this, target, a, b, reynolds)
            : new(reynolds, a * sum * both * 0.5);
    }
}

/// <summary>The laminar balance with k = α ln Re + β, held at −1 or more.</summary>
internal readonly record struct SouzaBotrelFormula(double Alpha, double Beta) : IEnergyBalance
{
    public Sloped<T> Pressure<T>(T reynolds, T bores)
        where T : struct, IReal<T>
    {
        T ends = T.Max(T.MulAdd(T.Log(T.Max(reynolds, Hot.Tiny)), Alpha, Beta + 1), 0.0);
        T wall = bores * Regimes.Poiseuille;
        return new(
            reynolds * T.MulAdd(ends, reynolds, wall),
            T.MulAdd(T.IfLess(0.0, ends, T.MulAdd(ends, 2.0, Alpha), 0.0), reynolds, wall)
        );
    }

    public Sloped<T> At<T>(T pressure, T a, T b)
        where T : struct, IReal<T> =>
        EnergyInverse.Solve(this, a * pressure, a, b, a * pressure / (b * Regimes.Poiseuille));
}

internal static class EnergyInverse
{
    /// <summary>
    /// The Reynolds number at which a balance meets a target, and its slope in pressure. Newton's method runs in every
    /// lane from an upper bound, and halves the lane's bracket wherever a step would leave it.
    /// </summary>
    [MethodImpl(Hot.Loop)]
    public static Sloped<T> Solve<T, TBalance>(TBalance balance, T target, T a, T bores, T upperBound)
        where T : struct, IReal<T>
        where TBalance : struct, IEnergyBalance
    {
        T low = 0.0;
        T high = upperBound;
        T reynolds = upperBound;
        T slope = 1.0;
        for (int i = 0; i < 200; i++)
        {
            Sloped<T> at = balance.Pressure(reynolds, bores);
            slope = at.Slope;
            low = T.IfLess(at.Value, target, reynolds, low);
            high = T.IfLess(at.Value, target, high, reynolds);
            T step = (target - at.Value) / slope;
            T next = reynolds + step;
            T middle = (low + high) * 0.5;
            T small = reynolds * 1e-9;
            reynolds = T.IfLess(
                T.Abs(step),
                small,
                next,
                T.IfLess(low, next, T.IfLess(next, high, next, middle), middle)
            );
            if (!T.AnyLess(small, T.Abs(step)))
            {
                break;
            }
        }

        return new(reynolds, a / slope);
    }
}
