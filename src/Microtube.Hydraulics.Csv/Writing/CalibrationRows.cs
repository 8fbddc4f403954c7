using Microtube.Hydraulics.Calibration;
using Microtube.Hydraulics.Results;
using Microtube.Hydraulics.Uniformity;
using UnitsNet;

namespace Microtube.Hydraulics.Csv;

/// <summary>The tables of fits, comparisons and catches, each starting with its header.</summary>
internal static class CalibrationRows
{
    public static IEnumerable<object?[]> Coefficients(FitResult fit, UnitSet units)
    {
        yield return
        [
            "Coefficient",
            "Unit",
            "Value",
            "Standard error",
            "95 % interval from",
            "95 % interval to",
            "Held",
        ];
        foreach (Estimate estimate in fit.Coefficients)
        {
            (string symbol, double scale) = units.InPlaceOf(estimate.Unit);
            (double Lower, double Upper)? interval = estimate.Interval();
            yield return
            [
                estimate.Name,
                symbol,
                estimate.Value * scale,
                estimate.StandardError * scale,
                interval?.Lower * scale,
                interval?.Upper * scale,
                estimate.IsHeld ? "yes" : "no",
            ];
        }
    }

    public static IEnumerable<object?[]> Readings(FitResult fit, UnitSet units)
    {
        string Title(string side) => fit.Quantity.Title(side, units);
        double Shown(double value) => fit.Quantity.FromSi(value, units);

        yield return ["Reading", Title("Observed"), Title("Predicted"), "Residual (%)"];
        foreach ((int index, (double observed, double predicted)) in fit.Observed.Zip(fit.Predicted).Index())
        {
            yield return [index + 1, WrittenCell.Tidy(Shown(observed)), Shown(predicted), 100 * fit.Residuals[index]];
        }
    }

    public static IEnumerable<object?[]> Scores(ModelComparison comparison, UnitSet units)
    {
        yield return
        [
            "Candidate",
            "Model",
            units.Pressure.Title("RMSE of pressure"),
            "95th percentile of pressure error (%)",
            units.Flow.Title("RMSE of flow"),
            "95th percentile of flow error (%)",
            units.TubeLength.Title("RMSE of length"),
            "95th percentile of length error (%)",
        ];
        foreach (ModelScore score in comparison.Scores)
        {
            yield return
            [
                score.Name,
                score.Model.Name,
                WrittenCell.Pressure(score.Pressure.Rmse, units),
                score.Pressure.Percentile95.Percent,
                WrittenCell.Flow(score.Flow.Rmse, units),
                score.Flow.Percentile95.Percent,
                units.TubeLength.FromSi(score.Length.Rmse.Meters),
                score.Length.Percentile95.Percent,
            ];
        }
    }

    public static IEnumerable<object?[]> Outlets(FieldComparison comparison, UnitSet units)
    {
        yield return
        [
            "Outlet",
            units.Flow.Title("Observed flow"),
            units.Flow.Title("Predicted flow"),
            "Difference (%)",
        ];
        foreach ((int number, VolumeFlow observed, VolumeFlow predicted, Ratio? difference) in comparison.Outlets)
        {
            yield return
            [
                number,
                WrittenCell.Tidy(WrittenCell.Flow(observed, units)),
                WrittenCell.Flow(predicted, units),
                difference?.Percent,
            ];
        }
    }

    public static IEnumerable<object?[]> Variation(ManufacturingVariation variation, UnitSet _) =>
        [
            ["CV (%)", "Class"],
            [variation.CoefficientOfVariation.Percent, variation.Class.ToString()],
        ];

    public static IEnumerable<object?[]> Indices(UniformityIndices indices, UnitSet _) =>
        [
            [
                "Outlets",
                "Flow variation (%)",
                "Christiansen CU (%)",
                "CV (%)",
                "Statistical uniformity (%)",
                "Low-quarter DU (%)",
            ],
            [
                indices.OutletCount,
                indices.FlowVariation.Percent,
                indices.Christiansen.Percent,
                indices.CoefficientOfVariation.Percent,
                indices.Statistical.Percent,
                indices.LowQuarter.Percent,
            ],
        ];

    public static IEnumerable<object?[]> Catches(CatchGrid grid, UnitSet units)
    {
        yield return ["Row", "Column", units.Flow.Title("Flow")];
        foreach ((int row, string rowName) in grid.RowNames.Index())
        {
            foreach ((int column, string columnName) in grid.ColumnNames.Index())
            {
                if (grid.FlowAt(row, column) is { } flow)
                {
                    yield return [rowName, columnName, WrittenCell.Tidy(WrittenCell.Flow(flow, units))];
                }
            }
        }
    }
}
