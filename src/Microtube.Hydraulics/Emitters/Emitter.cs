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
    public static Emitter PowerLaw(VolumeFlow flow, Pressure pressure, double exponent)
    {
        double q = Guard.Positive(flow);
        double p = Guard.Positive(pressure);
        return new PowerLawEmitter(
            q,
            p,
            Guard.Between(exponent, 0, 10),
            Invariant($"Power law, {q / Physics.LiterPerHour:G6} L/h at {p / 1e3:G6} kPa, x = {exponent:G6}")
        );
    }

    /// <summary>q = q₀ from a least pressure upward, and q₀ √(p/p_min) below it.</summary>
    /// <param name="flow">q₀, the regulated flow.</param>
    /// <param name="minimumPressure">p_min, where regulation starts.</param>
    public static Emitter Compensating(VolumeFlow flow, Pressure minimumPressure) =>
        new CompensatingEmitter(Guard.Positive(flow), Guard.Positive(minimumPressure));

    /// <summary>The flow at a pressure.</summary>
    /// <param name="pressure">The pressure that the emitter sees. At or below zero the flow is zero.</param>
    /// <param name="fluid">Water at 20 °C unless given.</param>
    /// <param name="lateralDiameter">
    /// The bore of the lateral, which only a microtube with the Girgis model needs.
    /// </param>
    public VolumeFlow FlowAt(Pressure pressure, Fluid? fluid = null, Length? lateralDiameter = null) =>
        VolumeFlow.FromCubicMetersPerSecond(
            Compile(fluid ?? Water.Default, Tubing.LateralBore(lateralDiameter))
                .Flow(pressure.Pascals <= 0 ? 0 : Guard.NotNegative(pressure))
        );

    /// <summary>Compiles the emitter for a lateral's bore, which is NaN where there is no lateral.</summary>
    internal virtual OutletLaw Compile(Fluid fluid, double lateralDiameter) =>
        new(new EmitterLaw<UserFormula>(new(this, fluid)), 0, 0, 1);

    /// <summary>
    /// The flow at a pressure above zero. It must not fall as the pressure rises, and the method may be called from
    /// several threads, at trial pressures beyond those of the answer.
    /// </summary>
    protected abstract VolumeFlow ComputeFlow(Pressure pressure, Fluid fluid);

    private readonly record struct UserFormula(Emitter Model, Fluid Fluid) : IEmitterFormula
    {
        public Sloped<T> At<T>(T pressure, T a, T b)
            where T : struct, IReal<T> =>
            Sloped.ByDifference(this, pressure, pressure, static (self, p, _) =>
                self.Flow(Math.Min(p, 10 * Physics.MaxPressure))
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
