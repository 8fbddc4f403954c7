using Microtube.Hydraulics.Calibration;
using Microtube.Hydraulics.Fluids;
using UnitsNet;

namespace Microtube.Hydraulics.Json;

/// <summary>The fields of fits, comparisons and readings.</summary>
internal static class CalibrationJson
{
    public static JsonFields? Add(JsonFields json, object value) =>
        value switch
        {
            BoreFit fit => Fit(json, fit)
                .Add("innerDiameter", fit.InnerDiameter)
                .Add("entranceLoss", fit.EntranceLoss)
                .Add("gaugeOffset", fit.GaugeOffset),
            FitResult fit => Fit(json, fit),
            Estimate estimate => json.Add("name", estimate.Name)
                .Add("unit", estimate.Unit)
                .Add("value", estimate.Value)
                .Add("isHeld", estimate.IsHeld)
                .Add("standardError", estimate.StandardError)
                .Add("interval95", estimate.ConfidenceInterval()),
            ConfidenceInterval interval => json.Add("lower", interval.Lower).Add("upper", interval.Upper),
            ModelComparison comparison => json.List("scores", comparison.Scores)
                .List("fittingReadings", comparison.FittingReadings)
                .List("testingReadings", comparison.TestingReadings),
            ModelScore score => json.Add("name", score.Name)
                .Add("model", score.Model)
                .Add("pressure", score.Pressure)
                .Add("flow", score.Flow)
                .Add("length", score.Length),
            PredictionErrors<Pressure> errors => Errors(json, errors),
            PredictionErrors<VolumeFlow> errors => Errors(json, errors),
            PredictionErrors<Length> errors => Errors(json, errors),
            ErrorShare point => json.Add("error", point.Error).Add("share", point.Share),
            FieldComparison comparison => json.Add("meanDifference", comparison.MeanDifference)
                .Add("errors", comparison.Errors)
                .Add("observedUniformity", comparison.ObservedUniformity)
                .Add("predictedUniformity", comparison.PredictedUniformity)
                .List("outlets", comparison.ComparedOutlets),
            ComparedOutlet outlet => json.Add("outletNumber", outlet.OutletNumber)
                .Add("observed", outlet.Observed)
                .Add("predicted", outlet.Predicted)
                .Add("difference", outlet.Difference),
            ManufacturingVariation variation => json.Add("coefficientOfVariation", variation.CoefficientOfVariation)
                .Add("class", variation.Class),
            CatchGrid grid => json.List("rowNames", grid.RowNames)
                .List("columnNames", grid.ColumnNames)
                .Add("meanFlow", grid.MeanFlow)
                .Add("uniformity", grid.Uniformity)
                .List(
                    "flowsLh",
                    grid.RowNames.Select((_, row) => grid.ColumnNames.Select((_, column) => grid.FlowAt(row, column)))
                ),
            TubeReading reading => json.Add("tube", reading.TubeName)
                .Add("length", reading.Length)
                .Add("pressure", reading.Pressure)
                .Add("flow", reading.Flow)
                .Add("fluid", reading.Fluid)
                .Add("innerDiameter", reading.InnerDiameter)
                .Add("lateralDiameter", reading.LateralDiameter)
                .Add("winding", reading.Winding),
            PipeReading reading => json.Add("flow", reading.Flow)
                .Add("pressureLoss", reading.PressureLoss)
                .Add("fluid", reading.Fluid),
            DriplinePoint point => json.Add("flow", point.Flow)
                .Add("pipeLoss", point.PipeLoss)
                .Add("emitterLoss", point.EmitterLoss)
                .Add("lossCoefficient", point.LossCoefficient),
            PipeFlow flow => json.Add("flow", flow.Flow)
                .Add("innerDiameter", flow.InnerDiameter)
                .Add("fluid", flow.Fluid)
                .Add("velocity", flow.Velocity)
                .Add("reynolds", flow.Reynolds),
            _ => null,
        };

    private static JsonFields Fit(JsonFields json, FitResult fit) =>
        json.Add("model", fit.Correlation)
            .List("coefficients", fit.Coefficients)
            .Add("quantity", fit.Quantity)
            .List("observedSi", fit.Observed)
            .List("predictedSi", fit.Predicted)
            .List("residuals", fit.Residuals);

    private static JsonFields Errors<T>(JsonFields json, PredictionErrors<T> errors)
        where T : struct, IQuantity =>
        json.Add("rmse", errors.Rmse).Add("percentile95", errors.Percentile95).List("errorShares", errors.ErrorShares);
}
