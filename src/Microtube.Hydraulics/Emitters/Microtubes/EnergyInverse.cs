using System.Runtime.CompilerServices;
using Microtube.Hydraulics.Numerics;

namespace Microtube.Hydraulics.Emitters;

/// <summary>Inverts an energy balance that has no closed form.</summary>
internal static class EnergyInverse
{
    private const int MostSteps = 200;

    /// <summary>After a relative step this small, the next would be below rounding.</summary>
    private const double LastStep = 1e-9;

    /// <summary>
    /// The Reynolds number at which a balance meets a target, and its slope in pressure. Newton's method runs in every
    /// lane from an upper bound, and halves the lane's bracket wherever a step would leave it.
    /// </summary>
    [MethodImpl(Hot.Loop)]
    public static Sloped<T> Solve<T, TBalance>(TBalance balance, T target, T perUnitPressure, T bores, T upperBound)
        where T : struct, IReal<T>
        where TBalance : struct, IEnergyBalance
    {
        T low = 0.0;
        T high = upperBound;
        T reynolds = upperBound;
        T slope = 1.0;
        for (int i = 0; i < MostSteps; i++)
        {
            Sloped<T> pressure = balance.Pressure(reynolds, bores);
            slope = pressure.Slope;
            low = T.IfLess(pressure.Value, target, reynolds, low);
            high = T.IfLess(pressure.Value, target, high, reynolds);

            T step = (target - pressure.Value) / slope;
            T next = reynolds + step;
            T middle = (low + high) * 0.5;
            T bracketed = T.IfLess(low, next, T.IfLess(next, high, next, middle), middle);
            T small = reynolds * LastStep;
            reynolds = T.IfLess(T.Abs(step), small, next, bracketed);
            if (!T.AnyLess(small, T.Abs(step)))
            {
                break;
            }
        }

        return new(reynolds, perUnitPressure / slope);
    }
}
