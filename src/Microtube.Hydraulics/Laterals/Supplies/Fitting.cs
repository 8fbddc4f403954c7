using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Results;
using Microtube.Hydraulics.Solving;
using UnitsNet;

namespace Microtube.Hydraulics.Laterals;

/// <summary>A filter, a valve or a meter, which loses its rated loss times (Q/Q_rated)².</summary>
[JsonConverter(typeof(HydraulicJsonConverter))]
public sealed record Fitting : SupplyPart
{
    private readonly double _flow;
    private readonly double _loss;

    private Fitting(double flow, double loss)
    {
        _flow = flow;
        _loss = loss;
    }

    /// <summary>The flow that it is rated at.</summary>
    public VolumeFlow RatedFlow => VolumeFlow.FromCubicMetersPerSecond(_flow);

    /// <summary>The pressure that it loses at that flow.</summary>
    public Pressure RatedLoss => Pressure.FromPascals(_loss);

    internal Valves Valves => Valves.None with { Resistance = _loss / (_flow * _flow) };

    /// <summary>A fitting from one point of its datasheet.</summary>
    /// <exception cref="ArgumentException">The flow is under 0.001 L/h, or the loss is negative.</exception>
    public static Fitting Rated(VolumeFlow flow, Pressure loss)
    {
        Guard.Between(flow.LitersPerHour, 1e-3, 1e9, nameof(flow), "L/h");
        return new(flow.CubicMetersPerSecond, Guard.NotNegative(loss));
    }

    /// <summary>
    /// This fitting and another in series, such as a filter and a valve, as one at this one's rated flow.
    /// </summary>
    /// <exception cref="ArgumentException">The other is null, or together they would lose over 100 MPa.</exception>
    public Fitting Then(Fitting next) =>
        Rated(RatedFlow, Pressure.FromPascals(_loss + Guard.NotNull(next).Valves.Loss(_flow)));

    internal override string Describe(UnitSet units) =>
        $"a fitting that loses {units.Pressure.Text(_loss)} at {units.Flow.Text(_flow)}";

    internal override Func<double, double, double> Compile(Fluid fluid) => Valves.Pass;
}
