using Microtube.Hydraulics.Results;

namespace Microtube.Hydraulics.Laterals;

/// <summary>A warning about a map as plain words in each set of units, so that it can be compared and saved.</summary>
internal sealed record MapDoubt(WarningKind Kind, string Metric, string US)
{
    public static MapDoubt Of(HydraulicWarning warning, string name)
    {
        if (warning.Kind is not (WarningKind.DoubtfulMap or WarningKind.UncertainGround))
        {
            throw new ArgumentException(
                $"A route takes warnings of the kinds DoubtfulMap and UncertainGround, and not {warning.Kind}.",
                name
            );
        }

        return new(warning.Kind, warning.In(UnitSet.Metric).Message, warning.In(UnitSet.US).Message);
    }

    public HydraulicWarning ToWarning() => new(Kind, $"{Say.In(units => units == UnitSet.US ? US : Metric)}");
}
