using MathNet.Numerics.Statistics;
using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Fluids;

namespace Microtube.Hydraulics.Calibration;

/// <summary>Fits a tube model to bench readings, and finds the range that they cover.</summary>
internal sealed class TubeRegression(TubeReading[] readings)
{
    private const double Millimeter = 1e-3;

    public static Unknown EntranceLoss { get; } =
        new("entranceLoss", Guess: 5, Min: 0, Max: 1e6, "readings at two or more pressures or lengths")
        {
            MayRestOnMin = true,
        };

    /// <summary>The bore, in millimetres, and the entrance loss of the energy balance.</summary>
    public BoreFit FitBore(double? entranceLoss)
    {
        var bore = new Unknown("innerDiameter", GuessBore(), Min: 0.01, Max: 1e3, "at least one reading")
        {
            IsFactor = true,
            Unit = "mm",
        };
        Regressed regressed = Regress(
            [bore, EntranceLoss.HeldAt(entranceLoss)],
            values => MicrotubeModel.EnergyBalance(values[1]),
            values => values[0] / 1e3
        );
        return new(regressed, Validity(regressed, regressed.Values[0] / 1e3));
    }

    /// <summary>The coefficients of a model, for readings whose bores are known.</summary>
    public FitResult<MicrotubeModel> Fit(
        string title,
        Unknown[] unknowns,
        Func<double[], MicrotubeModel> model,
        params ValidRange[] moreRanges
    )
    {
        Regressed regressed = Regress(unknowns, model, bore: _ => null);
        return new(
            title,
            regressed,
            Measured.Flow,
            model(regressed.Values),
            [.. Validity(regressed, bore: null), .. moreRanges]
        );
    }

    /// <summary>
    /// In millimetres, by Poiseuille's law alone, in which flow goes as the fourth power of the bore.
    /// </summary>
    private double GuessBore()
    {
        var viscous = MicrotubeModel.SouzaBotrel(alpha: 0, beta: -1);
        IEnumerable<double> bores = readings.Select(reading =>
            Math.Pow(reading.SiFlow / reading.FlowBy(viscous, Millimeter), 0.25)
        );
        return Math.Clamp(bores.Median(), 0.02, 100);
    }

    private Regressed Regress(Unknown[] unknowns, Func<double[], MicrotubeModel> model, Func<double[], double?> bore)
    {
        IEnumerable<double> Predict(double[] values)
        {
            MicrotubeModel trialModel = model(values);
            double? trialBore = bore(values);
            return readings.Select(reading => reading.FlowBy(trialModel, trialBore));
        }

        return new Regression(unknowns, Array.ConvertAll(readings, reading => reading.SiFlow), Predict).Solve();
    }

    private ValidRange[] Validity(Regressed regressed, double? bore)
    {
        double BoreOf(TubeReading reading) => bore ?? reading.Site.Bore;
        double Reynolds(TubeReading reading, double flow) => new Conduit(reading.Fluid, BoreOf(reading)).Reynolds(flow);

        double[] reynolds =
        [
            .. readings.Zip(regressed.Observed, Reynolds),
            .. readings.Zip(regressed.Predicted, Reynolds),
        ];
        return
        [
            DataRange.Of(ModelVariable.Reynolds, reynolds),
            DataRange.Of(ModelVariable.InnerDiameter, readings.Select(BoreOf)),
            DataRange.Of(ModelVariable.TubeLength, readings.Select(reading => reading.Meters)),
            DataRange.Of(ModelVariable.Pressure, readings.Select(reading => reading.Pascals)),
            DataRange.Of(ModelVariable.Viscosity, readings.Select(reading => reading.Fluid.Mu)),
        ];
    }
}
