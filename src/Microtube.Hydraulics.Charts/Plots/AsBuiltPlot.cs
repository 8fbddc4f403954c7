using Microtube.Hydraulics.AsBuilt;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Results;
using OxyPlot;
using OxyPlot.Series;

namespace Microtube.Hydraulics.Charts;

/// <summary>Catches against the design and the fitted line.</summary>
internal static class AsBuiltPlot
{
    public static Plot Of(Diagnosis diagnosis, UnitSet units)
    {
        string[] kinds = [.. diagnosis.Faults.Select(NameOf).Distinct()];
        string title = $"As built: {(kinds.Length > 0 ? string.Join(" and ", kinds) : "nothing")} found";
        bool isLateral = diagnosis.Network is Lateral;
        var plot = new Plot(
            title,
            isLateral ? "Outlet, from the inlet" : "Lateral, each from its inlet to its far end"
        );
        plot.X.MinimumMajorStep = 1;
        plot.Y(
            units.Flow.Title("Flow"),
            units.Flow.FromSi(diagnosis.DesignSolution.MeanFlow.CubicMetersPerSecond) / 10
        );

        IReadOnlyList<Lateral> laterals = diagnosis.Network.AllLaterals;
        double Across(int lateral, int outlet) =>
            isLateral ? outlet : lateral - 0.5 + ((outlet - 0.5) / laterals[lateral - 1].OutletCount);
        double[] across =
        [
            .. laterals.SelectMany(
                (line, index) => Enumerable.Range(1, line.OutletCount).Select(outlet => Across(index + 1, outlet))
            ),
        ];

        DataPoint At(int index, double flow) => new(across[index], units.Flow.FromSi(flow));
        DataPoint[] design =
        [
            .. Plot.Thin(across.Length, i => At(i, diagnosis.DesignSolution.FlowsInCubicMetersPerSecond[i])),
        ];
        DataPoint[] fitted = [.. Plot.Thin(across.Length, i => At(i, diagnosis.FittedFlowsInCubicMetersPerSecond[i]))];
        DataPoint[] catches =
        [
            .. diagnosis
                .Readings.Where(reading => reading.Kind == ReadingKind.Catch)
                .Select(reading =>
                    At(reading.Place!.OutletNumber - 1, reading.ObservedFlow!.Value.CubicMetersPerSecond)
                ),
        ];

        double[] flows = [.. design.Concat(fitted).Concat(catches).Select(point => point.Y)];
        LineFault[] inLaterals =
        [
            .. diagnosis.Faults.Where(fault => fault is { Kind: not FaultKind.Clog, LateralNumber: not null }),
        ];
        string legend = inLaterals is [var only] ? $"Where the {NameOf(only)} lies" : "Where they lie";
        foreach (LineFault fault in inLaterals)
        {
            double[] ends =
            [
                Across(fault.LateralNumber!.Value, fault.FirstOutletNumber),
                Across(fault.LateralNumber.Value, fault.LastOutletNumber),
            ];
            plot.Band(
                fault == inLaterals[0] ? legend : "",
                ends.Select(end => new DataPoint(end, flows.Min())),
                ends.Select(end => new DataPoint(end, flows.Max()))
            );
        }

        LineSeries[] lines = [plot.Line("Design", design, Pen.Red), plot.Line("Fitted", fitted, Pen.Blue)];
        Array.ForEach(lines, line => line.StrokeThickness = isLateral ? 2 : 1);
        plot.Dots("Caught", catches, Pen.Black);
        return plot;
    }

    private static string NameOf(LineFault fault) => fault.Kind.ToString().ToLowerInvariant();
}
