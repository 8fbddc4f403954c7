using System.Runtime.CompilerServices;
using Microtube.Hydraulics.Numerics;

namespace Microtube.Hydraulics.Emitters;

/// <summary>(a·p)^b.</summary>
internal readonly record struct PowerLawFormula : IEmitterFormula
{
    private static readonly EmitterLaw General = new EmitterLaw<PowerLawFormula>(default(PowerLawFormula));
    private static readonly EmitterLaw SquareRoot = new EmitterLaw<SquareRootFormula>(default(SquareRootFormula));

    /// <summary>The fastest law that holds for an exponent.</summary>
    public static EmitterLaw LawFor(double exponent) => exponent == 0.5 ? SquareRoot : General;

    [MethodImpl(Hot.Inline)]
    public Sloped<T> At<T>(T pressure, T a, T b)
        where T : struct, IReal<T>
    {
        T value = T.Pow(a * pressure, b);
        return new(value, value * (b / pressure));
    }

    private readonly record struct SquareRootFormula : IEmitterFormula
    {
        [MethodImpl(Hot.Inline)]
        public Sloped<T> At<T>(T pressure, T a, T b)
            where T : struct, IReal<T>
        {
            T value = T.Sqrt(a * pressure);
            return new(value, value * (0.5 / pressure));
        }
    }
}

/// <summary>√(a·p) up to 1, and 1 from there on.</summary>
internal readonly record struct CompensatingFormula : IEmitterFormula
{
    public static EmitterLaw Law { get; } = new EmitterLaw<CompensatingFormula>(default(CompensatingFormula));

    [MethodImpl(Hot.Inline)]
    public Sloped<T> At<T>(T pressure, T a, T b)
        where T : struct, IReal<T>
    {
        T value = T.Sqrt(T.Min(a * pressure, 1.0));
        return new(value, T.IfLess(value, 1.0, value * (0.5 / pressure), 0.0));
    }
}
