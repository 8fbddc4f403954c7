using Microtube.Hydraulics.Numerics;
using UnitsNet;

namespace Microtube.Hydraulics.Laterals;

/// <summary>
/// Outlets on pipe of one bore. They are <paramref name="Spacing"/> apart, unless <paramref name="Gaps"/> lists the
/// pipe before each.
/// </summary>
internal sealed record PipeSection(double Bore, int Count, double Spacing, double[]? Gaps = null)
{
    /// <summary>The share by which rounding may part two positions that are meant to be the same.</summary>
    private const double Rounding = 1e-12;

    /// <summary>What the pipe is sold as, where it was laid by name.</summary>
    public string? Name { get; init; }

    public double Length => Gaps is null ? Count * Spacing : Spans.Sum(Gaps.AsSpan(0, Count));

    public double Gap(int index) => Gaps?[index] ?? Spacing;

    public void CopyGapsTo(Span<double> lengths)
    {
        if (Gaps is null)
        {
            lengths[..Count].Fill(Spacing);
            return;
        }

        Gaps.AsSpan(0, Count).CopyTo(lengths);
    }

    public bool Equals(PipeSection? other) =>
        other is not null
        && (Bore, Count, Spacing, Name).Equals((other.Bore, other.Count, other.Spacing, other.Name))
        && (Gaps is null || Gaps.AsSpan(0, Count).SequenceEqual(other.Gaps.AsSpan(0, Count)));

    public override int GetHashCode() => HashCode.Combine(Bore, Count, Spacing);

    /// <summary>
    /// A section from the distances of its outlets, where the pipe before it ends at <paramref name="start"/>.
    /// </summary>
    public static PipeSection Listed(double bore, IEnumerable<Length> positions, double start)
    {
        Length[] given = Guard.List(positions, PipeLayout.MaxOutlets);
        double[] distances = Array.ConvertAll(given, position => Guard.NotNegative(position, nameof(positions)));
        double[] gaps = new double[distances.Length];
        double previous = start;
        for (int i = 0; i < gaps.Length; i++)
        {
            if (distances[i] < previous * (1 - Rounding))
            {
                throw new ArgumentException(
                    Invariant($"Item {i + 1} of positions is {distances[i]:G6} m; ")
                        + Invariant($"it must be at or beyond the outlet before it, at {previous:G6} m."),
                    nameof(positions)
                );
            }

            gaps[i] = Math.Max(distances[i] - previous, 0);
            previous = distances[i];
        }

        return new(bore, gaps.Length, double.NaN, gaps);
    }
}

internal static class PipeSections
{
    /// <summary>Adds a section, or lengthens the last if that has its bore and its spacing.</summary>
    public static void AddJoined(this List<PipeSection> sections, PipeSection section)
    {
        if (sections is [.., { Gaps: null } last] && last.Bore == section.Bore && last.Spacing == section.Spacing)
        {
            sections[^1] = last with { Count = last.Count + section.Count };
            return;
        }

        sections.Add(section);
    }
}
