using Microtube.Hydraulics.Numerics;
using UnitsNet;

namespace Microtube.Hydraulics.Laterals;

/// <summary>
/// Outlets on pipe of one bore. They are <paramref name="Spacing"/> apart, unless <paramref name="Gaps"/> lists the
/// pipe before each.
/// </summary>
internal sealed record PipeSection(double Bore, int Count, double Spacing, double[]? Gaps = null)
{
    public double Length => Gaps is null ? Count * Spacing : Spans.Sum(Gaps.AsSpan(0, Count));

    public double Gap(int index) => Gaps?[index] ?? Spacing;

    /// <summary>
    /// A section from the distances of its outlets, where the pipe before it ends at <paramref name="start"/>.
    /// </summary>
    public static PipeSection Listed(double bore, IEnumerable<Length> positions, double start)
    {
        double[] gaps = Array.ConvertAll(Guard.List(positions, PipeLayout.MaxOutlets), position =>
            Guard.NotNegative(position, nameof(positions))
        );
        for (int i = 0; i < gaps.Length; i++)
        {
            double position = gaps[i];
            gaps[i] =
                position >= start * (1 - 1e-12)
                    ? Math.Max(position - start, 0)
                    : throw new ArgumentException(
                        Invariant(
                            $"Item {i + 1} of positions is {position:G6} m; it must be at or beyond the outlet before it, at {start:G6} m."
                        ),
                        nameof(positions)
                    );
            start = position;
        }

        return new(bore, gaps.Length, double.NaN, gaps);
    }
}
