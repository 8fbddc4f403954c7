using System.Runtime.CompilerServices;
using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Numerics;

namespace Microtube.Hydraulics.Emitters;

/// <summary>
/// A tube's pressure over ρv²/2 at Re 1, against Re: f Re² L/d + (k + 1) Re². As an emitter formula it is the inverse,
/// with a = 1/p₁ and b = L/d.
/// </summary>
internal interface IEnergyBalance : IEmitterFormula
{
    Sloped<T> Pressure<T>(T reynolds, T bores)
        where T : struct, IReal<T>;
}

/// <summary>The two models that balance energy along the tube. Their pressure is linear in length.</summary>
internal abstract class EnergyTubeModel<TBalance>(
    TBalance balance,
    string name,
    string source,
    IEnumerable<ValidRange> validity
) : PublishedTubeModel(name, source, validity)
    where TBalance : struct, IEnergyBalance
{
    private readonly EmitterLaw<TBalance> _law = new(balance);

    internal sealed override double PressureFor(TubeSite site, double flow, double length) =>
        site.Conduit.UnitPressure
        * _law.Formula.Pressure<Real>(site.Conduit.Reynolds(flow), length / site.Bore).Value.Value;

    internal sealed override double LengthFor(TubeSite site, double flow, double pressure)
    {
        double ends = PressureFor(site, flow, 0);
        return (pressure - ends) * MaxLength / (PressureFor(site, flow, MaxLength) - ends);
    }

    internal sealed override OutletLaw Compile(TubeSite site, double length)
    {
        Span<double> abc = [site.Bore, length, 0];
        CompileMany(site, abc[..1], abc[1..2], abc[2..]);
        return new(_law, abc[0], abc[1], abc[2]);
    }

    internal sealed override void CompileMany(TubeSite site, Span<double> a, Span<double> b, Span<double> c)
    {
        var loop = new CompileLoop(site.Fluid, a, b[..a.Length], c[..a.Length]);
        Hot.Run(ref loop, a.Length);
    }

    private readonly ref struct CompileLoop(Fluid fluid, Span<double> a, Span<double> b, Span<double> c) : ILoop
    {
        private readonly Span<double> _a = a;
        private readonly Span<double> _b = b;
        private readonly Span<double> _c = c;

        public void Run<T>()
            where T : struct, IReal<T> => From<Real>(From<T>(0));

        [MethodImpl(Hot.Loop)]
        private int From<T>(int i)
            where T : struct, IReal<T>
        {
            var meter = new Conduit(fluid, 1);
            T perSquare = 1 / meter.UnitPressure;
            T perBore = meter.UnitFlow;
            for (; i <= _a.Length - T.Width; i += T.Width)
            {
                T bore = T.Load(_a, i);
                T.Store(bore * bore * perSquare, _a, i);
                T.Store(T.Load(_b, i) / bore, _b, i);
                T.Store(bore * perBore, _c, i);
            }

            return i;
        }
    }
}

internal sealed class EnergyBalanceModel(double entranceLoss)
    : EnergyTubeModel<EnergyBalanceFormula>(
        new(entranceLoss + 1),
        Invariant($"Energy balance, k = {entranceLoss:G6}"),
        "Katsurayama et al. 2017",
        [ValidRange.Laminar]
    )
{
    public double EntranceLoss => entranceLoss;
}

internal sealed class SouzaBotrelModel(double alpha, double beta)
    : EnergyTubeModel<SouzaBotrelFormula>(
        new(alpha, beta),
        Invariant($"Souza & Botrel, k = {alpha:G6} ln Re {(beta < 0 ? '−' : '+')} {Math.Abs(beta):G6}"),
        "Souza & Botrel 2004",
        [Range(alpha, beta)]
    )
{
    /// <summary>
    /// The laminar Reynolds numbers at which k is −1 or more, so that the formula is followed as printed.
    /// </summary>
    private static ValidRange Range(double alpha, double beta)
    {
        double held =
            alpha == 0
                ? (beta < -1 ? 0 : Physics.LaminarLimit)
                : Math.Min(Math.Exp((-1 - beta) / alpha), Physics.LaminarLimit);
        return alpha > 0 ? ValidRange.Reynolds(held, Physics.LaminarLimit) : ValidRange.Reynolds(0, held);
    }
}
