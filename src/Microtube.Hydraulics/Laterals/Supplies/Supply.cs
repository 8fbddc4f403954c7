using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Friction;
using Microtube.Hydraulics.Results;
using UnitsNet;

namespace Microtube.Hydraulics.Laterals;

/// <summary>A tank or a pump, with the pipes, fittings and regulators that lead from it to the inlet.</summary>
/// <example>
/// <code>
/// Supply barrel = Supply
///     .Tank(Length.FromMeters(2))
///     .ThenPipe(Length.FromMillimeters(20), Length.FromMeters(10), lossCoefficient: 4);
/// </code>
/// </example>
[JsonConverter(typeof(HydraulicJsonConverter))]
public sealed class Supply : IEquatable<Supply>
{
    private const double MaxHeight = 1e3;

    private readonly Values _values;

    private Supply(Values values) => _values = values;

    /// <summary>The pump's curve, or null for a tank.</summary>
    public PumpCurve? Curve => _values.Curve;

    /// <summary>The tank's level above the inlet, or null for a pump.</summary>
    public Length? Level => Curve is null ? Length.FromMeters(StaticHead) : null;

    /// <summary>The pump's share of its rated speed, or null for a tank.</summary>
    public Ratio? Speed => Curve is null ? null : Ratio.FromDecimalFractions(_values.Speed);

    /// <summary>The height of the inlet above the water that the pump draws, or null for a tank.</summary>
    public Length? Lift => Curve is null ? null : Length.FromMeters(0.0 - StaticHead);

    /// <summary>The pump's efficiency, or null where none was given.</summary>
    public Ratio? Efficiency => _values.Efficiency is { } share ? Ratio.FromDecimalFractions(share) : null;

    /// <summary>What the water passes, in order.</summary>
    public IReadOnlyList<SupplyPart> Parts => _values.Parts;

    /// <summary>The height of the source's surface above the inlet.</summary>
    internal double StaticHead => _values.StaticHead;

    /// <summary>Whether the pump stands still, so that nothing passes.</summary>
    internal bool IsOff => Curve is not null && _values.Speed < PumpCurve.LeastSpeed;

    /// <summary>An open tank.</summary>
    /// <param name="level">
    /// The height of the water's surface above the inlet, from 0 to 1,000 m. At zero the tank counts as empty.
    /// </param>
    /// <exception cref="ArgumentException">The level is outside those limits.</exception>
    public static Supply Tank(Length level) => new(new(Curve: null, Speed: 0, Guard.Between(level, 0, MaxHeight)));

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
        return new(new(curve, share, -meters));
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
        return Then(pipe);
    }

    /// <summary>
    /// Adds a <see cref="Fitting"/>, a <see cref="Regulator"/> or another supply's pipe, after the parts that it has.
    /// All lie at the inlet's level.
    /// </summary>
    /// <exception cref="ArgumentNullException">The part is null.</exception>
    public Supply Then(SupplyPart part) => new(_values with { Parts = _values.Parts.With(Guard.NotNull(part)) });

    /// <summary>The same tank or pump with other parts, up to 10,000.</summary>
    /// <exception cref="ArgumentException">There are too many, or one is null.</exception>
    public Supply WithParts(IEnumerable<SupplyPart> parts) =>
        new(_values with { Parts = new(Guard.NoNulls(Guard.AtMost(parts, 10_000), nameof(parts))) });

    /// <summary>The same pump with an efficiency, from its motor's input to the water, which gives its power.</summary>
    /// <exception cref="ArgumentException">The supply is a tank, or the efficiency is outside 1 to 100 %.</exception>
    public Supply WithEfficiency(Ratio efficiency) =>
        new(OfPump(nameof(efficiency)) with { Efficiency = Guard.Between(efficiency, 0.01, 1) });

    /// <summary>The same pump with another curve.</summary>
    /// <exception cref="ArgumentException">The supply is a tank, or the curve is null.</exception>
    public Supply WithCurve(PumpCurve curve) => new(OfPump(nameof(curve)) with { Curve = Guard.NotNull(curve) });

    /// <summary>The same pump with another lift.</summary>
    /// <exception cref="ArgumentException">The supply is a tank, or the lift is outside −1,000 to 1,000 m.</exception>
    public Supply WithLift(Length lift) =>
        new(OfPump(nameof(lift)) with { StaticHead = -Guard.Between(lift, -MaxHeight, MaxHeight) });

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

        return new(_values with { StaticHead = Tank(level).StaticHead });
    }

    /// <summary>The same pump and pipes, at another share of its rated speed.</summary>
    /// <exception cref="ArgumentException">The supply is a tank, or the speed is outside 0 to 300 %.</exception>
    public Supply WithSpeed(Ratio speed) =>
        new(OfPump(nameof(speed)) with { Speed = Guard.Between(speed, 0, PumpCurve.MostSpeed) });

    /// <summary>
    /// The power that the pump draws while it gives a flow, or null for a tank or where no efficiency was given.
    /// </summary>
    /// <param name="flow">The flow.</param>
    /// <param name="fluid">Water at 20 °C unless given.</param>
    /// <exception cref="ArgumentException">The flow is negative.</exception>
    public Power? PowerAt(VolumeFlow flow, Fluid? fluid = null)
    {
        double drawn = Guard.NotNegative(flow);
        double toWater = IsOff ? 0 : (fluid ?? Water.Default).Weight * drawn * Math.Max(PumpHead(drawn), 0);
        return _values.Efficiency is { } efficiency ? Power.FromWatts(toWater / efficiency) : null;
    }

    /// <summary>Whether the other has the same tank or pump and the same parts.</summary>
    public bool Equals(Supply? other) => _values == other?._values;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as Supply);

    /// <inheritdoc/>
    public override int GetHashCode() => _values.GetHashCode();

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

    /// <summary>The same in some units.</summary>
    public string ToString(DisplayUnits units) => Describe(UnitSet.Of(units));

    internal string Describe(UnitSet units)
    {
        string source = Curve is null
            ? $"Tank with its level at {units.Distance.Text(StaticHead)}"
            : $"Pump at {Say.Percent(_values.Speed, "G4")} speed and a lift of {units.Distance.Text(-StaticHead)}, "
                + $"with a {Curve.Describe(units)}";
        return source + string.Concat(Parts.Select(part => $", then {part.Describe(units)}"));
    }

    /// <summary>Checks how many laterals or blocks share a supply.</summary>
    internal static int Copies(int copies) => Guard.Between(copies, 1, 1_000_000);

    /// <summary>The warnings of its pump, its pipes and its regulators, while a flow is drawn.</summary>
    internal HydraulicWarning[] WarningsAt(double flow, Fluid fluid) =>
        [.. CurveWarnings(flow), .. PartWarnings(fluid.Weight * (StaticHead + PumpHead(flow)), flow, fluid)];

    /// <summary>The warnings of its pipes and its regulators, given the pressure before the first part.</summary>
    internal List<HydraulicWarning> PartWarnings(double pressure, double flow, Fluid fluid)
    {
        List<HydraulicWarning> warnings = [];
        var left = new LeftRanges();
        int pipeCount = Parts.Count(part => part is SupplyPipe);
        int pipeNumber = 0;
        foreach (SupplyPart part in Parts)
        {
            pressure = part.Compile(fluid)(pressure, flow);
            if (part is Regulator regulator)
            {
                warnings.AddRange(regulator.WarningsAt(pressure, "the supply"));
            }
            else if (part is SupplyPipe pipe && flow > 0)
            {
                pipeNumber++;
                string name = pipeCount == 1 ? "the supply's pipe" : Invariant($"pipe {pipeNumber} of the supply");
                left.CheckPipe(
                    pipe.Friction,
                    ModelUse.InPipe(pipe.Friction, new(fluid, pipe.Bore), flow, pressure),
                    name
                );
            }
        }

        if (left.ToWarning() is { } outsideRange)
        {
            warnings.Add(outsideRange);
        }

        return warnings;
    }

    /// <summary>The pressure at the inlet while nothing is drawn. A regulator holds its setting then too.</summary>
    internal double PressureAtRest(Fluid fluid) => IsOff ? 0 : Compile(fluid)(0);

    internal double PumpHead(double flow) => Curve?.Head(flow, _values.Speed) ?? 0;

    /// <summary>The warnings of the pump's curve, and one more if a flow lies beyond its points.</summary>
    private HydraulicWarning[] CurveWarnings(double flow)
    {
        if (Curve is null)
        {
            return [];
        }

        ValidRange range = Curve.Range(_values.Speed);
        if (!range.Excludes(flow))
        {
            return [.. Curve.Warnings];
        }

        Phrase what = $"The pump gives {Say.Flow(flow)}, while at this speed the points of its curve cover {range}.";
        Phrase advice = $"Add a point of its data sheet beyond that flow, or choose another pump.";
        return [.. Curve.Warnings, new(WarningKind.OutsideModelRange, what, advice)];
    }

    /// <summary>The warning that no water reaches the inlet, given the head there when none is drawn.</summary>
    internal HydraulicWarning NothingFlows(double head)
    {
        if (Curve is null)
        {
            return new(
                WarningKind.SupplyTooWeak,
                $"The tank is empty, so nothing flows.",
                $"Give it a level above zero."
            );
        }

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

    /// <summary>The pressure at the inlet against the flow drawn. It never rises with the flow.</summary>
    internal Func<double, double> Compile(Fluid fluid)
    {
        Func<double, double, double>[] parts = [.. Parts.Select(part => part.Compile(fluid))];
        return flow =>
            parts.Aggregate(fluid.Weight * (StaticHead + PumpHead(flow)), (pressure, part) => part(pressure, flow));
    }

    private Values OfPump(string name)
    {
        if (Curve is null)
        {
            throw new ArgumentException($"The supply is a tank, which has a level but no {name}.", name);
        }

        return _values;
    }

    private sealed record Values(PumpCurve? Curve, double Speed, double StaticHead)
    {
        public double? Efficiency { get; init; }

        public ValueList<SupplyPart> Parts { get; init; } = ValueList<SupplyPart>.Empty;
    }
}
