using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Friction;
using Microtube.Hydraulics.Results;
using UnitsNet;

namespace Microtube.Hydraulics.Laterals;

/// <summary>A tank or a pump, with the pipes that lead from it to the inlet.</summary>
/// <example>
/// <code>
/// Supply barrel = Supply
///     .Tank(Length.FromMeters(2))
///     .ThenPipe(Length.FromMillimeters(20), Length.FromMeters(10), lossCoefficient: 4);
/// </code>
/// </example>
public sealed class Supply
{
    private const double MaxHeight = 1e3;

    private readonly SupplyPipe[] _pipes;

    private Supply(PumpCurve? curve, double speed, double head, SupplyPipe[] pipes)
    {
        Curve = curve;
        Speed = speed;
        StaticHead = head;
        _pipes = pipes;
    }

    /// <summary>The pump's curve, or null for a tank.</summary>
    public PumpCurve? Curve { get; }

    internal double Speed { get; }

    /// <summary>The height of the source's surface above the inlet.</summary>
    internal double StaticHead { get; }

    /// <summary>Whether the pump stands still, so that nothing passes.</summary>
    internal bool IsOff => Curve is not null && Speed < PumpCurve.LeastSpeed;

    /// <summary>An open tank.</summary>
    /// <param name="level">
    /// The height of the water's surface above the inlet, from 0 to 1,000 m. At zero the tank counts as empty.
    /// </param>
    /// <exception cref="ArgumentException">The level is outside those limits.</exception>
    public static Supply Tank(Length level) => new(curve: null, speed: 0, Guard.Between(level, 0, MaxHeight), []);

    /// <summary>A pump that draws from open water.</summary>
    /// <param name="curve">Its curve at rated speed.</param>
    /// <param name="speed">
    /// The share of rated speed, from 0 to 300 %; 100 % unless given. A stopped pump lets nothing through.
    /// </param>
    /// <param name="lift">The height of the inlet above the water that is drawn, from −1,000 to 1,000 m.</param>
    /// <exception cref="ArgumentException">
    /// The curve is null, or the speed or the lift is outside its limits.
    /// </exception>
    public static Supply Pump(PumpCurve curve, Ratio? speed = null, Length lift = default)
    {
        Guard.NotNull(curve);
        double share = speed is null ? 1 : Guard.Between(speed.Value, 0, PumpCurve.MostSpeed, nameof(speed));
        double meters = Guard.Between(lift, -MaxHeight, MaxHeight);
        return new(curve, share, -meters, []);
    }

    /// <summary>
    /// Adds a pipe between the supply and the inlet, after any that it has. It carries the flow of all the laterals or
    /// blocks that share the supply.
    /// </summary>
    /// <param name="innerDiameter">Its bore.</param>
    /// <param name="length">Its length.</param>
    /// <param name="lossCoefficient">The sum of k for its entrance, valves, filter and fittings.</param>
    /// <param name="friction">Blasius unless given.</param>
    public Supply ThenPipe(
        Length innerDiameter,
        Length length,
        double lossCoefficient = 0,
        FrictionModel? friction = null
    )
    {
        double bore = Guard.Bore(innerDiameter);
        friction?.CheckBore(bore, nameof(friction));
        var pipe = new SupplyPipe(
            bore,
            Guard.NotNegative(length),
            Guard.Between(lossCoefficient, 0, 1e6),
            friction ?? FrictionModel.Blasius()
        );
        return new(Curve, Speed, StaticHead, [.. _pipes, pipe]);
    }

    /// <summary>The same tank and pipes, with the water at another level.</summary>
    /// <exception cref="ArgumentException">The supply is a pump, or the level is outside 0 to 1,000 m.</exception>
    public Supply WithLevel(Length level)
    {
        if (Curve is not null)
        {
            throw new ArgumentException(
                "The supply is a pump, which has a speed and a lift but no level.",
                nameof(level)
            );
        }

        return new(Curve, Speed, Tank(level).StaticHead, _pipes);
    }

    /// <summary>The same pump and pipes, at another share of its rated speed.</summary>
    /// <exception cref="ArgumentException">The supply is a tank, or the speed is outside 0 to 300 %.</exception>
    public Supply WithSpeed(Ratio speed)
    {
        if (Curve is null)
        {
            throw new ArgumentException("The supply is a tank, which has a level but no speed.", nameof(speed));
        }

        return new(Curve, Pump(Curve, speed).Speed, StaticHead, _pipes);
    }

    /// <summary>
    /// The gauge pressure at the inlet while a flow is drawn, in water at 20 °C unless given. It is zero for a stopped
    /// pump, and negative where the supply cannot give that flow.
    /// </summary>
    public Pressure PressureAt(VolumeFlow flow, Fluid? fluid = null)
    {
        double drawn = Guard.NotNegative(flow);
        return Pressure.FromPascals(IsOff ? 0 : Compile(fluid ?? Water.Default)(drawn));
    }

    /// <summary>The tank's level or the pump's curve and speed, and the pipes.</summary>
    public override string ToString() => Describe(UnitSet.Metric);

    internal string Describe(UnitSet units)
    {
        string source = Curve is null
            ? $"Tank with its level at {units.Distance.Text(StaticHead)}"
            : $"Pump at {Say.Percent(Speed, "G4")} speed and a lift of {units.Distance.Text(-StaticHead)}, "
                + $"with a {Curve.Describe(units)}";
        IEnumerable<string> pipes = _pipes.Select(pipe =>
            $", then {units.Distance.Text(pipe.Length)} of {units.Bore.Text(pipe.Bore)} pipe"
        );
        return source + string.Concat(pipes);
    }

    /// <summary>Checks how many laterals or blocks share a supply.</summary>
    internal static int Copies(int copies) => Guard.Between(copies, 1, 1_000_000);

    /// <summary>The warnings of the pump's curve, and one more if a flow lies beyond its points.</summary>
    internal HydraulicWarning[] CurveWarnings(double flow)
    {
        if (Curve is null)
        {
            return [];
        }

        ValidRange range = Curve.Range(Speed);
        if (!range.Excludes(flow))
        {
            return [.. Curve.Warnings];
        }

        Phrase message = $"The pump gives {Say.Flow(flow)}, while at this speed the points of its curve cover {range}.";
        return [.. Curve.Warnings, new(WarningKind.OutsideModelRange, message)];
    }

    /// <summary>Why no water reaches the inlet, given the head there when none is drawn.</summary>
    internal Phrase WhyNothingFlows(double head)
    {
        if (Curve is null)
        {
            return $"The tank is empty";
        }

        if (IsOff)
        {
            return $"The pump is stopped";
        }

        return $"The pump cannot lift the water to the inlet: it is {Say.Distance(Math.Abs(head), "G3")} of head short";
    }

    /// <summary>The pressure at the inlet against the flow drawn. It never rises with the flow.</summary>
    internal Func<double, double> Compile(Fluid fluid)
    {
        Func<double, double>[] losses = Array.ConvertAll(_pipes, pipe => pipe.Compile(fluid));
        return flow =>
        {
            double head = StaticHead + (Curve?.Head(flow, Speed) ?? 0);
            return (fluid.Weight * head) - losses.Sum(loss => loss(flow));
        };
    }
}
