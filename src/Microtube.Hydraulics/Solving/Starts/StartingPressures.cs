using System.Runtime.CompilerServices;
using Microtube.Hydraulics.Numerics;

namespace Microtube.Hydraulics.Solving;

/// <summary>
/// Where Newton's method starts. A good start saves iterations, and a bad one costs only time.
/// </summary>
/// <remarks>
/// Without an earlier answer, it takes the textbook line: equal outlets, and a loss that goes as Q^1.75. Its friction
/// at a share u of the way back from the far end is then (1 − u^2.75) of the whole.
/// </remarks>
internal static class StartingPressures
{
    private const double LossExponent = 1.75;

    /// <summary>How far along the outlet lies whose flow best stands for all, in their effect on friction.</summary>
    private const double TypicalOutlet = 0.63;

    /// <summary>The friction to that outlet, as a share of the whole.</summary>
    private const double TypicalFriction = 0.87;

    /// <summary>The mean friction to all outlets, as a share of the whole.</summary>
    private const double MeanFriction = (LossExponent + 1) / (LossExponent + 2);

    /// <summary>The share of the flow at which a segment's loss tells the whole, whatever its true exponent.</summary>
    private const double TellingFlow = 0.7;

    /// <summary>The textbook line is no guide where friction takes more than this share of the pressure.</summary>
    private const double MostFriction = 0.6;

    private const int FewestOutlets = 8;

    private static readonly double TellingLoss = Math.Pow(TellingFlow, LossExponent);

    /// <summary>Starts from the textbook line, or from still water where that is no guide.</summary>
    public static void FromScratch(CompiledPipe pipe, OutletBank outlets, double inlet, Span<double> pressures)
    {
        var loop = new TextbookLoop(pipe.Heads, inlet, Friction(pipe, outlets, inlet), pressures);
        Hot.Run(ref loop, pressures.Length);
    }

    /// <summary>The same for each lane of a wide pipe.</summary>
    public static void FromScratch(
        CompiledPipe pipe,
        OutletBank outlets,
        ReadOnlySpan<double> inlets,
        Span<double> pressures
    )
    {
        Span<double> frictions = stackalloc double[pipe.Lanes];
        for (int lane = 0; lane < frictions.Length; lane++)
        {
            frictions[lane] = Friction(pipe, outlets, inlets[lane]);
        }

        var loop = new TextbookLanesLoop(pipe.Heads, inlets, frictions, pressures);
        Hot.Run(ref loop, pipe.Lanes);
    }

    /// <summary>Starts from the friction of an earlier answer, scaled to the new flow.</summary>
    public static void FromEarlier(
        CompiledPipe pipe,
        OutletBank outlets,
        double inlet,
        EarlierAnswer earlier,
        Span<double> pressures
    )
    {
        double scale = FrictionOverEarlier(pipe, outlets, inlet, earlier);
        if (!double.IsFinite(scale))
        {
            FromScratch(pipe, outlets, inlet, pressures);
            return;
        }

        pressures[0] = inlet;
        var loop = new ScaledLoop(
            pipe.Heads.AsSpan(1),
            earlier.Pressures.Span,
            inlet - (scale * (earlier.Inlet + pipe.Rise)),
            scale,
            pressures[1..]
        );
        Hot.Run(ref loop, pipe.Count);
    }

    /// <summary>The inlet flow of the textbook line.</summary>
    public static double InletFlow(CompiledPipe pipe, OutletBank outlets, double inlet)
    {
        int middle = pipe.Count / 2;
        double mean = inlet - pipe.HeadAt(middle + 1) - (MeanFriction * Friction(pipe, outlets, inlet));
        return pipe.Count * outlets.RoughFlow(middle, mean);
    }

    /// <summary>The friction from the inlet to the end of the textbook line, or zero where it is no guide.</summary>
    private static double Friction(CompiledPipe pipe, OutletBank outlets, double inlet)
    {
        if (pipe.Count < FewestOutlets || !pipe.HasOneBore || !pipe.HasOneAnswer)
        {
            return 0;
        }

        int outlet = (int)(TypicalOutlet * pipe.Count);
        double still = inlet - pipe.HeadAt(outlet + 1);
        double segments = ((pipe.Count / (LossExponent + 1)) + 0.5) / TellingLoss;
        double FrictionAt(double pressure) =>
            segments * pipe.Loss(outlet, TellingFlow * pipe.Count * outlets.RoughFlow(outlet, pressure));

        // Friction takes flow away, and with it friction. The secant finds where the two agree.
        double atNone = FrictionAt(still);
        double most = Math.Min(atNone, MostFriction * still);
        if (most is not > 0)
        {
            return 0;
        }

        double surplus = most - FrictionAt(still - (TypicalFriction * most));
        return surplus >= 0 ? most * atNone / (atNone + surplus) : 0;
    }

    /// <summary>The factor on an earlier answer's friction, or NaN where that answer is no guide.</summary>
    private static double FrictionOverEarlier(
        CompiledPipe pipe,
        OutletBank outlets,
        double inlet,
        EarlierAnswer earlier
    )
    {
        if (!pipe.HasOneAnswer)
        {
            return double.NaN;
        }

        int outlet = (int)(TypicalOutlet * pipe.Count);
        double before = earlier.Pressures.Span[outlet] - pipe.Rise;
        double friction = earlier.Inlet - pipe.HeadAt(outlet + 1) - before;
        double still = inlet - pipe.HeadAt(outlet + 1);
        double flowBefore = outlets.RoughFlow(outlet, before);
        double ScaleAt(double scale) =>
            Math.Pow(outlets.RoughFlow(outlet, still - (scale * friction)) / flowBefore, LossExponent);

        double first = still / (before + friction);
        double second = ScaleAt(first);
        double found = second == first ? first : FixedPoint(first, second, ScaleAt(second));
        return found > 0 && still > found * friction ? found : double.NaN;
    }

    /// <summary>Where x = f(x), by the secant through three values that each are f of the one before.</summary>
    private static double FixedPoint(double first, double second, double third)
    {
        double step = second - first;
        return first + (step * step / (step - (third - second)));
    }

    /// <summary>
    /// The textbook line's pressure, before the ground's, where a share of its outlets is still to come.
    /// </summary>
    [MethodImpl(Hot.Inline)]
    private static T TextbookPressure<T>(T inlet, T friction, T left)
        where T : struct, IReal<T>
    {
        // A cubic with the slope of u^2.75 at the inlet is as good a start, and needs no root.
        T toCome = left * left * T.MulAdd(left, LossExponent - 1, 2 - LossExponent);
        return T.MulAdd(toCome, friction, inlet - friction);
    }

    private readonly ref struct TextbookLoop(
        ReadOnlySpan<double> heads,
        double inlet,
        double friction,
        Span<double> pressures
    ) : ILoop
    {
        private readonly ReadOnlySpan<double> _heads = heads[..pressures.Length];
        private readonly Span<double> _pressures = pressures;

        private static ReadOnlySpan<double> LaneNumbers => [0, 1, 2, 3, 4, 5, 6, 7];

        [MethodImpl(Hot.Loop)]
        public void Run<T>()
            where T : struct, IReal<T>
        {
            int count = _pressures.Length - 1;
            T lanes = T.Load(LaneNumbers, 0);
            T perOutlet = 1 / (count + 0.5);
            for (int next = 0; next < _pressures.Length; next += T.Width)
            {
                int i = Math.Min(next, _pressures.Length - T.Width);
                T left = (count + 0.5 - i - lanes) * perOutlet;
                T.Store(TextbookPressure(inlet, friction, left) - T.Load(_heads, i), _pressures, i);
            }

            _pressures[0] = inlet;
        }
    }

    /// <summary>Its vectors run across the lanes of one node.</summary>
    private readonly ref struct TextbookLanesLoop(
        ReadOnlySpan<double> heads,
        ReadOnlySpan<double> inlets,
        ReadOnlySpan<double> frictions,
        Span<double> pressures
    ) : ILoop
    {
        private readonly ReadOnlySpan<double> _heads = heads[..pressures.Length];
        private readonly ReadOnlySpan<double> _inlets = inlets[..frictions.Length];
        private readonly ReadOnlySpan<double> _frictions = frictions;
        private readonly Span<double> _pressures = pressures;

        [MethodImpl(Hot.Loop)]
        public void Run<T>()
            where T : struct, IReal<T>
        {
            int lanes = _frictions.Length;
            int count = (_pressures.Length / lanes) - 1;
            double perOutlet = 1 / (count + 0.5);
            for (int lane = 0; lane < lanes; lane += T.Width)
            {
                T inlet = T.Load(_inlets, lane);
                T friction = T.Load(_frictions, lane);
                T.Store(inlet, _pressures, lane);
                for (int node = 1; node <= count; node++)
                {
                    int i = (node * lanes) + lane;
                    T left = (count + 0.5 - node) * perOutlet;
                    T.Store(TextbookPressure(inlet, friction, left) - T.Load(_heads, i), _pressures, i);
                }
            }
        }
    }

    /// <summary>Each pressure is level + scale × (earlier + head) − head.</summary>
    private readonly ref struct ScaledLoop(
        ReadOnlySpan<double> heads,
        ReadOnlySpan<double> earlier,
        double level,
        double scale,
        Span<double> pressures
    ) : ILoop
    {
        private readonly ReadOnlySpan<double> _heads = heads[..pressures.Length];
        private readonly ReadOnlySpan<double> _earlier = earlier[..pressures.Length];
        private readonly Span<double> _pressures = pressures;

        public void Run<T>()
            where T : struct, IReal<T>
        {
            for (int next = 0; next < _pressures.Length; next += T.Width)
            {
                int i = Math.Min(next, _pressures.Length - T.Width);
                T head = T.Load(_heads, i);
                T.Store(T.MulAdd(T.Load(_earlier, i) + head, scale, level) - head, _pressures, i);
            }
        }
    }
}
