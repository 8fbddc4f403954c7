using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Numerics;
using UnitsNet;

namespace Microtube.Hydraulics.Emitters;

/// <summary>
/// How pressure, flow and length are related in a microtube of bore d and length L. On the same tube the models differ
/// by 10 % or more, so there is no default. Choose one from the static methods, or subclass it and override
/// <see cref="ComputePressure"/>; then use it through a <see cref="Tubing"/>.
/// </summary>
[JsonConverter(typeof(HydraulicJsonConverter))]
public abstract class MicrotubeModel : Correlation
{
    /// <summary>The longest tube that sizing returns, in metres.</summary>
    internal const double MaxLength = 1e9;

    /// <summary>
    /// Starts your own model. The name defaults to that of the class. Unless its validity has a range of Re above 2000,
    /// it is taken to be laminar.
    /// </summary>
    protected MicrotubeModel(string? name = null, string? source = null, IEnumerable<ValidRange>? validity = null)
        : base(name, source, validity) { }

    /// <summary>The rows of a Vermeiren &amp; Jobling table, by rising bore, or none for any other model.</summary>
    public IReadOnlyList<(Length InnerDiameter, VermeirenJoblingCoefficients Coefficients)> TableRows =>
        [.. (this as VermeirenJoblingModel)?.Table ?? []];

    /// <summary>Whether flow above Re 2000 deserves a warning.</summary>
    internal bool ExpectsLaminarFlow =>
        !Validity.Any(range => range.Variable == ModelVariable.Reynolds && range.Maximum > Physics.LaminarLimit);

    /// <summary>
    /// Whether it has a friction term of its own. Such a model can be coiled, and never beats Poiseuille's law.
    /// </summary>
    internal virtual bool IsEnergyBalance => false;

    /// <summary>
    /// p = (f L/d + k + 1) ρv²/2 (Katsurayama et al. 2017), with f by the default Blasius rule. It holds in every
    /// regime, but a result warns above Re 2000.
    /// </summary>
    /// <param name="entranceLoss">k, from 0 to 1,000,000. The paper measured 17.78 for its 0.739 mm tube.</param>
    /// <example>
    /// <code>
    /// var tubing = new Tubing(Length.FromMillimeters(0.739), MicrotubeModel.EnergyBalance(entranceLoss: 17.78));
    /// </code>
    /// </example>
    /// <exception cref="ArgumentException">The entrance loss is outside its limits.</exception>
    public static MicrotubeModel EnergyBalance(double entranceLoss) =>
        new EnergyBalanceModel(Guard.Between(entranceLoss, 0, 1e6));

    /// <summary>
    /// The energy balance with f = 64/Re and k = α ln Re + β (Souza &amp; Botrel 2004), for laminar flow.
    /// Where that would make k less than −1, so that the tube's ends gave energy back, k is held at −1.
    /// </summary>
    /// <param name="alpha">α, from −10,000 to 10,000.</param>
    /// <param name="beta">β, from −1,000,000 to 1,000,000.</param>
    public static MicrotubeModel SouzaBotrel(double alpha, double beta) =>
        new SouzaBotrelModel(Guard.Between(alpha, -1e4, 1e4), Guard.Between(beta, -1e6, 1e6));

    /// <summary>
    /// p/(ρv²) = c Re^m (L/d)^n, from Katsurayama et al.'s dimensional analysis. With the published coefficients it
    /// holds for laminar flow in tubes of 0.796–1.11 mm and 0.3–1.5 m, in water near 25 °C.
    /// </summary>
    /// <param name="coefficient">c, above zero.</param>
    /// <param name="reynoldsExponent">m, from −1.9 to 2.</param>
    /// <param name="lengthExponent">n, from 0.01 to 5.</param>
    public static MicrotubeModel Katsurayama(
        double coefficient = KatsurayamaModel.Coefficient,
        double reynoldsExponent = KatsurayamaModel.ReynoldsExponent,
        double lengthExponent = KatsurayamaModel.LengthExponent
    ) =>
        new KatsurayamaModel(
            Guard.Positive(coefficient),
            Guard.Between(reynoldsExponent, -1.9, 2),
            Guard.Between(lengthExponent, 0.01, 5)
        );

    /// <summary>
    /// q = γ₁ L^γ₂ H^γ₃ d^γ₄ in L/h, m, m of head and mm (Vermeiren &amp; Jobling 1980), for laminar flow. It ignores
    /// viscosity.
    /// </summary>
    public static MicrotubeModel VermeirenJobling(VermeirenJoblingCoefficients coefficients) =>
        new VermeirenJoblingModel(Guard.NotNull(coefficients));

    /// <summary>
    /// The same with a table by bore. Each γ is linear between rows; beyond the table the nearest row is used, and a
    /// result warns.
    /// </summary>
    /// <exception cref="ArgumentException">The table is empty, or has a bore twice.</exception>
    public static MicrotubeModel VermeirenJobling(
        IEnumerable<(Length InnerDiameter, VermeirenJoblingCoefficients Coefficients)> table
    ) => VermeirenJoblingModel.OfTable(table);

    /// <summary>Q = √(20 d⁵ g H / L) (Vekariya et al. 2010), for bores of 1.2–2.0 mm in any regime.</summary>
    public static MicrotubeModel Vekariya() => new VekariyaModel();

    /// <summary>
    /// q = k p^a d^b L^c (d/D)^e in L/h, bar, mm and m, where D is the lateral's bore (Girgis 2005). With the published
    /// coefficients it holds for turbulent flow in tubes of 3.15–4.3 mm on laterals of 13.35–18.2 mm.
    /// </summary>
    /// <param name="coefficient">k, above zero.</param>
    /// <param name="pressureExponent">a, from 0.05 to 5.</param>
    /// <param name="diameterExponent">b, from −10 to 10.</param>
    /// <param name="lengthExponent">c, from −5 to −0.01.</param>
    /// <param name="ratioExponent">e, from −10 to 10.</param>
    public static MicrotubeModel Girgis(
        double coefficient = GirgisModel.Coefficient,
        double pressureExponent = GirgisModel.PressureExponent,
        double diameterExponent = GirgisModel.DiameterExponent,
        double lengthExponent = GirgisModel.LengthExponent,
        double ratioExponent = GirgisModel.RatioExponent
    )
    {
        var coefficients = new GirgisCoefficients(
            Guard.Positive(coefficient),
            Guard.Between(pressureExponent, 0.05, 5),
            Guard.Between(diameterExponent, -10, 10),
            Guard.Between(lengthExponent, -5, -0.01),
            Guard.Between(ratioExponent, -10, 10)
        );
        return new GirgisModel(coefficients);
    }

    /// <inheritdoc cref="Friction.FrictionModel.WithParameter"/>
    public MicrotubeModel WithParameter(string name, double value) => WithParameter(this, name, value);

    /// <inheritdoc cref="Friction.FrictionModel.WithValidity"/>
    public MicrotubeModel WithValidity(IEnumerable<ValidRange> validity) =>
        Credited(this, Source, Guard.NotNull(validity));

    internal virtual double PressureFor(TubeSite site, double flow, double length)
    {
        Length? lateralDiameter = double.IsNaN(site.LateralBore) ? null : Length.FromMeters(site.LateralBore);
        return Call(
            (Model: this, Flow: new PipeFlow(site.Conduit, flow), Length: Length.FromMeters(length), lateralDiameter),
            static at => at.Model.ComputePressure(at.Flow, at.Length, at.lateralDiameter).Pascals,
            "pressure in Pa",
            "a flow in m³/s of",
            flow
        );
    }

    /// <summary>
    /// The length for a positive flow and pressure. It is zero or less where the pressure is too low, and may be
    /// infinite.
    /// </summary>
    internal virtual double LengthFor(TubeSite site, double flow, double pressure) =>
        Roots.Reach(length => PressureFor(site, flow, length), pressure, guess: 1, MaxLength);

    /// <summary>Whether a tube of one tubing behaves the same at two sites.</summary>
    internal bool IsAlikeAt(TubeSite one, TubeSite other)
    {
        bool ignoresLateral = IsEnergyBalance && one.Winding.IsStraight;
        return (ReferenceEquals(one.Fluid, other.Fluid) || one.Fluid.Equals(other.Fluid))
            && (ignoresLateral || one.LateralBore == other.LateralBore);
    }

    internal virtual OutletLaw Compile(TubeSite site, double length)
    {
        var law = new OwnEmitterLaw<UserTubeFormula>(new(this, site.Fluid, site.LateralBore));
        return new(law, PressureScale: site.Bore, Shape: length, FlowScale: 1);
    }

    /// <summary>Refuses a coil unless the model can have one.</summary>
    internal void CheckWinding(Winding winding, string name)
    {
        if (!winding.IsStraight && !IsEnergyBalance)
        {
            throw new ArgumentException(
                $"The model \"{Name}\" has no friction term, so it holds only for tubes as they lay in its test, "
                    + "and cannot be coiled. Use EnergyBalance or SouzaBotrel.",
                name
            );
        }
    }

    /// <summary>
    /// Compiles many tubes at once, in place. On entry the pressure scales hold their bores, and the shapes their
    /// lengths.
    /// </summary>
    internal virtual void CompileMany(
        TubeSite site,
        Span<double> pressureScales,
        Span<double> shapes,
        Span<double> flowScales
    )
    {
        for (int i = 0; i < pressureScales.Length; i++)
        {
            OutletLaw tube = Compile(site with { Bore = pressureScales[i] }, length: shapes[i]);
            pressureScales[i] = tube.PressureScale;
            shapes[i] = tube.Shape;
            flowScales[i] = tube.FlowScale;
        }
    }

    /// <summary>
    /// The pressure that drives a flow through a tube. It must rise with the flow and with the length; the library
    /// inverts it for both. The method may be called from several threads.
    /// </summary>
    /// <param name="flow">The flow in the tube, which is never zero, with the tube's bore and the fluid.</param>
    /// <param name="length">The tube's length.</param>
    /// <param name="lateralDiameter">The lateral's bore, or null where the tube is on none.</param>
    protected abstract Pressure ComputePressure(PipeFlow flow, Length length, Length? lateralDiameter);
}
