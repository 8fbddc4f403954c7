using Microtube.Hydraulics.Results;

namespace Microtube.Hydraulics.Laterals;

/// <summary>An open tank, whose level is its static head.</summary>
internal sealed record TankSource : SupplySource
{
    public override string Noun => "a tank";

    public override HydraulicWarning NothingFlows(double head) =>
        new(WarningKind.SupplyTooWeak, $"The tank is empty, so nothing flows.", $"Give it a level above zero.");

    public override string Describe(UnitSet units) => $"Tank with its level at {units.Distance.Text(StaticHead)}";
}
