using System.Reflection;
using System.Text.RegularExpressions;
using FsCheck.Xunit;
using Microtube.Hydraulics.Calibration;
using Microtube.Hydraulics.Charts;
using Microtube.Hydraulics.Farms;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Subunits;
using Microtube.Hydraulics.Tests.Farms;
using Microtube.Hydraulics.Tests.Subunits;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace Microtube.Hydraulics.Tests.Charts;

public class ChartFailureTests
{
    [Fact]
    public void A_failure_that_OxyPlot_catches_in_drawing_is_thrown()
    {
        var cause = new InvalidOperationException("No label.");
        var model = new PlotModel { Title = "Beans", Axes = { new LinearAxis { LabelFormatter = _ => throw cause } } };

        HydraulicsException failure = Assert.Throws<HydraulicsException>(() => Render(model));

        Assert.Equal("The chart \"Beans\" could not be drawn. No label.", failure.Message);
        Assert.Same(cause, failure.InnerException);
    }

    [Fact]
    public void So_is_one_that_it_catches_in_preparing_its_data()
    {
        var model = new PlotModel { Series = { new LineSeries { YAxisKey = "No such axis" } } };

        Assert.Throws<HydraulicsException>(() => Render(model));
    }

    [Property(MaxTest = 30)]
    public void Any_network_is_drawn_whether_dry_starved_or_fed(Draw draw)
    {
        Pressure inlet = KPa(draw.OneOf(0, 1e-6, draw.Log(0.1, 300)));
        Lateral line = draw.Lateral(jumps: false, most: draw.OneOf(1, 2, 30));
        Subunit block = SubunitTests.Any(draw, jumps: false);
        Farm farm = FarmTests.Any(draw, jumps: false, depth: 1);

        AssertDrawn(Chart.Profile(line.SolveAtInletPressure(inlet)));
        AssertDrawn(Chart.FlowsUnder(line, [OperatingCondition.At(inlet)]));
        AssertDrawn(Chart.FlowVariation(line.FindOperatingRange(Percent(draw.Log(0.1, 50)))));
        AssertDrawn(Chart.FlowMap(block.SolveAtInletPressure(inlet)));
        AssertDrawn(Chart.Mainline(farm.SolveAtInletPressure(inlet)));
    }

    [Theory]
    [InlineData(1, 1)]
    [InlineData(1, 5)]
    [InlineData(5, 1)]
    [InlineData(200, 2)]
    public void An_even_grid_of_any_shape_is_drawn(int rows, int columns)
    {
        IEnumerable<VolumeFlow?> row = Enumerable.Repeat<VolumeFlow?>(Lh(2), columns);

        AssertDrawn(Chart.FlowMap(CatchGrid.Of(Enumerable.Repeat(row, rows))));
    }

    [Fact]
    public void The_gallery_that_is_compared_across_runtimes_has_every_chart()
    {
        string gallery = File.ReadAllText(Path.Combine(RepositoryRoot(), ".ci", "gallery", "Gallery.cs"));
        MethodInfo[] factories = typeof(Chart).GetMethods(BindingFlags.Public | BindingFlags.Static);

        Assert.All(factories.CountBy(factory => factory.Name), overloads =>
            Assert.InRange(Regex.Count(gallery, $@"Chart\s*\.{overloads.Key}\("), overloads.Value, int.MaxValue)
        );
    }

    private static void AssertDrawn(Chart chart) =>
        Assert.DoesNotMatch("=\"[^\"]{0,40}(NaN|Infinity)\"|OxyPlot", chart.ToSvg());

    /// <summary>No input is known that makes a chart fail, so the renderer is given a faulty model directly.</summary>
    private static string Render(PlotModel model)
    {
        MethodInfo render = typeof(Chart)
            .Assembly.GetType("Microtube.Hydraulics.Charts.SvgRenderer")
            .GetMethod("Render");
        return render.CreateDelegate<Func<PlotModel, int, int, string, string>>()(model, 400, 300, "");
    }
}
