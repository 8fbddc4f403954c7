using System.Runtime.CompilerServices;
using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Numerics;
using Microtube.Hydraulics.Solving;

namespace Microtube.Hydraulics.Tolerances;

/// <summary>Writes the emitters of one batch of trials into a circuit.</summary>
internal sealed class Perturber
{
    private readonly Scatter _scatter;
    private readonly int _lanes;
    private readonly int _count;
    private readonly Draws _draws;
    private readonly List<OutletGroup> _stretches = [];

    /// <summary>A tube's nominal length, or a dripper's nominal flow coefficient.</summary>
    private readonly double[] _nominal;

    public Perturber(Network network, CompiledNetwork circuit, Scatter scatter, int seed)
    {
        (_scatter, _lanes, _count) = (scatter, circuit.Lanes, circuit.EmitterCount);
        _draws = new(seed, _count, _lanes);
        _nominal = new double[_count];
        for (int line = 0, outlet = 0; line < network.AllLaterals.Count; line++)
        {
            Lateral lateral = network.AllLaterals[line];
            var bank = (EmitterBank)circuit.Laterals[line].Outlets;
            for (int i = 0; i < lateral.OutletCount; i++, outlet++)
            {
                var tube = lateral.Emitters[i] as TubeEmitter;
                var next = new OutletGroup(
                    bank,
                    i,
                    outlet,
                    1,
                    tube?.Tubing.Model,
                    tube is null ? default : lateral.SiteOf(tube.Tubing, i)
                );
                _nominal[outlet] = tube?.Meters ?? bank.FlowScales[i * _lanes];
                if (i > 0 && _stretches[^1].Model == next.Model && _stretches[^1].Site == next.Site)
                {
                    _stretches[^1] = _stretches[^1] with { Count = _stretches[^1].Count + 1 };
                }
                else
                {
                    _stretches.Add(next);
                }
            }
        }
    }

    private bool Clogs => _scatter.FullClog + _scatter.PartialClog > 0;

    public void Draw(int firstTrial)
    {
        _draws.Next(firstTrial, Clogs);
        var loop = new Loop(this);
        Hot.Run(ref loop, _lanes);
    }

    /// <summary>
    /// Neighbouring outlets of one lateral that are all drippers, or all tubes of one model and site.
    /// </summary>
    private readonly record struct OutletGroup(
        EmitterBank Bank,
        int Start,
        int Outlet,
        int Count,
        MicrotubeModel? Model,
        TubeSite Site
    );

    private readonly struct Loop(Perturber owner) : ILoop
    {
        [MethodImpl(Hot.Loop)]
        public void Run<T>()
            where T : struct, IReal<T>
        {
            Scatter scatter = owner._scatter;
            T coil = T.MulAdd(T.Load(owner._draws.First, owner._count * T.Width), scatter.Coil, 1 + scatter.CoilMean);
            foreach (OutletGroup stretch in owner._stretches)
            {
                int start = stretch.Start * T.Width;
                int size = stretch.Count * T.Width;
                int drawn = stretch.Outlet * T.Width;
                Span<double> a = stretch.Bank.PressureScales.AsSpan(start, size);
                Span<double> b = stretch.Bank.Shapes.AsSpan(start, size);
                Span<double> c = stretch.Bank.FlowScales.AsSpan(start, size);
                ReadOnlySpan<double> nominal = owner._nominal.AsSpan(stretch.Outlet, stretch.Count);
                ReadOnlySpan<double> first = owner._draws.First.AsSpan(drawn, size);
                ReadOnlySpan<double> second = owner._draws.Second.AsSpan(drawn, size);
                T bore = coil * stretch.Site.Bore;
                T boreSpread = bore * scatter.Bore;
                T cut = scatter.Cut;
                T made = scatter.Manufacturing;
                for (int i = 0, j = 0; i < nominal.Length; i++, j += T.Width)
                {
                    T value = nominal[i];
                    if (stretch.Model is null)
                    {
                        T.Store(value * T.MulAdd(T.Load(first, j), made, 1.0), c, j);
                    }
                    else
                    {
                        T.Store(T.MulAdd(T.Load(first, j), boreSpread, bore), a, j);
                        T.Store(T.Max(T.MulAdd(T.Load(second, j), cut, value), value * 0.1), b, j);
                    }
                }

                stretch.Model?.CompileMany(stretch.Site, a, b, c);
                if (owner.Clogs)
                {
                    Clog<T>(scatter, owner._draws.Uniform.AsSpan(drawn, size), c);
                }
            }
        }

        [MethodImpl(Hot.Loop)]
        private static void Clog<T>(Scatter scatter, ReadOnlySpan<double> uniforms, Span<double> c)
            where T : struct, IReal<T>
        {
            T full = scatter.FullClog;
            T any = scatter.FullClog + scatter.PartialClog;
            T kept = 1 - scatter.PartialLoss;
            for (int j = 0; j < c.Length; j += T.Width)
            {
                T draw = T.Load(uniforms, j);
                T.Store(T.Load(c, j) * T.IfLess(draw, full, 0.0, T.IfLess(draw, any, kept, 1.0)), c, j);
            }
        }
    }
}
