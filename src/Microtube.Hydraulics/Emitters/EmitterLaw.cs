using System.Runtime.CompilerServices;
using Microtube.Hydraulics.Numerics;

namespace Microtube.Hydraulics.Emitters;

/// <summary>The shape F(p; a, b) of an emitter's flow against a positive pressure. The flow is c·F.</summary>
internal interface IEmitterFormula
{
    Sloped<T> At<T>(T pressure, T a, T b)
        where T : struct, IReal<T>;
}

/// <summary>
/// One outlet, compiled: its law, and the three numbers that tell it from the others under that law. Flow is
/// proportional to C.
/// </summary>
internal readonly record struct OutletLaw(EmitterLaw Law, double PressureScale, double Shape, double FlowScale)
{
    public double Flow(double pressure) => Law.Flow(pressure, PressureScale, Shape, FlowScale);
}

/// <summary>
/// Flow against pressure for a kind of emitter. Neighbouring outlets with equal laws are evaluated in one loop.
/// </summary>
internal abstract record EmitterLaw
{
    public abstract double Flow(double pressure, double a, double b, double c);

    /// <summary>The flows of many outlets, with their derivatives in pressure.</summary>
    public abstract void Evaluate(
        ReadOnlySpan<double> pressures,
        ReadOnlySpan<double> a,
        ReadOnlySpan<double> b,
        ReadOnlySpan<double> c,
        Span<double> flows,
        Span<double> slopes
    );
}

internal sealed record EmitterLaw<TFormula>(TFormula Formula) : EmitterLaw
    where TFormula : struct, IEmitterFormula
{
    public override double Flow(double pressure, double a, double b, double c) =>
        pressure > Hot.Tiny ? c * Formula.At<Real>(pressure, a, b).Value.Value : 0;

    public override void Evaluate(
        ReadOnlySpan<double> pressures,
        ReadOnlySpan<double> a,
        ReadOnlySpan<double> b,
        ReadOnlySpan<double> c,
        Span<double> flows,
        Span<double> slopes
    )
    {
        int count = pressures.Length;
        var loop = new Loop(Formula, pressures, a[..count], b[..count], c[..count], flows[..count], slopes[..count]);
        Hot.Run(ref loop, count);
    }

    private readonly ref struct Loop(
        TFormula formula,
        ReadOnlySpan<double> pressures,
        ReadOnlySpan<double> a,
        ReadOnlySpan<double> b,
        ReadOnlySpan<double> c,
        Span<double> flows,
        Span<double> slopes
    ) : ILoop
    {
        private readonly ReadOnlySpan<double> _pressures = pressures;
        private readonly ReadOnlySpan<double> _a = a;
        private readonly ReadOnlySpan<double> _b = b;
        private readonly ReadOnlySpan<double> _c = c;
        private readonly Span<double> _flows = flows;
        private readonly Span<double> _slopes = slopes;

        // A dry outlet is evaluated at a harmless pressure, and scaled by zero.
        [MethodImpl(Hot.Loop)]
        public void Run<T>()
            where T : struct, IReal<T>
        {
            TFormula local = formula;
            for (int next = 0; next < _pressures.Length; next += T.Width)
            {
                int i = Math.Min(next, _pressures.Length - T.Width);
                T pressure = T.Load(_pressures, i);
                T scale = T.IfLess(Hot.Tiny, pressure, T.Load(_c, i), 0.0);
                Sloped<T> shape = local.At(T.IfLess(Hot.Tiny, pressure, pressure, 1.0), T.Load(_a, i), T.Load(_b, i));
                T.Store(shape.Value * scale, _flows, i);
                T.Store(shape.Slope * scale, _slopes, i);
            }
        }
    }
}
