using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Results;

namespace Microtube.Hydraulics.Charts;

/// <summary>What a report's searches found. None of it depends on the units or the title.</summary>
/// <param name="Range">The operating range in the solution's own water.</param>
/// <param name="Verdict">That range in a few words.</param>
/// <param name="RangeChart">Its chart.</param>
/// <param name="Seasons">The ranges in other water, where that matters.</param>
internal sealed record ReportFindings(
    HydraulicResult Range,
    Func<DisplayUnits, string> Verdict,
    Chart RangeChart,
    SeasonFindings? Seasons
);

/// <summary>The line in colder and warmer water.</summary>
/// <param name="Ranges">The operating range in each water.</param>
/// <param name="Chart">Their chart.</param>
/// <param name="AtDesign">The line in each water, at the design's inlet pressure.</param>
internal sealed record SeasonFindings(HydraulicResult Ranges, Chart Chart, NetworkSolution[] AtDesign);
