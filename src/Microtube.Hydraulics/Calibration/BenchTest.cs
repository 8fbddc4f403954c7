using MathNet.Numerics.Statistics;
using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Fluids;
using UnitsNet;

namespace Microtube.Hydraulics.Calibration;

/// <summary>
/// Bench readings of microtubes, and the fits that they allow. Every fit is by least squares on the logarithm of flow.
/// An optional coefficient that is given is held at that value. A fit throws <see cref="HydraulicsException"/> where
/// the readings cannot fix a coefficient, and says which and why.
/// </summary>
public sealed class BenchTest
{
    private const string Lengths = "readings of at least two tube lengths";
    private const string Pressures = "readings at two or more pressures";
    private const string Bores = "readings of at least two bores";

    private readonly TubeReading[] _readings;

    /// <summary>Takes from one to 100,000 readings.</summary>
    public BenchTest(IEnumerable<TubeReading> readings) =>
        _readings = Guard.NoNulls(Guard.List(readings, Regression.MaxReadings), nameof(readings));

    /// <summary>The readings.</summary>
    public IReadOnlyList<TubeReading> Readings => Array.AsReadOnly(_readings);

    /// <summary>The same readings, all of one bore, such as the one that <see cref="FitBore"/> found.</summary>
    public BenchTest WithInnerDiameter(Length innerDiameter) =>
        new(
            _readings.Select(r => new TubeReading(
                r.Length,
                r.Pressure,
                r.Flow,
                r.Fluid,
                innerDiameter,
                r.LateralDiameter
            ))
        );

    /// <summary>
    /// The bore and entrance loss of one coil. With the entrance loss given, one timed catch is enough.
    /// </summary>
    public BoreFit FitBore(double? entranceLoss = null)
    {
        if (HasSeveral(r => r.Site.Bore))
        {
            throw new HydraulicsException(
                "The readings are marked with more than one bore, and a bore is fitted to one coil. Fit each coil's readings apart."
            );
        }

        // The search starts from Poiseuille's law alone, in which flow goes as the fourth power of the bore.
        var viscous = MicrotubeModel.SouzaBotrel(0, -1);
        double guess = Math.Clamp(
            _readings.Select(r => Math.Pow(r.Q / r.FlowBy(viscous, 1e-3), 0.25)).Median(),
            0.02,
            100
        );
        Regressed regressed = Regress(
            [
                new("innerDiameter", guess, 0.01, 1e3, "at least one reading") { IsFactor = true, Unit = "mm" },
                EntranceLoss.HeldAt(entranceLoss),
            ],
            c => MicrotubeModel.EnergyBalance(c[1]),
            c => c[0] / 1e3
        );
        return new(regressed, Validity(regressed, regressed.Values[0] / 1e3));
    }

    /// <summary>
    /// The entrance loss of <see cref="MicrotubeModel.EnergyBalance"/>, for readings whose bores are known.
    /// </summary>
    public FitResult<MicrotubeModel> FitEnergyBalance() =>
        Fit("Energy balance", [EntranceLoss], c => MicrotubeModel.EnergyBalance(c[0]));

    /// <summary>α and β of <see cref="MicrotubeModel.SouzaBotrel"/>, for readings whose bores are known.</summary>
    public FitResult<MicrotubeModel> FitSouzaBotrel(double? alpha = null) =>
        Fit(
            "Souza & Botrel form",
            [
                new("beta", Math.Max(-8 * alpha.GetValueOrDefault(), 0) + 5, -1e6, 1e6, "at least one reading"),
                new Unknown("alpha", 0, -1e4, 1e4, "readings at two or more flows").HeldAt(alpha),
            ],
            c => MicrotubeModel.SouzaBotrel(c[1], c[0])
        );

    /// <summary>
    /// The power law of <see cref="MicrotubeModel.Katsurayama"/>, for readings whose bores are known.
    /// </summary>
    public FitResult<MicrotubeModel> FitKatsurayama(double? reynoldsExponent = null, double? lengthExponent = null) =>
        Fit(
            "Dimensional-analysis power law",
            [
                Unknown.Factor("coefficient", KatsurayamaModel.Coefficient),
                new Unknown("reynoldsExponent", KatsurayamaModel.ReynoldsExponent, -1.9, 2, Pressures).HeldAt(
                    reynoldsExponent
                ),
                new Unknown(
                    "lengthExponent",
                    KatsurayamaModel.LengthExponent,
                    0.01,
                    5,
                    "readings at two or more ratios of length to bore"
                ).HeldAt(lengthExponent),
            ],
            c => MicrotubeModel.Katsurayama(c[0], c[1], c[2])
        );

    /// <summary>
    /// The γ of <see cref="VermeirenJoblingCoefficients"/>, for readings whose bores are known. With one bore, hold the
    /// diameter's exponent.
    /// </summary>
    public FitResult<MicrotubeModel> FitVermeirenJobling(
        double? lengthExponent = null,
        double? headExponent = null,
        double? diameterExponent = null
    ) =>
        Fit(
            "Vermeiren & Jobling form",
            [
                Unknown.Factor("coefficient", 1),
                new Unknown("lengthExponent", -0.8, -5, -0.01, Lengths).HeldAt(lengthExponent),
                new Unknown("headExponent", 0.8, 0.05, 5, Pressures).HeldAt(headExponent),
                new Unknown("diameterExponent", 3, -10, 10, Bores).HeldAt(diameterExponent),
            ],
            c => MicrotubeModel.VermeirenJobling(new VermeirenJoblingCoefficients(c[0], c[1], c[2], c[3]))
        );

    /// <summary>
    /// The coefficients of <see cref="MicrotubeModel.Girgis"/>, for readings whose bores are known. With no lateral's
    /// bore, hold the ratio's exponent at 0.
    /// </summary>
    public FitResult<MicrotubeModel> FitGirgis(
        double? pressureExponent = null,
        double? diameterExponent = null,
        double? lengthExponent = null,
        double? ratioExponent = null
    )
    {
        int without = Array.FindIndex(_readings, r => r.LateralDiameter is null);
        return ratioExponent != 0 && without >= 0
            ? throw new HydraulicsException(
                Invariant(
                    $"These readings cannot fix ratioExponent: reading {without + 1} has no lateral's bore. Give it, or hold ratioExponent at 0."
                )
            )
            : Fit(
                "Girgis form",
                [
                    Unknown.Factor("coefficient", GirgisModel.Coefficient),
                    new Unknown("pressureExponent", GirgisModel.PressureExponent, 0.05, 5, Pressures).HeldAt(
                        pressureExponent
                    ),
                    new Unknown("diameterExponent", GirgisModel.DiameterExponent, -10, 10, Bores).HeldAt(
                        diameterExponent
                    ),
                    new Unknown("lengthExponent", GirgisModel.LengthExponent, -5, -0.01, Lengths).HeldAt(
                        lengthExponent
                    ),
                    new Unknown(
                        "ratioExponent",
                        GirgisModel.RatioExponent,
                        -10,
                        10,
                        "readings on at least two bores of lateral"
                    ).HeldAt(ratioExponent),
                ],
                c => MicrotubeModel.Girgis(c[0], c[1], c[2], c[3], c[4]),
                ratioExponent == 0
                    ? []
                    : [DataRange.Of(ModelVariable.LateralDiameter, _readings.Select(r => r.Site.LateralBore))]
            );
    }

    /// <summary>
    /// The three groups of the dimensional analysis, for each reading: p/(ρv²), Re and L/d. The bores must be known.
    /// </summary>
    public IReadOnlyList<(double Euler, double Reynolds, double LengthOverBore)> DimensionlessGroups() =>
        [
            .. WithBores()
                .Select(r => (Reading: r, Flow: new PipeFlow(r.Site.Conduit, r.Q)))
                .Select(x =>
                    (
                        x.Reading.P / (2 * x.Flow.DynamicPressure.Pascals),
                        x.Flow.Reynolds,
                        x.Reading.L / x.Reading.Site.Bore
                    )
                ),
        ];

    /// <summary>
    /// Fits models to a random 70 % of the readings, and scores them on the other 30 %, as Katsurayama et al. did. It
    /// needs at least ten readings. If no reading has a bore, the bore is fitted to the 70 % first.
    /// </summary>
    /// <param name="seed">Picks the split. One seed gives one split on every machine.</param>
    /// <param name="candidates">The models; <see cref="ModelCandidate.Standard"/> unless given.</param>
    public ModelComparison CompareModels(int seed = 1, IEnumerable<ModelCandidate>? candidates = null) =>
        new(
            this,
            seed,
            Guard.NoNulls(
                Guard.List(candidates ?? ModelCandidate.Standard, 100, nameof(candidates)),
                nameof(candidates)
            )
        );

    internal bool HasSeveral(Func<TubeReading, double> variable) =>
        _readings
            .Select(variable)
            .Where(double.IsFinite)
            .DistinctBy(value => Math.Round(Math.Log(value), 6))
            .Skip(1)
            .Any();

    internal TubeReading[] WithBores() =>
        Array.FindIndex(_readings, r => r.InnerDiameter is null) is >= 0 and int without
            ? throw new HydraulicsException(
                Invariant(
                    $"Reading {without + 1} has no bore, which this needs. Find it with FitBore, and set it with WithInnerDiameter."
                )
            )
            : _readings;

    private static Unknown EntranceLoss =>
        new("entranceLoss", 5, 0, 1e6, "readings at two or more pressures or lengths") { MayRestOnMin = true };

    private FitResult<MicrotubeModel> Fit(
        string title,
        Unknown[] unknowns,
        Func<double[], MicrotubeModel> model,
        params ValidRange[] more
    )
    {
        WithBores();
        Regressed regressed = Regress(unknowns, model, _ => null);
        return new(title, regressed, Measured.Flow, model(regressed.Values), [.. Validity(regressed, null), .. more]);
    }

    private Regressed Regress(Unknown[] unknowns, Func<double[], MicrotubeModel> model, Func<double[], double?> bore) =>
        new Regression(unknowns, Array.ConvertAll(_readings, r => r.Q), c =>
        {
            (MicrotubeModel trial, double? trialBore) = (model(c), bore(c));
            return _readings.Select(r => r.FlowBy(trial, trialBore));
        }).Solve();

    private ValidRange[] Validity(Regressed regressed, double? bore)
    {
        double[] reynolds =
        [
            .. _readings.SelectMany(
                (r, i) =>
                    new[] { r.Q, regressed.Predicted[i] }.Select(new Conduit(r.Fluid, bore ?? r.Site.Bore).Reynolds)
            ),
        ];
        return
        [
            DataRange.Of(ModelVariable.Reynolds, reynolds),
            DataRange.Of(ModelVariable.InnerDiameter, _readings.Select(r => bore ?? r.Site.Bore)),
            DataRange.Of(ModelVariable.TubeLength, _readings.Select(r => r.L)),
            DataRange.Of(ModelVariable.Pressure, _readings.Select(r => r.P)),
            DataRange.Of(ModelVariable.Viscosity, _readings.Select(r => r.Fluid.Mu)),
        ];
    }
}
