using System.Runtime.CompilerServices;
using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Numerics;

namespace Microtube.Hydraulics.Friction;

/// <summary>
/// A friction law as f·Re² against Re. Loss is proportional to that, and unlike f it is finite at zero flow.
/// </summary>
internal interface IFrictionCurve
{
    Sloped<T> At<T>(T reynolds)
        where T : struct, IReal<T>;
}

/// <summary>A friction law for every regime.</summary>
internal interface IFriction : IFrictionCurve
{
    /// <summary>See <see cref="SegmentLaw.IsSmooth"/>.</summary>
    bool IsSmooth { get; }

    /// <summary>
    /// The factor on its value at one Re where viscosity is so many times that compiled for. It is 1 for a law in Re.
    /// </summary>
    T WarmthFactor<T>(T viscosityRatio)
        where T : struct, IReal<T>;
}

/// <summary>f = c Re^−0.25.</summary>
internal readonly struct BlasiusFormula(double coefficient) : IFrictionCurve
{
    public const double DefaultCoefficient = 0.3164;

    [MethodImpl(Hot.Inline)]
    public Sloped<T> At<T>(T reynolds)
        where T : struct, IReal<T>
    {
        T root = T.Sqrt(reynolds);
        T fRe = root * T.Sqrt(root) * coefficient;
        return new(fRe * reynolds, fRe * 1.75);
    }
}

/// <summary>f = 0.25 / log10(ε/3.7D + 5.74/Re^0.9)².</summary>
internal readonly struct SwameeJainFormula(double relativeRoughness) : IFrictionCurve
{
    private const double Ln10 = 2.302585092994046;
    private readonly double _rough = relativeRoughness / 3.7;

    [MethodImpl(Hot.Inline)]
    public Sloped<T> At<T>(T reynolds)
        where T : struct, IReal<T>
    {
        T viscous = T.Pow(reynolds, -0.9) * 5.74;
        T sum = viscous + _rough;

        // One division gives 1/ln(sum) for the value, and 1/(sum·ln(sum)) for the slope.
        T inverseProduct = 1.0 / (T.Log(sum) * sum);
        T inverseLog = inverseProduct * sum;
        T fRe = inverseLog * inverseLog * (reynolds * (0.25 * Ln10 * Ln10));
        return new(fRe * reynolds, fRe * T.MulAdd(inverseProduct, viscous * 1.8, 2.0));
    }
}

/// <summary>
/// 1/√f = −2 log10(ε/3.7D + 2.51/(Re √f)), by Newton's method on x = 1/√f. Four steps reach rounding at any Re from
/// 2000.
/// </summary>
internal readonly struct ColebrookFormula(double relativeRoughness) : IFrictionCurve
{
    private const int NewtonSteps = 4;
    private const double TwoOverLn10 = 0.8685889638065036;
    private readonly double _rough = relativeRoughness / 3.7;

    public Sloped<T> At<T>(T reynolds)
        where T : struct, IReal<T>
    {
        T viscous = 2.51 / reynolds;
        T x = 6.0;
        T gain = 0.0;
        for (int step = 0; step < NewtonSteps; step++)
        {
            T sum = T.MulAdd(viscous, x, _rough);
            gain = viscous * TwoOverLn10 / sum;
            x -= T.MulAdd(T.Log(sum), TwoOverLn10, x) / (gain + 1.0);
        }

        T fRe = reynolds / (x * x);
        return new(fRe * reynolds, fRe * 2.0 / (gain + 1.0));
    }
}

/// <summary>f·Re² = c Re^n in every regime: a constant factor, or Hazen–Williams.</summary>
internal readonly struct PowerFormula(double coefficient, double exponent) : IFriction
{
    public bool IsSmooth => true;

    /// <summary>The law whose head loss for each metre is coefficient · Q^exponent, in SI units.</summary>
    public static PowerFormula OfHeadLoss(double coefficient, double exponent, Conduit conduit)
    {
        double pressurePerMeter = coefficient * Math.Pow(conduit.UnitFlow, exponent) * conduit.Fluid.Weight;
        return new(pressurePerMeter * conduit.Diameter / conduit.UnitPressure, exponent);
    }

    /// <summary>A power of the flow ignores viscosity, so this takes out what the scales of Re put in.</summary>
    [MethodImpl(Hot.Inline)]
    public T WarmthFactor<T>(T viscosityRatio)
        where T : struct, IReal<T> => exponent == 2 ? 1.0 : T.Pow(viscosityRatio, exponent - 2);

    [MethodImpl(Hot.Inline)]
    public Sloped<T> At<T>(T reynolds)
        where T : struct, IReal<T>
    {
        T fRe = (exponent == 2 ? reynolds : T.Pow(T.Max(reynolds, Hot.Tiny), exponent - 1)) * coefficient;
        return new(fRe * reynolds, fRe * exponent);
    }
}
