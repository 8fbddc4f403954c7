using Microtube.Hydraulics.Results;

namespace Microtube.Hydraulics.Laterals;

/// <summary>
/// Every reason to doubt a solution. A new warning is a check in this folder, and a line in this list.
/// </summary>
internal static class SolutionChecks
{
    private static readonly Func<NetworkSolution, HydraulicWarning?>[] All =
    [
        ModelRangeCheck.Find,
        LaminarTubeCheck.Find,
        DryOutletCheck.Find,
        SuctionCheck.Find,
        SuctionCheck.FindImpassable,
        CompensationCheck.Find,
        CompensationCheck.FindAboveRange,
        RatedUseCheck.FindFlatLawFarBelow,
        RatedUseCheck.FindTapeAtOtherSpacing,
        DatasheetCheck.FindShut,
        DatasheetCheck.FindLevelled,
        RatingCheck.Find,
        PoiseuilleCheck.Find,
        CoilCheck.Find,
        WarmthCheck.FindTooWarm,
        WarmthCheck.FindUnmeasured,
        GroundCheck.FindDoubtfulMap,
        GroundCheck.FindUncertain,
    ];

    public static IEnumerable<HydraulicWarning> Run(NetworkSolution solution) =>
        All.Select(check => check(solution)).OfType<HydraulicWarning>();
}
