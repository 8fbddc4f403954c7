using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Friction;
using Microtube.Hydraulics.Numerics;
using UnitsNet;

namespace Microtube.Hydraulics.MinorLosses;

/// <summary>
/// The pressure that the flow in a pipe loses in passing one emitter or take-off. Choose one from the static members,
/// or subclass it and override <see cref="ComputeLossCoefficient"/>.
/// </summary>
[JsonConverter(typeof(HydraulicJsonConverter))]
public abstract class MinorLoss : Correlation, ILocalLossSource
{
    /// <summary>Starts your own model. The name defaults to that of the class.</summary>
    protected MinorLoss(string? name = null, string? source = null, IEnumerable<ValidRange>? validity = null)
        : base(name, source, validity) { }

    /// <summary>No loss. This is the default.</summary>
    public static MinorLoss None { get; } =
        new ConstantLoss(0, "No insertion loss", "the default") { MadeFrom = LossKinds.None.With() };

    /// <summary>AZUD Premier Line PC dripline, 13.48 mm: k = 1.0337 above Re 10,000 (Flores et al. 2017).</summary>
    public static MinorLoss AzudPremierLine => Published.Azud;

    /// <summary>NaanDanJain Amnon Drip AS dripline, 13.5 mm: k = 1.0658 above Re 10,000 (Flores et al. 2017).</summary>
    public static MinorLoss NaanDanJainAmnonDrip => Published.NaanDanJain;

    /// <summary>Rain Bird XF-SDI dripline, 13.65 mm: k = 0.8625 above Re 10,000 (Flores et al. 2017).</summary>
    public static MinorLoss RainBirdXfSdi => Published.RainBird;

    /// <summary>
    /// Microtubes in 12.7 mm pipe (Katsurayama et al. 2017): h = 0.01239 V^1.543 below Re 2000, otherwise 0.00660
    /// V^1.679, in m and m/s. The loss jumps down at Re 2000.
    /// </summary>
    public static MinorLoss Katsurayama2017 => Published.Katsurayama;

    /// <summary>The obstruction index that the coefficient came from, or NaN.</summary>
    internal virtual double ObstructionIndex => double.NaN;

    /// <summary>k ρV²/2.</summary>
    /// <param name="coefficient">k, from 0 to 1,000,000.</param>
    public static MinorLoss Constant(double coefficient) =>
        new ConstantLoss(Guard.Between(coefficient, 0, 1e6), Invariant($"k = {coefficient:G6}"), "given by the caller");

    /// <summary>The friction of an extra length of the pipe itself.</summary>
    public static MinorLoss EquivalentLength(Length length) => new EquivalentLengthLoss(Guard.NotNegative(length));

    /// <summary>
    /// k ρV²/2, with k from the emitter's geometry: 1.104 for 88.65 of 142.73 mm² open, by
    /// <see cref="ObstructionFit.Flores2017"/>.
    /// </summary>
    /// <param name="pipeArea">The pipe's cross-section.</param>
    /// <param name="openArea">What the emitter leaves open of it.</param>
    /// <param name="fit">The fit for this kind of emitter.</param>
    public static MinorLoss Obstruction(Area pipeArea, Area openArea, ObstructionFit fit)
    {
        double index = ObstructionFit.ObstructionIndex(pipeArea, openArea);
        double k = Guard.NotNull(fit).LossCoefficient(index);
        return new ConstantLoss(k, Invariant($"k = {k:G4} from OI = {index:G4}"), fit.Source, fit.Validity, index)
        {
            MadeFrom = LossKinds.Obstruction.With(pipeArea.SquareMeters, openArea.SquareMeters, fit.Alpha, fit.Beta),
        };
    }

    /// <summary>h = a V^b, in m and m/s.</summary>
    /// <param name="coefficient">a, from 0 to 1,000.</param>
    /// <param name="exponent">b, from 0.5 to 4.</param>
    public static MinorLoss PowerLaw(double coefficient, double exponent)
    {
        VelocityLaw law = CheckedLaw((coefficient, exponent), nameof(coefficient), nameof(exponent));
        return new PowerLawLoss(law, law);
    }

    /// <summary>
    /// h = a V^b, in m and m/s, with one pair below Re 2000 and another from there on. The limits are those of
    /// <see cref="PowerLaw"/>.
    /// </summary>
    public static MinorLoss PowerLawByRegime(
        (double Coefficient, double Exponent) laminar,
        (double Coefficient, double Exponent) turbulent
    ) =>
        new PowerLawLoss(
            CheckedLaw(laminar, nameof(laminar), nameof(laminar)),
            CheckedLaw(turbulent, nameof(turbulent), nameof(turbulent))
        );

    /// <inheritdoc cref="FrictionModel.WithParameter"/>
    public MinorLoss WithParameter(string name, double value) => WithParameter(this, name, value);

    /// <inheritdoc cref="FrictionModel.WithValidity"/>
    public MinorLoss WithValidity(IEnumerable<ValidRange> validity) => Credited(this, Source, Guard.NotNull(validity));

    /// <summary> k, the loss over ρV²/2. Only an equivalent length depends on the friction law, which is Blasius unless
    /// given.
    /// </summary>
    /// <exception cref="HydraulicsException">The model gives a negative or non-finite coefficient.</exception>
    public double LossCoefficient(PipeFlow flow, FrictionModel? friction = null) =>
        Coefficient(flow, (friction ?? FrictionModel.Blasius()).FrictionFactor(flow));

    /// <summary>
    /// The pressure lost at one emitter. Only an equivalent length depends on the friction law, which is Blasius unless
    /// given.
    /// </summary>
    public Pressure PressureLoss(PipeFlow flow, FrictionModel? friction = null) =>
        LossCoefficient(flow, friction) * flow.DynamicPressure;

    SegmentLaw ILocalLossSource.Join<TFriction>(TFriction friction, Conduit conduit) => Join(friction, conduit);

    internal virtual SegmentLaw Join<TFriction>(TFriction friction, Conduit conduit)
        where TFriction : struct, IFriction =>
        new SegmentLaw<TFriction, UserFormula>(friction, new(this, conduit), conduit);

    /// <summary>
    /// k, the loss over ρV²/2. The flow is never zero. The loss must not fall as the flow rises,
    /// and the method may be called from several threads.
    /// </summary>
    /// <param name="flow">The flow in the pipe that feeds the outlet.</param>
    /// <param name="frictionFactor">The pipe's Darcy factor at that flow.</param>
    protected abstract double ComputeLossCoefficient(PipeFlow flow, double frictionFactor);

    private static ConstantLoss Measured(string product, double k) =>
        new(
            k,
            Invariant($"{product}, k = {k}"),
            "Flores et al. 2017",
            [ValidRange.Reynolds(1e4, double.PositiveInfinity)]
        );

    private static VelocityLaw CheckedLaw(
        (double Coefficient, double Exponent) law,
        string coefficientName,
        string exponentName
    ) =>
        new(Guard.Between(law.Coefficient, 0, 1e3, coefficientName), Guard.Between(law.Exponent, 0.5, 4, exponentName));

    private double Coefficient(PipeFlow flow, double frictionFactor) =>
        Call(
            (Model: this, flow, frictionFactor),
            static at => at.Model.ComputeLossCoefficient(at.flow, at.frictionFactor),
            "loss coefficient",
            "Re",
            flow.Reynolds
        );

    /// <summary>Kept apart, so that a program that uses none of them does not make them as it starts.</summary>
    private static class Published
    {
        public static readonly MinorLoss Azud = Measured("AZUD Premier Line PC", 1.0337);
        public static readonly MinorLoss NaanDanJain = Measured("NaanDanJain Amnon Drip AS", 1.0658);
        public static readonly MinorLoss RainBird = Measured("Rain Bird XF-SDI", 0.8625);

        public static readonly MinorLoss Katsurayama = Credited(
            PowerLawByRegime((0.01239, 1.543), (0.00660, 1.679)),
            "Katsurayama et al. 2017",
            [new ValidRange(ModelVariable.InnerDiameter, 0.0127, 0.0127)]
        );
    }

    private readonly struct UserFormula(MinorLoss model, Conduit conduit) : ILocalLoss
    {
        /// <summary>A user's loss is compiled anew for each water instead, by <see cref="OwnSegmentLaw"/>.</summary>
        public T WarmthFactor<T>(T reynolds, T viscosityRatio)
            where T : struct, IReal<T> => 1.0;

        public Sloped<T> At<T>(T reynolds, Sloped<T> friction)
            where T : struct, IReal<T>
        {
            T step = T.Max(reynolds * Sloped.Step, Hot.Tiny);
            T value = Hot.Map(this, reynolds, friction.Value, Value);
            T further = Hot.Map(this, reynolds + step, T.MulAdd(friction.Slope, step, friction.Value), Value);
            return new(value, (further - value) / step);
        }

        /// <summary>k·Re², given the pipe's f·Re².</summary>
        private static double Value(UserFormula self, double reynolds, double friction)
        {
            if (!Conduit.CanBeAskedAbout(reynolds))
            {
                return 0;
            }

            return self.Coefficient(reynolds, friction / (reynolds * reynolds)) * reynolds * reynolds;
        }

        private double Coefficient(double reynolds, double factor) =>
            model.Coefficient(new PipeFlow(conduit, reynolds * conduit.UnitFlow), factor);
    }
}
