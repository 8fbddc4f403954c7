using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Microtube.Hydraulics.Numerics;

/// <summary>What the hot loops share: the choice of vector width, and how they are compiled.</summary>
internal static class Hot
{
    public const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    /// <summary>
    /// A loop compiled on its own, so that its formula has the JIT's whole inlining budget, and optimised from its
    /// first call.
    /// </summary>
    public const MethodImplOptions Loop = MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization;

    /// <summary>Keeps logarithms and divisions away from zero.</summary>
    public const double Tiny = 1e-150;

    /// <summary>The number of doubles in the widest vector that the machine runs in hardware.</summary>
    public static int Width
    {
        [MethodImpl(Inline)]
        get
        {
            if (Vector512.IsHardwareAccelerated)
            {
                return Lanes512.Width;
            }

            return HasLanes ? Lanes.Width : 1;
        }
    }

    /// <summary>
    /// Whether the portable vector is worth using. A browser interprets each of its operations, and there a plain
    /// double with the runtime's own logarithm is several times as fast.
    /// </summary>
    private static bool HasLanes
    {
        [MethodImpl(Inline)]
        get => Vector.IsHardwareAccelerated && !OperatingSystem.IsBrowser();
    }

    /// <summary>
    /// Runs a loop on the widest vector that the machine has and that holds no more than <paramref name="count"/>
    /// doubles.
    /// </summary>
    [MethodImpl(Inline)]
    public static void Run<TLoop>(ref TLoop loop, int count)
        where TLoop : ILoop, allows ref struct
    {
        if (Vector512.IsHardwareAccelerated && count >= Lanes512.Width)
        {
            loop.Run<Lanes512>();
        }
        else if (HasLanes && count >= Lanes.Width)
        {
            loop.Run<Lanes>();
        }
        else
        {
            loop.Run<Real>();
        }
    }

    /// <summary>The greatest of a vector's lanes.</summary>
    public static double Greatest<T>(T values)
        where T : struct, IReal<T>
    {
        Span<double> lanes = stackalloc double[T.Width];
        T.Store(values, lanes, 0);
        double greatest = lanes[0];
        foreach (double lane in lanes)
        {
            greatest = Math.Max(greatest, lane);
        }

        return greatest;
    }

    /// <summary>Calls a plain function lane by lane: the way a user's model joins a vector loop.</summary>
    public static T Map<T, TState>(TState state, T x, T y, Func<TState, double, double, double> function)
        where T : struct, IReal<T>
    {
        Span<double> xs = stackalloc double[T.Width];
        Span<double> ys = stackalloc double[T.Width];
        T.Store(x, xs, 0);
        T.Store(y, ys, 0);
        for (int lane = 0; lane < xs.Length; lane++)
        {
            xs[lane] = function(state, xs[lane], ys[lane]);
        }

        return T.Load(xs, 0);
    }
}

/// <summary>A loop that is written once for every vector width.</summary>
internal interface ILoop
{
    void Run<T>()
        where T : struct, IReal<T>;
}
