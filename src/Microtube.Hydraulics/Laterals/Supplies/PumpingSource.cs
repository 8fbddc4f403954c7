using Microtube.Hydraulics.Results;

namespace Microtube.Hydraulics.Laterals;

/// <summary>One pump or several, which lift from open water.</summary>
internal abstract record PumpingSource : SupplySource
{
    public override HydraulicWarning NothingFlows(double head)
    {
        if (IsOff)
        {
            return new(
                WarningKind.SupplyTooWeak,
                $"The pump is stopped, so nothing flows.",
                $"Give it a speed above zero."
            );
        }

        Phrase what =
            $"The pump cannot lift the water to the inlet: "
            + $"it is {Say.Distance(Math.Abs(head), "G3")} of head short, so nothing flows.";
        return new(WarningKind.SupplyTooWeak, what, $"Run it faster, lessen the lift, or use a stronger pump.");
    }

    /// <summary>The same with each pump at a share of its rated speed.</summary>
    public abstract PumpingSource AtSpeed(double speed);
}
