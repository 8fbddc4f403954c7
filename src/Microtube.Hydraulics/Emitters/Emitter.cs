using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Numerics;
using UnitsNet;

namespace Microtube.Hydraulics.Emitters;

/// <summary>
/// What lets water out at an outlet. Choose one from the static members, cut one with <see cref="Tubing.Cut"/>,
/// or subclass it and override <see cref="ComputeFlow"/>. At or below zero pressure every emitter is dry.
/// </summary>
public abstract class Emitter : Correlation
{
    /// <summary>Starts your own emitter. The name defaults to that of the class.</summary>
    protected Emitter(string? name = null, string? source = null, IEnumerable<ValidRange>? validity = null)
        : base(name, source, validity) { }

    /// <summary>
    /// An outlet that gives no water. It keeps its insertion loss, and counts as a flow of zero in the uniformity.
    /// </summary>
    public static Emitter Plugged { get; } = new PowerLawEmitter(0, 1, 0.5, "Plugged");

    /// <summary>
    /// q = q₀ (p/p₀)^x. With x = 0, an outlet at exactly zero pressure takes whatever part of q₀ balances the line.
    /// </summary>
    /// <param name="flow">q₀, the rated flow.</param>
    /// <param name="pressure">p₀, the pressure it is rated at.</param>
    /// <param name="exponent">x, from 0 to 10: 0.5 for a turbulent dripper, 1 for a laminar one.</param>
    /// <example>
    /// <code>
    /// Emitter dripper = Emitter.PowerLaw(VolumeFlow.FromLitersPerHour(2), Pressure.FromKilopascals(100), 0.5);
    /// VolumeFlow flow = dripper.FlowAt(Pressure.FromKilopascals(25)); // 1 L/h
    /// </code>
    /// </example>
    /// <exception cref="ArgumentException">
    /// The flow or the pressure is not above zero, or the exponent is outside 0 to 10.
    /// </exception>
    public static Emitter PowerLaw(VolumeFlow flow, Pressure pressure, double exponent) =>
        new PowerLawEmitter(Guard.Positive(flow), Guard.Positive(pressure), Guard.Between(exponent, 0, 10));

    /// <summary>q = q₀ from a least pressure upward, and q₀ √(p/p_min) below it.</summary>
    /// <param name="flow">q₀, the regulated flow.</param>
    /// <param name="minimumPressure">p_min, where regulation starts.</param>
    /// <exception cref="ArgumentException">The flow or the pressure is not above zero.</exception>
    public static Emitter Compensating(VolumeFlow flow, Pressure minimumPressure) =>
        new CompensatingEmitter(Guard.Positive(flow), Guard.Positive(minimumPressure));

    /// <summary>The flow at a pressure.</summary>
    /// <param name="pressure">The pressure that the emitter sees. At or below zero the flow is zero.</param>
    /// <param name="fluid">Water at 20 °C unless given.</param>
    /// <param name="lateralDiameter">
    /// The bore of the lateral, which only a microtube with the Girgis model needs.
    /// </param>
    /// <exception cref="ArgumentException">
    /// The pressure is above 100 MPa, or the model needs the lateral's bore and has none.
    /// </exception>
    public VolumeFlow FlowAt(Pressure pressure, Fluid? fluid = null, Length? lateralDiameter = null)
    {
        OutletLaw law = Compile(fluid ?? Water.Default, Tubing.LateralBore(lateralDiameter));
        double pascals = pressure.Pascals <= 0 ? 0 : Guard.NotNegative(pressure);
        return VolumeFlow.FromCubicMetersPerSecond(law.Flow(pascals));
    }

    /// <summary>Compiles the emitter for a lateral's bore, which is NaN where there is no lateral.</summary>
    internal virtual OutletLaw Compile(Fluid fluid, double lateralDiameter) =>
        new(new OwnEmitterLaw<UserFormula>(new(this, fluid)), PressureScale: 0, Shape: 0, FlowScale: 1);

    /// <summary>
    /// The flow at a pressure above zero. It must not fall as the pressure rises, and the method may be called from
    /// several threads, at trial pressures beyond those of the answer.
    /// </summary>
    protected abstract VolumeFlow ComputeFlow(Pressure pressure, Fluid fluid);

    private readonly record struct UserFormula(Emitter Model, Fluid Fluid) : IOwnEmitterFormula<UserFormula>
    {
        public UserFormula In(Fluid fluid) => this with { Fluid = fluid };

        public Sloped<T> At<T>(T pressure, T unusedScale, T unusedShape)
            where T : struct, IReal<T> =>
            Sloped.ByDifference(this, pressure, pressure, static (self, trial, _) =>
                self.Flow(Math.Min(trial, Physics.MaxTrialPressure))
            );

        private double Flow(double pascals) =>
            Model.Call(
                (Model, Fluid, pascals),
                static at => at.Model.ComputeFlow(Pressure.FromPascals(at.pascals), at.Fluid).CubicMetersPerSecond,
                "flow in m³/s",
                "a pressure in Pa of",
                pascals
            );
    }
}
