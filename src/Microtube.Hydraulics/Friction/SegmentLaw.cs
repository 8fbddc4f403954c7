using System.Runtime.CompilerServices;
using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Numerics;

namespace Microtube.Hydraulics.Friction;

/// <summary>A local loss as k·Re² against Re. It is given the pipe's f·Re², which an equivalent length needs.</summary>
internal interface ILocalLoss
{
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
    public Conduit Conduit { get; } = conduit;

    public abstract double Loss(double flow, double length);

    public abstract SegmentLoss Split(double flow, double length);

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

    public override double Loss(double flow, double length) => _formula.At<Real>(flow, length).Value.Value;

    public override SegmentLoss Split(double flow, double length)
    {
        double reynolds = flow * _formula.PerFlow;
        Sloped<Real> wall = _formula.Friction.At<Real>(reynolds);
        return new(
            Factor: reynolds > Hot.Tiny ? wall.Value.Value / reynolds / reynolds : 0,
            Friction: wall.Value.Value * length * _formula.PerBore * _formula.UnitPressure,
            Insertion: _formula.Local.At(reynolds, wall).Value.Value * _formula.UnitPressure
        );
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

        // The last vector overlaps the one before it, so there is no scalar remainder.
        [MethodImpl(Hot.Loop)]
        public void Run<T>()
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
