using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Friction;
using Microtube.Hydraulics.Results;
using UnitsNet;

namespace Microtube.Hydraulics.Laterals;

/// <summary>A tank or a pump, with the pipes that lead from it to the inlet.</summary>
public sealed class Supply
{
    private readonly (double Bore, double Length, double K, FrictionModel Friction)[] _pipes;

    private Supply(PumpCurve? curve, double speed, double head, (double, double, double, FrictionModel)[] pipes)
    {
        Curve = curve;
        Speed = speed;
        StaticHead = head;
        _pipes = pipes;
    }

    /// <summary>The pump's curve, or null for a tank.</summary>
    internal PumpCurve? Curve { get; }

    internal double Speed { get; }

    /// <summary>The height of the source's surface above the inlet.</summary>
    internal double StaticHead { get; }

    /// <summary>Whether the pump stands still, so that nothing passes.</summary>
    internal bool IsOff => Curve is not null && Speed < 1e-6;

    /// <summary>An open tank.</summary>
    /// <param name="level">
    /// The height of the water's surface above the inlet, from 0 to 1,000 m. At zero the tank counts as empty.
    /// </param>
    public static Supply Tank(Length level) =>
        new(null, 0, Guard.Between(level.Meters, 0, 1e3, nameof(level), "m"), []);

    /// <summary>A pump that draws from open water.</summary>
    /// <param name="curve">Its curve at rated speed.</param>
    /// <param name="speed">
    /// The share of rated speed, from 0 to 300 %; 100 % unless given. A stopped pump lets nothing through.
    /// </param>
    /// <param name="lift">The height of the inlet above the water that is drawn, from −1,000 to 1,000 m.</param>
    public static Supply Pump(PumpCurve curve, Ratio? speed = null, Length lift = default) =>
        new(
            Guard.NotNull(curve),
            speed is { } share ? Guard.Between(share, 0, 3, nameof(speed)) : 1,
            -Guard.Between(lift.Meters, -1e3, 1e3, nameof(lift), "m"),
            []
        );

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
        return new(
            Curve,
            Speed,
            StaticHead,
            [
                .. _pipes,
                (
                    bore,
                    Guard.NotNegative(length),
                    Guard.Between(lossCoefficient, 0, 1e6),
                    friction ?? FrictionModel.Blasius()
                ),
            ]
        );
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

    /// <summary>Checks how many laterals or blocks share a supply.</summary>
    internal static int Copies(int copies) => Guard.Between(copies, 1, 1_000_000);

    /// <summary>A warning if a flow lies beyond the points of the pump's curve.</summary>
    internal HydraulicWarning[] CurveWarnings(double flow) =>
        Curve?.Range(Speed) is { } range && range.Excludes(flow)
            ?
            [
                new(
                    WarningKind.OutsideModelRange,
                    $"The pump gives {UnitSet.Metric.Flow.Text(flow)}, while at this speed the points of its curve cover {range}."
                ),
            ]
            : [];

    /// <summary>The pressure at the inlet against the flow drawn. It never rises with the flow.</summary>
    internal Func<double, double> Compile(Fluid fluid)
    {
        (SegmentLaw Law, double Length)[] pipes = Array.ConvertAll(_pipes, pipe =>
            (pipe.Friction.Compile(new Conduit(fluid, pipe.Bore), new PlainLocalLoss(pipe.K, 0)), pipe.Length)
        );
        return flow =>
            (fluid.Weight * (StaticHead + (Curve?.Head(flow, Speed) ?? 0)))
            - pipes.Sum(pipe => pipe.Law.Loss(flow, pipe.Length));
    }
}
