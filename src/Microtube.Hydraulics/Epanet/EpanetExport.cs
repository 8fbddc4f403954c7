using System.Runtime.CompilerServices;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Results;

namespace Microtube.Hydraulics.Epanet;

/// <summary>
/// Exports to EPANET 2.2 and 2.3, so that a result can be checked there or joined to a mainline model.
/// </summary>
public static class EpanetExport
{
    /// <summary>
    /// A solved lateral or block as an input file, fed by a reservoir at its inlet pressure; or a farm, with its tank
    /// or pump if it was solved on one. What EPANET cannot express is matched at this solution's flows, and the file's
    /// <see cref="HydraulicResult.Warnings"/> say what and how.
    /// </summary>
    /// <example>
    /// <code>
    /// solution.ToEpanet().Save("lateral.inp");
    /// </code>
    /// </example>
    /// <exception cref="ArgumentNullException">The solution is null.</exception>
    public static EpanetFile ToEpanet(this NetworkSolution solution) => new(Guard.NotNull(solution), solution);

    /// <summary>
    /// The same for a flush. The open end of lateral n, or the valve of the footer that ends at it, is the pipe En, to
    /// the reservoir Xn.
    /// </summary>
    /// <exception cref="ArgumentNullException">The flush is null.</exception>
    [OverloadResolutionPriority(-1)]
    public static EpanetFile ToEpanet(this FlushSolution flush) => new(Guard.NotNull(flush).Opened, flush);
}
