using System.Net;
using System.Net.Http.Json;
using System.Reflection;
using System.Text.Json;
using System.Text.Json.Serialization;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.Logging;
using Microtube.Hydraulics.AsBuilt;
using Microtube.Hydraulics.Calibration;
using Microtube.Hydraulics.Costing;
using Microtube.Hydraulics.Csv;
using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Epanet;
using Microtube.Hydraulics.Farms;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Results;
using Microtube.Hydraulics.Subunits;
using Microtube.Hydraulics.Tolerances;
using Microtube.Hydraulics.Uniformity;

namespace Microtube.Hydraulics.Tests.Json;

public class ResultJsonTests
{
    private static readonly Lateral Line = PipeLayout
        .Of(Mm(13.6), 12, M(0.5))
        .WithEmitters(Emitter.Compensating(Lh(2), KPa(50)));

    [Fact]
    public void Every_kind_of_result_serializes_with_its_warnings()
    {
        HydraulicResult[] results = Results();
        IEnumerable<Type> kinds = typeof(Lateral)
            .Assembly.GetExportedTypes()
            .Where(type => type.IsSubclassOf(typeof(HydraulicResult)) && !type.IsAbstract);

        Assert.Empty(kinds.Select(kind => kind.Name).Except(results.Select(result => result.GetType().Name)));
        foreach (HydraulicResult result in results.Concat(results.Select(result => result.ShownIn(DisplayUnits.US))))
        {
            JsonElement json = JsonSerializer.SerializeToElement<object>(result);
            Assert.Equal(
                result.Warnings.Select(warning => warning.Message),
                json.GetProperty("warnings")
                    .EnumerateArray()
                    .Select(warning => warning.GetProperty("message").GetString())
            );
            Assert.Equal(json.GetRawText(), JsonSerializer.Serialize(result));
            Assert.DoesNotContain("{}", json.GetRawText());
        }
    }

    [Fact]
    public void Every_subclass_names_the_converter_since_the_attribute_is_not_inherited() =>
        Assert.DoesNotContain(typeof(Lateral).Assembly.GetTypes(), type =>
            !type.IsAbstract
            && type.IsDefined(typeof(JsonConverterAttribute), inherit: true)
            && type.GetCustomAttribute<JsonConverterAttribute>(inherit: false) is null
        );

    [Fact]
    public void Names_carry_their_units()
    {
        JsonElement solution = JsonSerializer.SerializeToElement(Line.SolveAtInletPressure(KPa(100)));

        Near(24, solution.GetProperty("inletFlowLh").GetDouble(), 1e-12);
        Near(6, solution.GetProperty("outlets")[11].GetProperty("distanceM").GetDouble(), 1e-12);
        Assert.Equal(
            "[{\"lengthM\":1,\"count\":160}]",
            JsonSerializer.Serialize(Papers.GardenLine.CutToStep(M(1)).CutCounts)
        );
    }

    [Fact]
    public void Inputs_come_back_from_json()
    {
        static void AssertComesBack<T>(T input) =>
            Assert.Equal(input, JsonSerializer.Deserialize<T>(JsonSerializer.Serialize(input)));

        AssertComesBack(Line.WithFluid(WaterAt(8)));
        AssertComesBack(Line.Layout);
        AssertComesBack(Papers.Dripper);
        AssertComesBack(Papers.Tube);
        AssertComesBack(Supply.Tank(M(2)));
        AssertComesBack(Laterals.Solar.OnPanel.Panel);
        AssertComesBack(Laterals.Solar.Days(1));
        AssertComesBack(UniformityLimit.FlowVariation(Percent(10)));
        Assert.Throws<JsonException>(() => JsonSerializer.Deserialize<Subunit>(JsonSerializer.Serialize(Line)));
    }

    [Fact]
    public async Task A_minimal_api_takes_a_lateral_and_returns_its_solution()
    {
        WebApplicationBuilder builder = WebApplication.CreateSlimBuilder();
        builder.Logging.ClearProviders();
        builder.WebHost.ConfigureKestrel(server => server.Listen(IPAddress.Loopback, port: 0));
        await using WebApplication app = builder.Build();
        app.MapPost("/solve", (Lateral lateral) => lateral.SolveAtInletPressure(KPa(30)));
        app.MapGet("/plan", () => Papers.GardenLine.CutToLengths(3));
        app.MapGet("/health", () => "ok");
        await app.StartAsync();
        using var client = new HttpClient(new SocketsHttpHandler { UseProxy = false })
        {
            BaseAddress = new(app.Urls.Single()),
        };

        HttpResponseMessage solved = await client.PostAsJsonAsync("/solve", Line);
        HttpResponseMessage refused = await client.PostAsJsonAsync("/solve", new { lateral = 1 });

        Assert.Contains("\"kind\":\"NotCompensating\"", await solved.Content.ReadAsStringAsync());
        Assert.Equal(HttpStatusCode.BadRequest, refused.StatusCode);
        Assert.Equal(3, (await client.GetFromJsonAsync<JsonElement>("/plan")).GetProperty("counts").GetArrayLength());
        Assert.Equal("ok", await client.GetStringAsync("/health"));
    }

    private static HydraulicResult[] Results()
    {
        Subunit block = Subunit.Of(PipeLayout.Of(Mm(25), 2, M(1)), Line);
        Farm farm = Farm.Of(PipeLayout.Of(Mm(32), 2, M(10)), [Branch.To(block), Branch.To(Line).WithClosed()]);
        Supply tank = Supply.Tank(M(3));
        Shift[] shifts = [Shift.Of("all", Duration.FromHours(1), "branch 1")];
        var limit = UniformityLimit.FlowVariation(Percent(10));
        var bench = new BenchTest(Sheet("synthetic-bench.xlsx").ReadTubeReadings());
        LateralSolution solution = Line.SolveAtInletPressure(KPa(30));
        FieldSurvey survey = FieldSurvey
            .Of(Line, KPa(30))
            .WithCatches([(1, Lh(1.5)), (5, Lh(0)), (9, Lh(1.5))], Percent(3));
        MicrotubeDesign[] designs =
        [
            Papers.GardenLine,
            block.SizeMicrotubes(Papers.Tube, Lh(1)).AtSupply(tank),
            farm.SizeMicrotubes(Papers.Tube, Lh(1)).AtSupply(tank),
        ];
        return
        [
            solution,
            block.SolveAtInletPressure(KPa(0)),
            farm.SolveOn(tank),
            solution.Uniformity,
            solution.ByPlant(2),
            solution.ToEpanet(),
            .. designs,
            .. designs.Select(design => design.CutToLengths(2)),
            Line.FindOperatingRange(Percent(10)),
            farm.FindOperatingRanges(Percent(10), [Celsius(10)]),
            Line.Flush().AtSupply(tank),
            block.FindSmallestFooter([Mm(20)], Speed.FromMetersPerSecond(0.3), OperatingCondition.On(tank)),
            Line.Drain(tank, Area.FromSquareMeters(1)),
            Line.RunOn([new SupplyPeriod(Duration.FromHours(1), tank)], Percent(10)),
            Line.RunThrough(Laterals.Solar.Days(1), Laterals.Solar.OnPanel),
            Line.FindSmallestPanel(Laterals.Solar.Days(1), Laterals.Solar.OnPanel, Volume.FromLiters(50), Percent(90)),
            Line.TabulateLongest(limit, [KPa(100)], [M(1)], [Percent(0)]),
            Line.FindManifoldPosition(KPa(100)),
            farm.RunShifts(shifts, tank),
            farm.FindPumpDuty(shifts, KPa(60)),
            PipeCatalogue.Of([new(Mm(20), 1)]).CheapestManifold(block, limit, OperatingCondition.On(tank)),
            BillOfMaterials.Of(block),
            ToleranceAnalysis.Of(Line, KPa(30)).Run(4),
            bench.FitBore(),
            bench.WithInnerDiameter(Mm(0.79)).FitKatsurayama(),
            bench.WithInnerDiameter(Mm(0.79)).CompareModels(),
            FieldComparison.Of(solution, [(1, Lh(1.5)), (2, Lh(0))]),
            survey.Diagnose(),
            survey.Diagnose().Trim(Percent(10)),
            survey.PlanCatches(2, Percent(3)),
            ManufacturingVariation.Of([Lh(1), Lh(1.1), Lh(0.9)]),
            Sheet("grid-numbered-hoses.csv").WithUnit(CsvColumn.Flow, "L/h").ReadCatchGrid(),
        ];
    }
}
