using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Results;

namespace Microtube.Hydraulics.Charts;

/// <summary>A condition, with what a line delivers under it.</summary>
internal sealed record SolvedCondition(OperatingCondition Condition, NetworkSolution Solution)
{
    public string NameIn(UnitSet units) => Condition.ToString(units.Kind);
}
