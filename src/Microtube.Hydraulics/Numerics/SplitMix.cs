using System.Numerics;
using System.Runtime.CompilerServices;

namespace Microtube.Hydraulics.Numerics;

/// <summary>
/// The SplitMix64 generator, used by counter: draw n of a stream depends on the stream and n alone. So one seed gives
/// one result on any thread, in any order, and on any runtime, which <see cref="Random"/> does not promise.
/// </summary>
internal static class SplitMix
{
    public const ulong Gamma = 0x9E3779B97F4A7C15;

    public static ulong At(ulong stream, long index) =>
        Mix(new Vector<ulong>(stream + ((ulong)(index + 1) * Gamma)))[0];

    [MethodImpl(Hot.Inline)]
    public static Vector<ulong> Mix(Vector<ulong> z)
    {
        z = (z ^ (z >>> 30)) * 0xBF58476D1CE4E5B9;
        z = (z ^ (z >>> 27)) * 0x94D049BB133111EB;
        return z ^ (z >>> 31);
    }
}
