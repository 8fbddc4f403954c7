using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Results;
using Microtube.Hydraulics.Solving;
using UnitsNet;

namespace Microtube.Hydraulics.Laterals;

/// <summary>
/// A pressure regulator. It passes the lesser of its setting and the pressure that reaches it, less its own loss.
/// </summary>
[JsonConverter(typeof(HydraulicJsonConverter))]
public sealed record Regulator : SupplyPart
{
    /// <summary>A regulator within this share of its setting holds it.</summary>
    private const double Rounding = 1e-7;

    private readonly double _setting;

    private Regulator(double setting, Fitting? ownLoss)
    {
        _setting = setting;
        OwnLoss = ownLoss;
    }

    /// <summary>The pressure that it holds after it.</summary>
    public Pressure Setting => Pressure.FromPascals(_setting);

    /// <summary>What it loses while it is wide open, or null for nothing.</summary>
    public Fitting? OwnLoss { get; }

    internal Valves Valves => (OwnLoss?.Valves ?? Valves.None) with { Setting = _setting };

    /// <summary>A regulator with a setting above zero, and perhaps a loss while it is wide open.</summary>
    /// <exception cref="ArgumentException">The setting is not above zero.</exception>
    public static Regulator At(Pressure setting, Fitting? ownLoss = null) => new(Guard.Positive(setting), ownLoss);

    /// <summary>A warning, unless the pressure that it passes is its setting.</summary>
    internal IEnumerable<HydraulicWarning> WarningsAt(double passed, string place)
    {
        if (passed < _setting * (1 - Rounding))
        {
            yield return new(
                WarningKind.RegulatorNotHolding,
                $"The regulator of {place} is wide open, "
                    + $"and passes {Say.Pressure(passed)} of the {Say.Pressure(_setting)} that it is set to.",
                $"Raise the pressure before it, or set it lower."
            );
        }
    }

    internal override string Describe(UnitSet units) => $"a regulator at {units.Pressure.Text(_setting)}";

    internal override Func<double, double, double> Compile(Fluid fluid) => Valves.Pass;
}
