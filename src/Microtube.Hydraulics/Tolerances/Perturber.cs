using System.Runtime.CompilerServices;
using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Numerics;
using Microtube.Hydraulics.Solving;

namespace Microtube.Hydraulics.Tolerances;

/// <summary>Writes the emitters of one batch of trials into a compiled network.</summary>
internal sealed class Perturber
{
    /// <summary>No tube is cut to less than this share of its length.</summary>
    private const double ShortestCut = 0.1;

    private readonly Scatter _scatter;
    private readonly int _lanes;
    private readonly Draws _draws;
    private readonly List<OutletGroup> _groups = [];

    /// <summary>A tube's nominal length, or a dripper's nominal flow scale.</summary>
    private readonly double[] _nominal;

    public Perturber(Network network, CompiledNetwork compiled, Scatter scatter, int seed)
    {
        _scatter = scatter;
        _lanes = compiled.Lanes;
        _draws = new(seed, compiled.EmitterCount, _lanes);
        _nominal = new double[compiled.EmitterCount];
        for (int line = 0; line < network.AllLaterals.Count; line++)
        {
            EmitterBank bank = compiled.Laterals[line].Outlets;
            AddGroups(network.AllLaterals[line], line, bank, network.OutletStarts[line]);
        }
    }

    private bool Clogs => _scatter.FullClog + _scatter.PartialClog > 0;

    /// <summary>
    /// Writes into the network that it was made for, or another that has the same emitters and lanes.
    /// </summary>
    public void Draw(int firstTrial, CompiledNetwork compiled)
    {
        _draws.Next(firstTrial, Clogs);
        var loop = new Loop(this, compiled.Laterals);
        Hot.Run(ref loop, _lanes);
    }

    private void AddGroups(Lateral lateral, int line, EmitterBank bank, int firstOutlet)
    {
        var kinds = new List<Stretch<TubeKind?>>();
        for (int i = 0; i < lateral.OutletCount; i++)
        {
            var tube = lateral.Emitters[i] as TubeEmitter;
            _nominal[firstOutlet + i] = tube?.Meters ?? bank.FlowScales[i * _lanes];
            kinds.Extend(tube is null ? null : new TubeKind(tube.Tubing.Model, lateral.SiteOf(tube.Tubing, i)));
        }

        _groups.AddRange(
            kinds.Select(kind => new OutletGroup(line, kind.Start, firstOutlet + kind.Start, kind.Count, kind.Law))
        );
    }

    private sealed record TubeKind(MicrotubeModel Model, TubeSite Site);

    /// <summary>Neighbouring outlets of one lateral that are all drippers, or all tubes of one kind.</summary>
    /// <param name="Line">The lateral's index.</param>
    /// <param name="Start">The index of the first on its lateral.</param>
    /// <param name="Outlet">Its index in the whole network.</param>
    /// <param name="Count">How many there are.</param>
    /// <param name="Tubes">Their kind, or null for drippers.</param>
    private readonly record struct OutletGroup(int Line, int Start, int Outlet, int Count, TubeKind? Tubes)
    {
        /// <summary>The group's part of one of its bank's arrays.</summary>
        public Span<double> In(double[] coefficients, int lanes) => coefficients.AsSpan(Start * lanes, Count * lanes);

        /// <summary>The group's part of an array of draws.</summary>
        public Span<double> Drawn(double[] draws, int lanes) => draws.AsSpan(Outlet * lanes, Count * lanes);
    }

    private readonly struct Loop(Perturber owner, IReadOnlyList<CompiledLine> lines) : ILoop
    {
        public void Run<T>()
            where T : struct, IReal<T>
        {
            foreach (OutletGroup group in owner._groups)
            {
                if (group.Tubes is null)
                {
                    VaryDrippers<T>(group);
                }
                else
                {
                    VaryTubes<T>(group, group.Tubes);
                }

                if (owner.Clogs)
                {
                    Clog<T>(group);
                }
            }
        }

        private EmitterBank BankOf(OutletGroup group) => lines[group.Line].Outlets;

        [MethodImpl(Hot.Loop)]
        private void VaryDrippers<T>(OutletGroup group)
            where T : struct, IReal<T>
        {
            Span<double> flowScales = group.In(BankOf(group).FlowScales, T.Width);
            ReadOnlySpan<double> nominal = owner._nominal.AsSpan(group.Outlet, group.Count);
            ReadOnlySpan<double> deviations = group.Drawn(owner._draws.First, T.Width);
            T spread = owner._scatter.Manufacturing;
            for (int i = 0; i < nominal.Length; i++)
            {
                T factor = T.MulAdd(T.Load(deviations, i * T.Width), spread, 1.0);
                T.Store(factor * nominal[i], flowScales, i * T.Width);
            }
        }

        [MethodImpl(Hot.Loop)]
        private void VaryTubes<T>(OutletGroup group, TubeKind tubes)
            where T : struct, IReal<T>
        {
            Scatter scatter = owner._scatter;
            Span<double> bores = group.In(BankOf(group).PressureScales, T.Width);
            Span<double> lengths = group.In(BankOf(group).Shapes, T.Width);
            ReadOnlySpan<double> nominal = owner._nominal.AsSpan(group.Outlet, group.Count);
            ReadOnlySpan<double> boreDeviations = group.Drawn(owner._draws.First, T.Width);
            ReadOnlySpan<double> cutDeviations = group.Drawn(owner._draws.Second, T.Width);

            // The coil's own deviation is in the slot after those of the outlets.
            T coilDeviation = T.Load(owner._draws.First, owner._nominal.Length * T.Width);
            T bore = T.MulAdd(coilDeviation, scatter.Coil, 1 + scatter.CoilMean) * tubes.Site.Bore;
            T boreSpread = bore * scatter.Bore;
            T cutSpread = scatter.Cut;
            for (int i = 0; i < nominal.Length; i++)
            {
                int place = i * T.Width;
                T length = nominal[i];
                T asCut = T.MulAdd(T.Load(cutDeviations, place), cutSpread, length);
                T.Store(T.MulAdd(T.Load(boreDeviations, place), boreSpread, bore), bores, place);
                T.Store(T.Max(asCut, length * ShortestCut), lengths, place);
            }

            tubes.Model.CompileMany(tubes.Site, bores, lengths, group.In(BankOf(group).FlowScales, T.Width));
        }

        [MethodImpl(Hot.Loop)]
        private void Clog<T>(OutletGroup group)
            where T : struct, IReal<T>
        {
            Scatter scatter = owner._scatter;
            Span<double> flowScales = group.In(BankOf(group).FlowScales, T.Width);
            ReadOnlySpan<double> uniforms = group.Drawn(owner._draws.Uniform, T.Width);
            T fullChance = scatter.FullClog;
            T anyChance = scatter.FullClog + scatter.PartialClog;
            T partlyOpen = 1 - scatter.PartialLoss;
            for (int place = 0; place < flowScales.Length; place += T.Width)
            {
                T draw = T.Load(uniforms, place);
                T open = T.IfLess(draw, fullChance, 0.0, T.IfLess(draw, anyChance, partlyOpen, 1.0));
                T.Store(T.Load(flowScales, place) * open, flowScales, place);
            }
        }
    }
}
