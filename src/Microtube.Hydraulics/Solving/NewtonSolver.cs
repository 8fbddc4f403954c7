using System.Runtime.CompilerServices;
using Microtube.Hydraulics.Numerics;

namespace Microtube.Hydraulics.Solving;

/// <summary>
/// Newton's method on a whole profile. Each iteration evaluates every emitter and every loss in vectors, sums the
/// residuals of the mass and energy balances, and solves the linear system in one sweep. Nothing is accepted but on its
/// residuals, so where the method fails it says so, and <see cref="StraddleSolver"/> takes over.
/// </summary>
internal abstract class NewtonSolver
{
    public const int MaxIterations = 24;

    /// <summary>For one scenario: vectors run along the pipe.</summary>
    public static NewtonSolver Along { get; } =
        Hot.Width == 1 ? new NewtonSolver<Real, Real>()
        : Hot.Width == Lanes.Width ? new NewtonSolver<Lanes, Real>()
        : new NewtonSolver<Lanes512, Real>();

    /// <summary>For <see cref="Hot.Width"/> scenarios: each has a lane.</summary>
    public static NewtonSolver Across { get; } =
        Hot.Width == 1 ? Along
        : Hot.Width == Lanes.Width ? new NewtonSolver<Lanes, Lanes>()
        : new NewtonSolver<Lanes512, Lanes512>();

    /// <summary>
    /// The largest summed residual that is accepted. It allows for the rounding of one term an outlet.
    /// </summary>
    public static double Tolerance(CompiledPipe pipe) => 1e-10 + (pipe.Count * 4e-16);

    /// <summary>
    /// Iterates from the present pressures until every lane is solved, or it is clear that one will not be.
    /// </summary>
    public bool Solve(CompiledPipe pipe, OutletBank outlets, in NewtonState profile, in LinearSystem linear)
    {
        for (int i = 0; i < MaxIterations; i++)
        {
            if (Evaluate(pipe, outlets, profile, linear, first: i == 0))
            {
                return true;
            }

            if (i == MaxIterations - 1 || !Step(pipe, profile, linear))
            {
                break;
            }
        }

        return false;
    }

    /// <summary>Sets each node's pressure to the inlet's, less a guess of the fall to it.</summary>
    public abstract void Start(ReadOnlySpan<double> inlets, ReadOnlySpan<double> falls, in NewtonState profile);

    /// <summary>
    /// Makes the equations linear about the profile, and tells whether it already solves them. The first call derives
    /// the pipe's flows from the outlets'.
    /// </summary>
    public abstract bool Evaluate(
        CompiledPipe pipe,
        OutletBank outlets,
        in NewtonState profile,
        in LinearSystem linear,
        bool first
    );

    /// <summary>
    /// Moves the profile to the solution of the linear equations. Returns false, with the profile untouched, if no
    /// unsolved lane has one.
    /// </summary>
    public abstract bool Step(CompiledPipe pipe, in NewtonState profile, in LinearSystem linear);

    /// <summary>Moves a profile of one lane to another inlet pressure, along the gains of its last step.</summary>
    public abstract void Shift(in NewtonState profile, double inlet);
}

/// <typeparam name="TWide">The vector that the element-wise passes run on.</typeparam>
/// <typeparam name="TLane">
/// One value for each scenario: <see cref="Real"/>, or <typeparamref name="TWide"/> itself.
/// </typeparam>
internal sealed class NewtonSolver<TWide, TLane> : NewtonSolver
    where TWide : struct, IReal<TWide>
    where TLane : struct, IReal<TLane>
{
    [MethodImpl(Hot.Loop)]
    public override void Start(ReadOnlySpan<double> inlets, ReadOnlySpan<double> falls, in NewtonState profile)
    {
        Span<double> p = profile.Pressures;
        TLane inlet = TLane.Load(inlets[..TLane.Width], 0);
        falls = falls[..p.Length];
        Pass(inlet, Pass(Spread(inlet), 0, p, falls), p, falls);

        static int Pass<T>(T inlet, int i, Span<double> p, ReadOnlySpan<double> falls)
            where T : struct, IReal<T>
        {
            for (; i <= p.Length - T.Width; i += T.Width)
            {
                T.Store(inlet - T.Load(falls, i), p, i);
            }

            return i;
        }
    }

    public override bool Evaluate(
        CompiledPipe pipe,
        OutletBank outlets,
        in NewtonState profile,
        in LinearSystem linear,
        bool first
    )
    {
        bool settled = outlets.Evaluate(profile.Pressures[TLane.Width..], linear.OutletFlows, linear.Conductances);
        if (first)
        {
            SumFromEnd(linear.OutletFlows, profile.Flows);
        }

        pipe.Evaluate(profile.Flows, linear.Energy, linear.Resistances);
        int done = Balance(0, pipe.Heads, profile, linear, out TWide mass, out TWide energy);
        Balance(done, pipe.Heads, profile, linear, out TLane restOfMass, out TLane restOfEnergy);

        TLane scale = TLane.Max(TLane.Abs(TLane.Load(profile.Pressures, 0)), pipe.LargestHead + outlets.LargestHead);
        TLane residual =
            ((Fold(mass) + restOfMass) / (TLane.Load(profile.Flows, 0) + Hot.Tiny))
            + ((Fold(energy) + restOfEnergy) / (scale + Hot.Tiny));
        TLane.Store(residual, linear.Residuals, 0);
        return settled && TLane.Sum(TLane.IfLess(residual, Tolerance(pipe), 0.0, 1.0)) == 0;
    }

    // The step is the mix of the sweep's two marches that leaves the inlet pressure alone.
    [MethodImpl(Hot.Loop)]
    public override bool Step(CompiledPipe pipe, in NewtonState profile, in LinearSystem linear)
    {
        (TLane dp, TLane gainP) = Sweep(profile, linear);

        // Where the gain is past what a double resolves, as on a starved line, the step would be noise.
        TLane hopeless = TLane.IfLess(TLane.Abs(gainP), 1e13, 0.0, 1.0);
        if (
            TLane.Sum(hopeless) > 0
            && TLane.Sum(TLane.IfLess(TLane.Load(linear.Residuals, 0), Tolerance(pipe), 0.0, 1.0 - hopeless)) == 0
        )
        {
            return false;
        }

        TLane mix = (0.0 - dp) / gainP;
        TLane small = TLane.Abs(TLane.Load(profile.Pressures, 0)) * 1e-3;
        Move(Move(0, Spread(mix), Spread(small), profile, linear), mix, small, profile, linear);
        return true;
    }

    [MethodImpl(Hot.Loop)]
    public override void Shift(in NewtonState profile, double inlet)
    {
        double mix = (inlet - profile.Pressures[0]) / profile.PressureGains[0];
        Pass<TLane>(Pass<TWide>(0, mix, profile), mix, profile);
        profile.Pressures[0] = inlet;

        static int Pass<T>(int i, T mix, in NewtonState profile)
            where T : struct, IReal<T>
        {
            Span<double> p = profile.Pressures;
            Span<double> q = profile.Flows;
            Span<double> pressureGains = profile.PressureGains;
            Span<double> flowGains = profile.FlowGains;
            for (; i <= p.Length - T.Width; i += T.Width)
            {
                T.Store(T.MulAdd(mix, T.Load(pressureGains, i), T.Load(p, i)), p, i);
                T.Store(T.Max(T.MulAdd(mix, T.Load(flowGains, i), T.Load(q, i)), 0.0), q, i);
            }

            return i;
        }
    }

    /// <summary>
    /// The linear system is a march from the far end, with no division. It is run twice at once: with the residuals and
    /// no change at the end, which overwrites them with its changes, and with no residuals and a unit change at the
    /// end, which gives the gains. Returns both at the inlet.
    /// </summary>
    [MethodImpl(Hot.Loop)]
    private static (TLane Change, TLane Gain) Sweep(in NewtonState profile, in LinearSystem linear)
    {
        Span<double> g = linear.Conductances;
        Span<double> r = linear.Resistances;
        Span<double> mass = linear.Mass;
        Span<double> energy = linear.Energy;
        Span<double> pressureGains = profile.PressureGains;
        Span<double> flowGains = profile.FlowGains;
        TLane dp = 0.0;
        TLane dq = 0.0;
        TLane gainP = 1.0;
        TLane gainQ = 0.0;
        TLane.Store(gainP, pressureGains, g.Length);
        TLane.Store(gainQ, flowGains, g.Length);
        for (int i = g.Length - TLane.Width; i >= 0; i -= TLane.Width)
        {
            TLane conductance = TLane.Load(g, i);
            TLane resistance = TLane.Load(r, i);
            TLane upstream = dp + TLane.Load(energy, i);
            TLane.Store(dp, energy, i);
            dq = TLane.MulAdd(conductance, dp, dq + TLane.Load(mass, i));
            dp = TLane.MulAdd(resistance, dq, upstream);
            gainQ = TLane.MulAdd(conductance, gainP, gainQ);
            gainP = TLane.MulAdd(resistance, gainQ, gainP);
            TLane.Store(dq, mass, i);
            TLane.Store(gainQ, flowGains, i);
            TLane.Store(gainP, pressureGains, i);
        }

        return (dp, gainP);
    }

    [MethodImpl(Hot.Loop)]
    private static void SumFromEnd(ReadOnlySpan<double> outletFlows, Span<double> flows)
    {
        TLane sum = 0.0;
        TLane.Store(sum, flows, outletFlows.Length);
        for (int i = outletFlows.Length - TLane.Width; i >= 0; i -= TLane.Width)
        {
            sum += TLane.Load(outletFlows, i);
            TLane.Store(sum, flows, i);
        }
    }

    /// <summary>
    /// Turns flows and losses into residuals, from index i for as long as whole vectors last. Returns where it stopped.
    /// </summary>
    [MethodImpl(Hot.Loop)]
    private static int Balance<T>(
        int i,
        ReadOnlySpan<double> heads,
        in NewtonState profile,
        in LinearSystem linear,
        out T massSum,
        out T energySum
    )
        where T : struct, IReal<T>
    {
        Span<double> p = profile.Pressures;
        Span<double> q = profile.Flows;
        Span<double> outlets = linear.OutletFlows;
        Span<double> mass = linear.Mass;
        Span<double> energy = linear.Energy;
        T masses = 0.0;
        T energies = 0.0;
        for (; i <= mass.Length - T.Width; i += T.Width)
        {
            int next = i + TLane.Width;
            T m = T.Load(q, next) - T.Load(q, i) + T.Load(outlets, i);
            T e = T.Load(p, next) - T.Load(p, i) + (T.Load(heads, next) - T.Load(heads, i)) + T.Load(energy, i);
            T.Store(m, mass, i);
            T.Store(e, energy, i);
            masses += T.Abs(m);
            energies += T.Abs(e);
        }

        (massSum, energySum) = (masses, energies);
        return i;
    }

    /// <summary>
    /// Applies the step. Emitter curves are concave, so a full step overshoots downward and would dry outlets that are
    /// wet; a pressure that is not yet small may therefore fall only to an eighth of itself.
    /// </summary>
    [MethodImpl(Hot.Loop)]
    private static int Move<T>(int i, T mix, T small, in NewtonState profile, in LinearSystem linear)
        where T : struct, IReal<T>
    {
        Span<double> p = profile.Pressures[TLane.Width..];
        Span<double> pressureGains = profile.PressureGains[TLane.Width..];
        Span<double> dp = linear.Energy;
        Span<double> q = profile.Flows;
        Span<double> flowGains = profile.FlowGains;
        Span<double> dq = linear.Mass;
        for (; i <= p.Length - T.Width; i += T.Width)
        {
            T old = T.Load(p, i);
            T next = old + T.MulAdd(mix, T.Load(pressureGains, i), T.Load(dp, i));
            T.Store(T.IfLess(small, old, T.Max(next, old * 0.125), next), p, i);
            T.Store(T.Max(T.Load(q, i) + T.MulAdd(mix, T.Load(flowGains, i), T.Load(dq, i)), 0.0), q, i);
        }

        return i;
    }

    [MethodImpl(Hot.Inline)]
    private static TWide Spread(TLane value) =>
        TLane.Width == 1 ? TLane.Sum(value) : Unsafe.BitCast<TLane, TWide>(value);

    [MethodImpl(Hot.Inline)]
    private static TLane Fold(TWide value) => TLane.Width == 1 ? TWide.Sum(value) : Unsafe.BitCast<TWide, TLane>(value);
}
