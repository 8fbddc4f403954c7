using Microtube.Hydraulics.Numerics;

namespace Microtube.Hydraulics.Laterals;

/// <summary>The least and the greatest pressure that any pipe has in a series of solutions.</summary>
/// <param name="Least">The least.</param>
/// <param name="Greatest">The greatest.</param>
/// <param name="IsEmpty">Whether the pipes were empty in all. If not, empty ones are left out.</param>
internal sealed record PipeExtremes(PipePressure Least, PipePressure Greatest, bool IsEmpty)
{
    /// <summary>The extremes so far, which are null before the first solution, with those of one more.</summary>
    public static PipeExtremes Including(PipeExtremes? soFar, NetworkSolution solution)
    {
        if (soFar is null || soFar.IsEmpty)
        {
            return new(solution.LeastPipePressure, solution.GreatestPipePressure, solution.IsEmpty);
        }

        if (solution.IsEmpty)
        {
            return soFar;
        }

        Bounds pressures = solution.PipePressures.Extremes;
        return soFar with
        {
            Least = pressures.Least < soFar.Least.Pascals ? solution.LeastPipePressure : soFar.Least,
            Greatest = pressures.Greatest > soFar.Greatest.Pascals ? solution.GreatestPipePressure : soFar.Greatest,
        };
    }
}
