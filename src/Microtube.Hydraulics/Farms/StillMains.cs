using Microtube.Hydraulics.Laterals;

namespace Microtube.Hydraulics.Farms;

/// <summary>The mains of a farm while no water moves in them.</summary>
internal static class StillMains
{
    public const string MainlineRole = "the mainline";

    /// <summary>A farm's mainline, and every further main whose branch is not closed.</summary>
    public static IEnumerable<SolvedPipe> Of(Farm farm, double inlet) => Of(farm, inlet, MainlineRole, place: "");

    /// <summary>The mains that a branch leads to, from the pressure in the main at its take-off.</summary>
    public static IEnumerable<SolvedPipe> Beyond(Farm farm, Branch branch, string place, double atTakeOff)
    {
        if (branch is not { IsClosed: false, Network: Farm further })
        {
            return [];
        }

        return Of(further, InletOf(farm, branch, atTakeOff), RoleOfMain(branch.NameAt(place)), place);
    }

    /// <summary>The pressure after a branch's valves, where a regulator holds it to its setting.</summary>
    public static double InletOf(Farm farm, Branch branch, double atTakeOff) =>
        branch.Valves.Pass(atTakeOff - (farm.Fluid.Weight * farm.Mainline.Data.OutletRise), flow: 0);

    public static string RoleOfMain(string branchName) => $"the main of {branchName}";

    private static List<SolvedPipe> Of(Farm farm, double inlet, string role, string place)
    {
        var main = SolvedPipe.Still(farm.Mainline, farm.Fluid, inlet, role);
        List<SolvedPipe> mains = [main];
        foreach ((int index, Branch branch) in farm.Branches.Index())
        {
            mains.AddRange(Beyond(farm, branch, Branch.PlaceOf(place, index), main.Raw.Pressures.Span[index]));
        }

        return mains;
    }
}
