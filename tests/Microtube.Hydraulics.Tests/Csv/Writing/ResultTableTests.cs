using System.Globalization;
using Microtube.Hydraulics.Calibration;
using Microtube.Hydraulics.Csv;
using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Results;
using Microtube.Hydraulics.Tolerances;

namespace Microtube.Hydraulics.Tests.Csv;

public class ResultTableTests
{
    [Fact]
    public void A_fit_is_written_by_coefficient_and_by_reading()
    {
        BoreFit fit = Calibration.FitTests.Bench.FitBore();
        string[] bore = Rows(fit.ToCsv().ShownIn(DisplayUnits.US))[1];

        Assert.Equal(["innerDiameter", "in"], bore[..2]);
        Near(0.79 / 25.4, Number(bore[2]), 0.004);
        Near(0.5498, Number(Rows(fit.ToCsvByReading())[1][1]), 1e-12);
    }

    [Fact]
    public void Comparisons_keep_a_users_text_as_text()
    {
        ModelComparison models = Calibration.FitTests.Bench.CompareModels(
            candidates: [new("=A1", _ => MicrotubeModel.Vekariya())]
        );
        var field = FieldComparison.Of(Papers.FieldLine.Solution, [(7, Lh(1.25))]);

        Assert.Equal("'=A1", Rows(models.ToCsv())[1][0]);
        Near(20, Number(Rows(field.ToCsv())[1][3]), 1e-9);
        Near(100 * Math.Sqrt(0.5) / 1.5, Number(Rows(ManufacturingVariation.Of([Lh(1), Lh(2)]).ToCsv())[1][0]), 1e-12);
    }

    [Fact]
    public void Trials_and_runs_are_written_whole_and_by_outlet()
    {
        Lateral lateral = Papers.FieldLine.Lateral;
        ToleranceResult trials = ToleranceAnalysis
            .Of(lateral, Papers.FieldLine.InletPressure)
            .WithCuttingError(Mm(1))
            .Run(50);
        SupplyRun run = lateral.RunOn(
            [
                new(Duration.FromHours(1), Supply.Tank(M(0))),
                new(Duration.FromHours(2), Supply.Tank(lateral.Fluid.HeadOf(Papers.FieldLine.InletPressure))),
            ],
            Percent(7)
        );

        Near(240, Number(Rows(trials.ToCsv())[1][1]), 1e-4);
        Assert.Equal(241, Rows(trials.ToCsvByOutlet()).Length);
        Assert.Contains("The tank is empty", run.ToCsv().ToText());
        Near(2, Number(Rows(run.ToCsvByOutlet())[240][1]), 1e-4);
    }

    [Fact]
    public void A_grid_that_is_written_reads_back()
    {
        CatchGrid grid = Sheet("grid-two-row-heading.csv").ReadCatchGrid();

        Assert.Equal(16, CsvFile.FromText(grid.ToCsv().ToText()).ReadFlows().Count);
        Near(83.19, Number(Rows(grid.Uniformity.ToCsv())[1][5]), 0, 5e-3);
    }

    private static string[][] Rows(CsvTable table) =>
        [.. table.ToText().Split("\r\n", StringSplitOptions.RemoveEmptyEntries).Select(line => line.Split(','))];

    private static double Number(string cell) => double.Parse(cell, CultureInfo.InvariantCulture);
}
