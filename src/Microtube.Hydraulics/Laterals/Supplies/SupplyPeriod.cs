using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Results;
using UnitsNet;

namespace Microtube.Hydraulics.Laterals;

/// <summary>A stretch of time with one pump speed or tank level, and one water temperature.</summary>
public sealed class SupplyPeriod
{
    /// <summary>Describes a period.</summary>
    /// <param name="duration">How long it lasts; more than zero.</param>
    /// <param name="supply">The tank or pump as it then is.</param>
    /// <param name="temperature">
    /// The water's temperature. Unless given, the lateral or block keeps its own fluid.
    /// </param>
    public SupplyPeriod(Duration duration, Supply supply, Temperature? temperature = null)
    {
        Guard.Positive(duration.Seconds, nameof(duration), "s");
        Duration = duration;
        Supply = Guard.NotNull(supply);
        Fluid = temperature is { } given ? Water.At(given) : null;
    }

    /// <summary>How long it lasts.</summary>
    public Duration Duration { get; }

    internal Supply Supply { get; }

    internal Fluid? Fluid { get; }

    /// <summary>The duration, the supply and the water.</summary>
    public override string ToString()
    {
        string water = Fluid is null ? "" : $", in {Fluid}";
        return $"{UnitSet.Hours.Text(Duration.Seconds)}{water}: {Supply}";
    }
}
