using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Results;
using UnitsNet;

namespace Microtube.Hydraulics.Farms;

/// <summary>One branch of a solved farm.</summary>
[JsonConverter(typeof(HydraulicJsonConverter))]
public sealed class BranchSolution
{
    internal BranchSolution(
        Branch branch,
        string place,
        OutletSolution takeOff,
        double distance,
        NetworkSolution? solution
    )
    {
        Branch = branch;
        Place = place;
        TakeOff = takeOff;
        Distance = Length.FromMeters(distance);
        Solution = solution;
    }

    /// <summary>The branch.</summary>
    public Branch Branch { get; }

    /// <summary>Its name, or else its place, as "branch 2.1".</summary>
    public string Name => Branch.NameAt(Place);

    /// <summary>Its distance from the farm's inlet, along the mains.</summary>
    public Length Distance { get; }

    /// <summary>The outlet of its main, with the pressure before its valves and the flow that it draws.</summary>
    public OutletSolution TakeOff { get; }

    /// <summary>What it feeds, solved at the pressure after its valves, or null where it is closed.</summary>
    public NetworkSolution? Solution { get; }

    internal string Place { get; }

    /// <summary>The name, the flow and the pressure.</summary>
    public override string ToString() =>
        Solution is null
            ? $"{Name}: closed"
            : $"{Name}: {Say.Flow(Solution.Raw.InletFlow)} at {Say.Pressure(Solution.Raw.InletPressure)}";
}
