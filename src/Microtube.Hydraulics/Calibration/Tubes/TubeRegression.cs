using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.Statistics;
using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Results;

namespace Microtube.Hydraulics.Calibration;

/// <summary>Fits a tube model to bench readings, and finds the range that they cover.</summary>
internal sealed class TubeRegression(TubeReading[] readings)
{
    private const double Millimeter = 1e-3;
    private const double Kilopascal = 1e3;
    private const double DoubtfullyShort = 0.03;
    private const double DoubtfullyLong = 10;

    /// <summary>The relative step of a central difference.</summary>
    private const double Step = 1e-5;

    public static Unknown EntranceLoss { get; } =
        new("entranceLoss", Guess: 5, Min: 0, Max: 1e6, "readings at two or more pressures or lengths")
        {
            MayRestOnMin = true,
        };

    /// <summary>For each reading, the index of the piece of tube that it was taken on.</summary>
    public static int[] TubeOfEach(TubeReading[] readings)
    {
        var indices = new Dictionary<(string?, double, double), int>();
        int IndexOf(TubeReading reading)
        {
            // A name may serve again on another coil, so the bore always counts.
            double length = reading.TubeName is null ? Math.Round(reading.Meters, 6) : 0;
            (string?, double, double) tube = (reading.TubeName, length, Math.Round(reading.Site.Bore, 9));
            indices.TryAdd(tube, indices.Count);
            return indices[tube];
        }

        return Array.ConvertAll(readings, IndexOf);
    }

    /// <summary>
    /// The bore in millimetres, the entrance loss of the energy balance, and any offset of the gauge.
    /// </summary>
    public BoreFit FitBore(double? entranceLoss, bool fitsGauge)
    {
        var bore = new Unknown("innerDiameter", GuessBore(), Min: 0.01, Max: 1e3, "at least one reading")
        {
            IsFactor = true,
            Unit = "mm",
            HarmlessError = 0,
        };
        Unknown[] gauge = fitsGauge ? [GaugeOffset()] : [];

        Trial TrialOf(double[] values)
        {
            double offset = fitsGauge ? values[2] * Kilopascal : 0;
            TubeReading Corrected(TubeReading reading) =>
                reading.WithBore(values[0] * Millimeter).WithPressure(reading.Pascals - offset);
            return new(MicrotubeModel.EnergyBalance(values[1]), Array.ConvertAll(readings, Corrected));
        }

        Regressed regressed = Regress(
            [bore, EntranceLoss.HeldAt(entranceLoss), .. gauge],
            TrialOf,
            checksGauge: !fitsGauge
        );
        return new(regressed, Validity(regressed, TrialOf(regressed.Values).Readings));
    }

    /// <summary>The coefficients of a model, for readings whose bores are known.</summary>
    public FitResult<MicrotubeModel> Fit(
        string title,
        Unknown[] unknowns,
        Func<double[], MicrotubeModel> model,
        params ValidRange[] moreRanges
    )
    {
        // A power law bends away from a real tube just as an offset would make it, so only a balance can tell.
        bool isBalance = model(Array.ConvertAll(unknowns, unknown => unknown.Held ?? unknown.Guess)).IsEnergyBalance;
        Regressed regressed = Regress(unknowns, values => new(model(values), readings), checksGauge: isBalance);
        regressed = regressed with { Warnings = [.. regressed.Warnings, .. AbovePoiseuille(regressed.Predicted)] };
        return new(title, regressed, model(regressed.Values), [.. Validity(regressed, readings), .. moreRanges]);
    }

    private static ValidRange[] Validity(Regressed regressed, TubeReading[] corrected)
    {
        static double Reynolds(TubeReading reading, double flow) => reading.Site.Conduit.Reynolds(flow);

        double[] reynolds =
        [
            .. corrected.Zip(regressed.Observed, Reynolds),
            .. corrected.Zip(regressed.Predicted, Reynolds),
        ];
        return
        [
            DataRange.Of(ModelVariable.Reynolds, reynolds),
            DataRange.Of(ModelVariable.InnerDiameter, corrected.Select(reading => reading.Site.Bore)),
            DataRange.Of(ModelVariable.TubeLength, corrected.Select(reading => reading.Meters)),
            DataRange.Of(ModelVariable.Pressure, corrected.Select(reading => reading.Pascals)),
            DataRange.Of(ModelVariable.Viscosity, corrected.Select(reading => reading.Fluid.Mu)),
        ];
    }

    private static double PoiseuilleFlow(TubeReading reading) =>
        Poiseuille.Flow(reading.Site.Conduit, reading.Meters, reading.Pascals);

    /// <summary>
    /// In millimetres, by Poiseuille's law alone, in which flow goes as the fourth power of the bore.
    /// </summary>
    private double GuessBore()
    {
        IEnumerable<double> bores = readings.Select(reading =>
            Math.Pow(reading.SiFlow / PoiseuilleFlow(reading.WithBore(Millimeter)), 0.25)
        );
        return Math.Clamp(bores.Median(), 0.02, 100);
    }

    private Unknown GaugeOffset()
    {
        double least = readings.Min(reading => reading.Pascals) / Kilopascal;
        double greatest = readings.Max(reading => reading.Pascals) / Kilopascal;
        return new("gaugeOffset", Guess: 0, Min: -greatest, Max: 0.95 * least, "readings at three or more pressures")
        {
            Unit = "kPa",
            HarmlessError = 0.05 * least,
        };
    }

    private Regressed Regress(Unknown[] unknowns, Func<double[], Trial> trialOf, bool checksGauge)
    {
        double[] Each(Converter<TubeReading, double> value) => Array.ConvertAll(readings, value);

        var regression = new Regression(FittedQuantity.Flow, unknowns, Each(reading => reading.SiFlow), values =>
            trialOf(values).Flows
        )
        {
            Variables =
            [
                new("pressure", Each(reading => reading.Pascals)),
                new("length", Each(reading => reading.Meters)),
                new("temperature", Each(reading => reading.Fluid.Mu)),
            ],
            Pieces = values => new(TubeOfEach(readings), trialOf(values).EffectOfBore()),
            Gauge = checksGauge ? values => trialOf(values).Gauge() : null,
        };
        Regressed regressed = regression.Solve();
        return regressed with { Warnings = [.. SlippedUnits(), .. regressed.Warnings] };
    }

    /// <summary>
    /// Lengths in the wrong unit fit just as well, to another bore, so no check of the residuals finds them.
    /// </summary>
    private IEnumerable<HydraulicWarning> SlippedUnits()
    {
        double shortest = readings.Min(reading => reading.Meters);
        double longest = readings.Max(reading => reading.Meters);
        if (shortest > DoubtfullyLong || longest < DoubtfullyShort)
        {
            Phrase what =
                $"The tubes are from {Say.Distance(shortest, "G3")} to {Say.Distance(longest, "G3")} long, "
                + $"which is not usual.";
            yield return new(WarningKind.DoubtfulFit, what, $"Check the unit of length.");
        }
    }

    private IEnumerable<HydraulicWarning> AbovePoiseuille(double[] predicted)
    {
        double most = readings.Zip(predicted, (reading, flow) => flow / PoiseuilleFlow(reading)).Max();
        if (most > Poiseuille.Allowance)
        {
            Phrase what =
                $"The fitted model gives up to {most:F2} times what Poiseuille's law allows, "
                + $"so the bore is probably wider than stated.";
            yield return new(WarningKind.AbovePoiseuilleFlow, what, $"Find it with FitBore.");
        }
    }

    /// <summary>A model, and the readings with the bore and the pressures that go with it.</summary>
    private sealed record Trial(MicrotubeModel Model, TubeReading[] Readings)
    {
        public IEnumerable<double> Flows => Readings.Select(reading => reading.FlowBy(Model));

        /// <summary>
        /// The power of its bore that each flow goes as. A form that leaves the bore out moves all alike.
        /// </summary>
        public Vector<double> EffectOfBore()
        {
            Vector<double> powers = Powers((reading, factor) => reading.WithBore(reading.Site.Bore * factor));
            return powers.Minimum() > 0.1 ? powers : Vector<double>.Build.Dense(Readings.Length, 1);
        }

        public GaugeCheck Gauge()
        {
            Vector<double> powers = Powers((reading, factor) => reading.WithPressure(reading.Pascals * factor));
            Vector<double> effect = powers.MapIndexed(
                (index, power) => -power / Readings[index].Pascals,
                Zeros.Include
            );
            return new(effect, Readings.Min(reading => reading.Pascals));
        }

        private Vector<double> Powers(Func<TubeReading, double, TubeReading> scaled)
        {
            double Power(TubeReading reading)
            {
                double above = scaled(reading, Math.Exp(Step)).FlowBy(Model);
                double below = scaled(reading, Math.Exp(-Step)).FlowBy(Model);
                return Math.Log(above / below) / (2 * Step);
            }

            return Vector<double>.Build.DenseOfEnumerable(Readings.Select(Power));
        }
    }
}
