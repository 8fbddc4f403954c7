using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Numerics;
using UnitsNet;

namespace Microtube.Hydraulics.Friction;

/// <summary>
/// A law for the Darcy friction factor f, in the loss f (L/D) ρV²/2. Choose one from the static methods,
/// or subclass it and override <see cref="ComputeFrictionFactor"/>.
/// </summary>
[JsonConverter(typeof(HydraulicJsonConverter))]
public abstract class FrictionModel : Correlation
{
    /// <summary>Starts your own law. The name defaults to that of the class.</summary>
    protected FrictionModel(string? name = null, string? source = null, IEnumerable<ValidRange>? validity = null)
        : base(name, source, validity) { }

    /// <summary>How the law meets laminar flow, or null for one that has a single form.</summary>
    public Transition? TransitionRule => Recipe?.Rest as Transition?;

    /// <summary>
    /// f = c Re^−0.25 in turbulent flow, for smooth pipe up to Re 100,000: 0.03164 at Re 10,000. This is the default
    /// law.
    /// </summary>
    /// <param name="coefficient">
    /// c, from 0.2 to 1. For small polyethylene pipe, 0.300 (Cardoso et al. 2008) or 0.296 (Rettore Neto et al. 2009).
    /// </param>
    /// <param name="transition">How the law meets laminar flow.</param>
    public static FrictionModel Blasius(
        double coefficient = BlasiusFormula.DefaultCoefficient,
        Transition transition = Transition.Cubic
    ) => new BlasiusFriction(Guard.Between(coefficient, 0.2, 1), Guard.Defined(transition));

    /// <summary>
    /// f = 0.25 / log10(ε/3.7D + 5.74/Re^0.9)² in turbulent flow. With the cubic transition this is EPANET's rule.
    /// </summary>
    /// <param name="roughness">The absolute roughness ε. It may be at most a fifth of the bore it is used in.</param>
    /// <param name="transition">How the law meets laminar flow.</param>
    public static FrictionModel SwameeJain(Length roughness, Transition transition = Transition.Cubic) =>
        new SwameeJainFriction(Guard.NotNegative(roughness), Guard.Defined(transition));

    /// <summary>
    /// 1/√f = −2 log10(ε/3.7D + 2.51/(Re √f)) in turbulent flow: f = 0.018513866 at Re 100,000 and ε/D = 0.0001.
    /// </summary>
    /// <param name="roughness">The absolute roughness ε. It may be at most a fifth of the bore it is used in.</param>
    /// <param name="transition">How the law meets laminar flow.</param>
    public static FrictionModel ColebrookWhite(Length roughness, Transition transition = Transition.Cubic) =>
        new ColebrookFriction(Guard.NotNegative(roughness), Guard.Defined(transition));

    /// <summary>One factor in every regime. Girgis (2005) measured 0.037 to 0.039 in polyethylene laterals.</summary>
    /// <param name="frictionFactor">The Darcy factor, from 0 to 10.</param>
    public static FrictionModel Constant(double frictionFactor) =>
        new ConstantFriction(Guard.Between(frictionFactor, 0, 10));

    /// <summary>
    /// h = 10.67 L (Q/C)^1.852 / D^4.871 in SI units, applied in every regime, though it describes turbulent water
    /// only.
    /// </summary>
    /// <param name="coefficient">C, from 1 to 1,000; about 150 for plastic pipe.</param>
    public static FrictionModel HazenWilliams(double coefficient) =>
        new HazenWilliamsFriction(Guard.Between(coefficient, 1, 1000));

    /// <summary>The same model with one of its <see cref="Correlation.Parameters"/> changed, in SI units.</summary>
    /// <exception cref="ArgumentException">It has no such parameter, or the value is out of range.</exception>
    public FrictionModel WithParameter(string name, double value) =>
        WithParameter(this, name, value, changed =>
            TransitionRule is { } rule ? changed.WithTransitionRule(rule) : changed
        );

    /// <summary>The same model with other ranges of validity.</summary>
    /// <exception cref="ArgumentException">The list or a range is null.</exception>
    public FrictionModel WithValidity(IEnumerable<ValidRange> validity) =>
        Credited(this, Source, Guard.NotNull(validity));

    /// <summary>The same law, meeting laminar flow in another way.</summary>
    /// <exception cref="ArgumentException">The law has a single form.</exception>
    public FrictionModel WithTransitionRule(Transition transition)
    {
        FrictionModel changed = this switch
        {
            BlasiusFriction => Blasius(Recipe!.Values[0], transition),
            SwameeJainFriction law => SwameeJain(Length.FromMeters(law.Roughness), transition),
            ColebrookFriction law => ColebrookWhite(Length.FromMeters(law.Roughness), transition),
            _ => throw new ArgumentException($"{Name} has a single form, and so no transition.", nameof(transition)),
        };
        return Credited(changed, Source, Validity);
    }

    /// <summary>The Darcy friction factor of a flow.</summary>
    /// <exception cref="HydraulicsException">The law gives a negative or non-finite factor.</exception>
    public double FrictionFactor(PipeFlow flow) =>
        Checked(ComputeFrictionFactor(Guard.NotNull(flow)), "friction factor", "Re", flow.Reynolds);

    /// <summary>The pressure that a flow loses to friction along a length of pipe.</summary>
    /// <exception cref="ArgumentException">
    /// The length is negative, or the bore is too small for the roughness.
    /// </exception>
    public Pressure PressureLoss(PipeFlow flow, Length length)
    {
        SegmentLaw law = Compile(Guard.NotNull(flow).Conduit, default(PlainLocalLoss));
        return Pressure.FromPascals(law.Loss(flow.SiFlow, Guard.NotNegative(length)));
    }

    /// <summary>Refuses a bore that the law cannot describe.</summary>
    internal virtual void CheckBore(double diameter, string name) { }

    /// <summary>ε/D, or NaN where the law has no roughness.</summary>
    internal virtual double RelativeRoughness(double diameter) => double.NaN;

    internal virtual SegmentLaw Compile(Conduit conduit, ILocalLossSource local) =>
        local.Join(new UserFormula(this, conduit), conduit);

    /// <summary>
    /// The Darcy friction factor, in every regime, laminar flow included. The flow is never zero.
    /// The loss that follows must not fall as the flow rises, and the method may be called from several threads.
    /// </summary>
    protected abstract double ComputeFrictionFactor(PipeFlow flow);

    private readonly struct UserFormula(FrictionModel model, Conduit conduit) : IFriction
    {
        public bool IsSmooth => false;

        /// <summary>A user's law is compiled anew for each water instead, by <see cref="OwnSegmentLaw"/>.</summary>
        public T WarmthFactor<T>(T viscosityRatio)
            where T : struct, IReal<T> => 1.0;

        public Sloped<T> At<T>(T reynolds)
            where T : struct, IReal<T> =>
            Sloped.ByDifference(this, reynolds, reynolds, static (self, re, _) => self.Value(re));

        private double Value(double reynolds)
        {
            if (!Conduit.CanBeAskedAbout(reynolds))
            {
                return 0;
            }

            var flow = new PipeFlow(conduit, reynolds * conduit.UnitFlow);
            double factor = model.Call(
                (Model: model, Flow: flow),
                static at => at.Model.ComputeFrictionFactor(at.Flow),
                "friction factor",
                "Re",
                reynolds
            );
            return reynolds * reynolds * factor;
        }
    }
}
