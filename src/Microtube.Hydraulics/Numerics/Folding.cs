using System.Runtime.CompilerServices;

namespace Microtube.Hydraulics.Numerics;

/// <summary>Between the vector that a pass runs on, and one value for each scenario.</summary>
/// <typeparam name="TWide">The vector.</typeparam>
/// <typeparam name="TLane">
/// <see cref="Real"/> for one scenario, or else <typeparamref name="TWide"/> itself.
/// </typeparam>
internal static class Folding<TWide, TLane>
    where TWide : struct, IReal<TWide>
    where TLane : struct, IReal<TLane>
{
    /// <summary>Each scenario's value in every lane of the wide type that belongs to it.</summary>
    [MethodImpl(Hot.Inline)]
    public static TWide Spread(TLane value) =>
        TLane.Width == 1 ? TLane.Sum(value) : Unsafe.BitCast<TLane, TWide>(value);

    /// <summary>The sum of each scenario's lanes of the wide type.</summary>
    [MethodImpl(Hot.Inline)]
    public static TLane Fold(TWide value) => TLane.Width == 1 ? TWide.Sum(value) : Unsafe.BitCast<TWide, TLane>(value);
}
