using System.Runtime.CompilerServices;
using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Numerics;

namespace Microtube.Hydraulics.Friction;

/// <summary>A local loss as k·Re² against Re. It is given the pipe's f·Re², which an equivalent length needs.</summary>
internal interface ILocalLoss
{
    /// <summary>See <see cref="IFriction.WarmthFactor"/>.</summary>
    T WarmthFactor<T>(T reynolds, T viscosityRatio)
        where T : struct, IReal<T>;
    Sloped<T> At<T>(T reynolds, Sloped<T> friction)
        where T : struct, IReal<T>;
}

/// <summary>
/// Supplies the local loss of a <see cref="SegmentLaw"/>, so that it and the friction formula compile into one loop.
/// </summary>
internal interface ILocalLossSource
{
    SegmentLaw Join<TFriction>(TFriction friction, Conduit conduit)
        where TFriction : struct, IFriction;
}

/// <summary>A segment's friction factor, which is zero at zero flow, and its loss in two parts.</summary>
internal readonly record struct SegmentLoss(double Factor, double Friction, double Insertion)
{
    public double Total => Friction + Insertion;
}

/// <summary>
/// The pressure that a flow loses across a segment of one bore: Darcy–Weisbach, plus the insertion loss of the outlet
/// it feeds.
/// </summary>
internal abstract class SegmentLaw(Conduit conduit)
{
    /// <summary>A smooth loss leaves its tangent by less than this × slope × ΔQ²/Q. A square law has 0.5.</summary>
    public const double MostBend = 4;

    public Conduit Conduit { get; } = conduit;

    /// <summary>Whether it is made of the library's own formulas, as they stand.</summary>
    public virtual bool IsBuiltIn => false;

    /// <summary>Whether its loss is known to leave any tangent by less than <see cref="MostBend"/> allows.</summary>
    public virtual bool IsSmooth => false;

    public abstract double Loss(double flow, double length);

    public abstract double Loss(double flow, double length, LocalWater water);

    public abstract SegmentLoss Split(double flow, double length, LocalWater? water = null);

    /// <summary>The losses of many segments that each have their own water, with their derivatives in flow.</summary>
    public abstract void Evaluate(
        ReadOnlySpan<double> flows,
        ReadOnlySpan<double> lengths,
        LocalWaters waters,
        Span<double> losses,
        Span<double> slopes
    );

    /// <summary>The losses of many segments, with their derivatives in flow.</summary>
    public abstract void Evaluate(
        ReadOnlySpan<double> flows,
        ReadOnlySpan<double> lengths,
        Span<double> losses,
        Span<double> slopes
    );
}

internal sealed class SegmentLaw<TFriction, TLocal>(TFriction friction, TLocal local, Conduit conduit)
    : SegmentLaw(conduit)
    where TFriction : struct, IFriction
    where TLocal : struct, ILocalLoss
{
    private readonly Formula _formula = new(
        friction,
        local,
        1 / conduit.UnitFlow,
        conduit.UnitPressure,
        1 / conduit.Diameter
    );

    public override bool IsBuiltIn => true;

    public override bool IsSmooth => _formula.Friction.IsSmooth && typeof(TLocal) == typeof(PlainLocalLoss);

    public override double Loss(double flow, double length) => _formula.At<Real>(flow, length).Value.Value;

    public override double Loss(double flow, double length, LocalWater water) =>
        _formula.Warmed<Real>(flow, length, water.ViscosityRatio).Value.Value;

    public override SegmentLoss Split(double flow, double length, LocalWater? water = null)
    {
        double ratio = water?.ViscosityRatio ?? 1;
        double reynolds = flow * _formula.PerFlow / ratio;
        double unitPressure = _formula.UnitPressure * ratio * ratio;
        (Sloped<Real> wall, Sloped<Real> insertion) = _formula.Terms<Real>(reynolds, ratio);
        return new(
            Factor: reynolds > Hot.Tiny ? wall.Value.Value / reynolds / reynolds : 0,
            Friction: wall.Value.Value * length * _formula.PerBore * unitPressure,
            Insertion: insertion.Value.Value * unitPressure
        );
    }

    public override void Evaluate(
        ReadOnlySpan<double> flows,
        ReadOnlySpan<double> lengths,
        LocalWaters waters,
        Span<double> losses,
        Span<double> slopes
    )
    {
        int count = flows.Length;
        var loop = new Loop(this, flows, lengths[..count], losses[..count], slopes[..count])
        {
            Ratios = waters.ViscosityRatios[..count],
        };
        Hot.Run(ref loop, count);
    }

    public override void Evaluate(
        ReadOnlySpan<double> flows,
        ReadOnlySpan<double> lengths,
        Span<double> losses,
        Span<double> slopes
    )
    {
        int count = flows.Length;
        var loop = new Loop(this, flows, lengths[..count], losses[..count], slopes[..count]);
        Hot.Run(ref loop, count);
    }

    private readonly struct Formula(
        TFriction friction,
        TLocal local,
        double perFlow,
        double unitPressure,
        double perBore
    )
    {
        public readonly TFriction Friction = friction;
        public readonly TLocal Local = local;
        public readonly double PerFlow = perFlow;
        public readonly double UnitPressure = unitPressure;
        public readonly double PerBore = perBore;

        [MethodImpl(Hot.Inline)]
        public Sloped<T> At<T>(T flow, T length)
            where T : struct, IReal<T>
        {
            T reynolds = flow * PerFlow;
            T bores = length * PerBore;
            Sloped<T> wall = Friction.At(reynolds);
            Sloped<T> insertion = Local.At(reynolds, wall);
            return new(
                T.MulAdd(wall.Value, bores, insertion.Value) * UnitPressure,
                T.MulAdd(wall.Slope, bores, insertion.Slope) * (UnitPressure * PerFlow)
            );
        }

        /// <summary>
        /// With r times the viscosity, the flow at Re 1 is r times as large, and its pressure r² times.
        /// </summary>
        [MethodImpl(Hot.Inline)]
        public Sloped<T> Warmed<T>(T flow, T length, T ratio)
            where T : struct, IReal<T>
        {
            T bores = length * PerBore;
            (Sloped<T> wall, Sloped<T> insertion) = Terms(flow * PerFlow / ratio, ratio);
            T scale = ratio * UnitPressure;
            return new(
                T.MulAdd(wall.Value, bores, insertion.Value) * (scale * ratio),
                T.MulAdd(wall.Slope, bores, insertion.Slope) * (scale * PerFlow)
            );
        }

        [MethodImpl(Hot.Inline)]
        public (Sloped<T> Wall, Sloped<T> Insertion) Terms<T>(T reynolds, T ratio)
            where T : struct, IReal<T>
        {
            Sloped<T> wall = Friction.At(reynolds).Times(Friction.WarmthFactor(ratio));
            return (wall, Local.At(reynolds, wall).Times(Local.WarmthFactor(reynolds, ratio)));
        }
    }

    private readonly ref struct Loop(
        SegmentLaw<TFriction, TLocal> law,
        ReadOnlySpan<double> flows,
        ReadOnlySpan<double> lengths,
        Span<double> losses,
        Span<double> slopes
    ) : ILoop
    {
        private readonly ReadOnlySpan<double> _flows = flows;
        private readonly ReadOnlySpan<double> _lengths = lengths;
        private readonly Span<double> _losses = losses;
        private readonly Span<double> _slopes = slopes;

        /// <summary>Each segment's viscosity over the inlet's, or nothing where they are all the same.</summary>
        public ReadOnlySpan<double> Ratios { get; init; }

        public void Run<T>()
            where T : struct, IReal<T>
        {
            if (Ratios.IsEmpty)
            {
                RunPlain<T>();
            }
            else
            {
                RunWarmed<T>();
            }
        }

        [MethodImpl(Hot.Loop)]
        private void RunWarmed<T>()
            where T : struct, IReal<T>
        {
            Formula formula = law._formula;
            for (int next = 0; next < _flows.Length; next += T.Width)
            {
                int i = Math.Min(next, _flows.Length - T.Width);
                Sloped<T> loss = formula.Warmed(T.Load(_flows, i), T.Load(_lengths, i), T.Load(Ratios, i));
                T.Store(loss.Value, _losses, i);
                T.Store(loss.Slope, _slopes, i);
            }
        }

        // The last vector overlaps the one before it, so there is no scalar remainder.
        [MethodImpl(Hot.Loop)]
        private void RunPlain<T>()
            where T : struct, IReal<T>
        {
            Formula formula = law._formula;
            for (int next = 0; next < _flows.Length; next += T.Width)
            {
                int i = Math.Min(next, _flows.Length - T.Width);
                Sloped<T> loss = formula.At(T.Load(_flows, i), T.Load(_lengths, i));
                T.Store(loss.Value, _losses, i);
                T.Store(loss.Slope, _slopes, i);
            }
        }
    }
}

/// <summary>k ρV²/2, plus the friction of an extra length of so many bores.</summary>
internal readonly struct PlainLocalLoss(double coefficient, double bores) : ILocalLoss, ILocalLossSource
{
    public T WarmthFactor<T>(T reynolds, T viscosityRatio)
        where T : struct, IReal<T> => 1.0;

    [MethodImpl(Hot.Inline)]
    public Sloped<T> At<T>(T reynolds, Sloped<T> friction)
        where T : struct, IReal<T>
    {
        T kRe = reynolds * coefficient;
        return new(T.MulAdd(friction.Value, bores, kRe * reynolds), T.MulAdd(friction.Slope, bores, kRe + kRe));
    }

    public SegmentLaw Join<TFriction>(TFriction friction, Conduit conduit)
        where TFriction : struct, IFriction => new SegmentLaw<TFriction, PlainLocalLoss>(friction, this, conduit);
}
