using System.Runtime.CompilerServices;
using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Numerics;

namespace Microtube.Hydraulics.Solving;

/// <summary>
/// The emitters of one lateral, each in the water of its own segment. Every evaluation also moves the temperatures to
/// the flows that it found, so they settle together with Newton's method.
/// </summary>
internal sealed class WarmBank(EmitterBank bank, PipeWarmth warmth, Fluid atInlet) : OutletBank
{
    public EmitterBank Plain => bank;

    public override double DryBelow => bank.DryBelow;

    public override double Flow(int outlet, int lane, double pressure)
    {
        warmth.IsLive = false;
        EmitterLaw law = bank.Law(outlet);
        double ratio = law.Warmth == WarmthEffect.ThroughReynolds ? warmth.ViscosityRatios[outlet] : 1;
        return ratio
            * LocalLaw(law, outlet)
                .Flow(
                    pressure / (ratio * ratio),
                    bank.PressureScales[outlet],
                    bank.Shapes[outlet],
                    bank.FlowScales[outlet]
                );
    }

    public override double RoughFlow(int outlet, double pressure) => bank.RoughFlow(outlet, pressure);

    public override bool Evaluate(ReadOnlySpan<double> pressures, Span<double> flows, Span<double> slopes)
    {
        foreach ((int start, int count, EmitterLaw law) in bank.Laws)
        {
            ReadOnlySpan<double> own = pressures.Slice(start, count);
            switch (law.Warmth)
            {
                case WarmthEffect.ThroughReynolds:
                    EvaluateSimilar(law, start, own, flows, slopes);
                    break;
                case WarmthEffect.Own:
                    EvaluateEach(law, start, own, flows, slopes);
                    break;
                default:
                    bank.Evaluate(law, start, own, flows, slopes);
                    break;
            }
        }

        return warmth.FollowIfLive(flows);
    }

    private EmitterLaw LocalLaw(EmitterLaw law, int outlet) =>
        law.Warmth == WarmthEffect.Own ? law.In(atInlet.WarmedTo(warmth.Celsius[outlet])) : law;

    private void EvaluateEach(
        EmitterLaw law,
        int start,
        ReadOnlySpan<double> pressures,
        Span<double> flows,
        Span<double> slopes
    )
    {
        for (int i = 0; i < pressures.Length; i++)
        {
            bank.Evaluate(LocalLaw(law, start + i), start + i, pressures.Slice(i, 1), flows, slopes);
        }
    }

    private void EvaluateSimilar(
        EmitterLaw law,
        int start,
        ReadOnlySpan<double> pressures,
        Span<double> flows,
        Span<double> slopes
    )
    {
        using var workspace = new Workspace(2 * pressures.Length);
        Span<double> scaled = workspace.Take(pressures.Length);
        Span<double> inverses = workspace.Take(pressures.Length);
        ReadOnlySpan<double> ratios = warmth.ViscosityRatios.AsSpan(start, pressures.Length);

        var before = new ScalePressures(pressures, ratios, scaled, inverses);
        Hot.Run(ref before, pressures.Length);
        bank.Evaluate(law, start, scaled, flows, slopes);
        Spans.Multiply(flows.Slice(start, pressures.Length), ratios);
        Spans.Multiply(slopes.Slice(start, pressures.Length), inverses);
    }

    private readonly ref struct ScalePressures(
        ReadOnlySpan<double> pressures,
        ReadOnlySpan<double> ratios,
        Span<double> scaled,
        Span<double> inverses
    ) : ILoop
    {
        private readonly ReadOnlySpan<double> _pressures = pressures;
        private readonly ReadOnlySpan<double> _ratios = ratios;
        private readonly Span<double> _scaled = scaled;
        private readonly Span<double> _inverses = inverses;

        [MethodImpl(Hot.Loop)]
        public void Run<T>()
            where T : struct, IReal<T>
        {
            for (int next = 0; next < _pressures.Length; next += T.Width)
            {
                int i = Math.Min(next, _pressures.Length - T.Width);
                T inverse = 1.0 / T.Load(_ratios, i);
                T.Store(inverse, _inverses, i);
                T.Store(T.Load(_pressures, i) * inverse * inverse, _scaled, i);
            }
        }
    }
}
