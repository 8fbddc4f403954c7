using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using FsCheck.Xunit;
using Microtube.Hydraulics.Calibration;
using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Farms;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Projects;
using Microtube.Hydraulics.Subunits;
using Microtube.Hydraulics.Tests.Farms;
using Microtube.Hydraulics.Tests.Subunits;

namespace Microtube.Hydraulics.Tests.Projects;

public class ProjectTests
{
    private static readonly string Frozen = File.ReadAllText(
        Path.Combine(AppContext.BaseDirectory, "frozen", "version-1.json")
    );
    private static readonly global::Json.Schema.JsonSchema Schema = global::Json.Schema.JsonSchema.FromText(
        Project.JsonSchema
    );

    private static readonly string Small = Project
        .Empty.With("bed", PipeLayout.Of(Mm(13.6), 20, M(0.5)).WithEmitters(Papers.Dripper))
        .ToJson();

    [Fact]
    public void The_frozen_file_of_version_1_opens_whole() =>
        Assert.Equal(EveryKind.Project(), Project.FromJson(Frozen, EveryKind.Models));

    [Fact]
    public void The_frozen_file_has_every_kind_of_the_schema_and_keeps_to_it()
    {
        IEnumerable<string> kinds = Regex
            .Matches(ProjectFormat.Schema(version: 1), "\"kind\": \\{\\s*\"enum\": \\[\\s*(\"\\w+\")")
            .Select(match => match.Groups[1].Value);

        Assert.All(kinds.Except(["\"straight\""]), kind => Assert.Contains($"\"kind\": {kind}", Frozen));
        Assert.True(IsValid(Frozen));
        Assert.False(IsValid(Small.Replace("spacingM", "spacingFt")));
    }

    [Theory]
    [InlineData(1, "project-1.schema.json")]
    [InlineData(2, "project-2.schema.json")]
    public void The_schema_that_ships_is_that_of_the_format(int version, string file) =>
        Assert.Equal(
            ProjectFormat.Schema(version),
            File.ReadAllText(Path.Combine(RepositoryRoot(), "docs", file)).ReplaceLineEndings("\n")
        );

    [Property(MaxTest = 150)]
    public void What_is_opened_gives_the_same_numbers_and_warnings_to_the_last_bit(Draw draw)
    {
        Network saved = AnyNetwork(draw);
        OperatingCondition condition = OperatingCondition.At(KPa(draw.Log(20, 300)));
        string json = InCulture("pt-BR", () => Project.Empty.With("it", saved).With("at", condition).ToJson());

        Project opened = InCulture("sv-SE", () => Project.FromJson(json));

        Assert.Equal(saved, opened.Networks["it"]);
        Assert.Equal(Solved(saved, condition), Solved(opened.Networks["it"], opened.Conditions["at"]));
        Assert.Equal(json, opened.ToJson());
        Assert.True(!draw.Chance(0.1) || IsValid(json));
    }

    [Fact]
    public void A_cut_block_comes_back_equal_and_solves_alike_to_the_solvers_tolerance()
    {
        SubunitCutPlan plan = Subunit
            .Of(PipeLayout.Of(Mm(35), 10, M(1.5)), PipeLayout.Of(Mm(13.6), 100, M(0.5)))
            .SizeMicrotubes(Papers.Tube, Lh(1))
            .AtInletPressure(KPa(30))
            .CutToLengths(3, M(0.01));

        var opened = (Subunit)Project.FromJson(Project.Empty.With("beds", plan.Subunit).ToJson()).Networks["beds"];

        Assert.Equal(plan.Subunit, opened);
        double[] before = plan.Solution.FlowsInCubicMetersPerSecond.ToArray();
        double[] after = opened.SolveAtInletPressure(KPa(30)).FlowsInCubicMetersPerSecond.ToArray();
        Assert.All(before.Zip(after), flows => Near(flows.First, flows.Second, 1e-9));
    }

    [Fact]
    public void Fitted_models_keep_their_source_and_their_ranges()
    {
        var bench = new BenchTest(Sheet("synthetic-bench.xlsx").ReadTubeReadings());
        PipeReading[] readings =
        [
            .. Enumerable
                .Range(2, 6)
                .Select(step => new PipeReading(Lh(100 * step), KPa(0.9 * Math.Pow(step, 1.85)), WaterAt(20))),
        ];
        var dripline = new DriplineTest(Mm(13.5), M(10), 20, readings);
        Lateral line = Papers
            .GardenPipe.WithFriction(dripline.FitTotalLoss().Model)
            .WithInsertionLoss(dripline.FitEmitterLoss().Model)
            .WithEmitters(bench.FitBore().Tubing.Cut(M(0.1)));

        var opened = (Lateral)Project.FromJson(Project.Empty.With("line", line).ToJson()).Networks["line"];

        Assert.Contains("fitted to 25 readings", opened.SolveAtInletPressure(KPa(30)).ToString());
        Assert.Equal(Solved(line, OperatingCondition.At(KPa(30))), Solved(opened, OperatingCondition.At(KPa(30))));
    }

    [Fact]
    public void A_uniform_block_is_small_and_reads_as_it_was_typed()
    {
        Subunit block = Subunit.Of(
            PipeLayout.Of(Mm(110), 1000, M(1.5)),
            PipeLayout
                .Of(Mm(13.6), 200, M(0.3))
                .WithSlope(Percent(0.7))
                .WithEmitters(Emitter.PowerLaw(Lh(2.3), KPa(98.1), 0.5))
        );

        string json = Project.Empty.With("block", block).ToJson();

        Assert.InRange(json.Length, 0, 2000);
        Assert.All(
            ["\"innerDiameterMm\": 13.6,", "\"flowLh\": 2.3,", "\"pressureKPa\": 98.1,", "\"slopePercent\": 0.7,"],
            field => Assert.Contains(field, json)
        );
    }

    [Theory]
    [InlineData(
        "\"spacingM\"",
        "\"colour\": 1, \"spacingM\"",
        "$.networks.bed.lateral.pipe.sections[0].colour",
        "no such field"
    )]
    [InlineData(
        "\"spacingM\": 0.5",
        "\"spacingM\": -1",
        "$.networks.bed.lateral.pipe.sections[0].spacingM",
        "more than zero"
    )]
    [InlineData(
        "\"spacingM\": 0.5",
        "\"spacingM\": \"0,5\"",
        "$.networks.bed.lateral.pipe.sections[0].spacingM",
        "must be a number"
    )]
    [InlineData(
        "\"spacingM\": 0.5",
        "\"spacingM\": 1e999",
        "$.networks.bed.lateral.pipe.sections[0].spacingM",
        "too large"
    )]
    [InlineData(
        "\"spacingM\": 0.5",
        "\"spacingM\": 0.5, \"spacingM\": 1",
        "$.networks.bed.lateral.pipe.sections[0].spacingM",
        "twice"
    )]
    [InlineData(
        "\"spacingM\": 0.5",
        "\"spacingM\": 0.5 0",
        "$.networks.bed.lateral.pipe.sections[0].spacingM",
        "not JSON at line"
    )]
    [InlineData(
        "\"outlets\": 20",
        "\"outlets\": 2000000",
        "$.networks.bed.lateral.pipe.sections[0].outlets",
        "from 1 to 1000000"
    )]
    [InlineData("\"flowLh\": 2,", "", "$.networks.bed.lateral.emitter", "\"flowLh\" is missing")]
    [InlineData(
        "\"flowLh\": 2,",
        "\"flowLh\": 2, \"flowM3S\": 1,",
        "$.networks.bed.lateral.emitter.flowM3S",
        "Keep one"
    )]
    [InlineData("\"powerLaw\"", "\"System.IO.File\"", "$.networks.bed.lateral.emitter.kind", "is not one of")]
    [InlineData("\"version\": 1", "\"version\": 3, \"loops\": []", "$.version", "later release")]
    [InlineData("\"format\"", "\"other\"", "$", "no project file")]
    public void A_faulty_file_is_refused_with_its_path_and_its_cause(string from, string to, string path, string cause)
    {
        ProjectFileException fault = Assert.Throws<ProjectFileException>(() =>
            Project.FromJson(Small.Replace(from, to))
        );

        Assert.Equal(path, fault.JsonPath);
        Assert.Contains(cause, fault.Message);
    }

    [Fact]
    public void A_file_that_is_cut_short_anywhere_says_so() =>
        Assert.All(Enumerable.Range(0, Small.TrimEnd().Length), length =>
            Assert.Contains(
                "ends too soon",
                Assert.Throws<ProjectFileException>(() => Project.FromJson(Small[..length])).Message
            )
        );

    [Property(MaxTest = 400)]
    public void A_file_with_any_value_changed_opens_or_is_refused_by_its_path(Draw draw)
    {
        MatchCollection values = Regex.Matches(Frozen, "(?<=: )[^{\\[,\\n]+");
        Match value = values[draw.Whole(0, values.Count - 1)];
        string changed =
            Frozen[..value.Index]
            + draw.OneOf("0", "-1", "1e300", "1e-300", "2.5", "null", "\"\"", "[]", "{}", "true", "999999")
            + Frozen[(value.Index + value.Length)..];

        Exception fault = Record.Exception(() => Project.FromJson(changed, EveryKind.Models));

        Assert.True(fault is null or ProjectFileException, fault?.ToString());
    }

    [Fact]
    public void A_file_past_a_limit_is_refused()
    {
        const string Lateral = """
            {"emitter": {"kind": "plugged"}, "pipe": {"friction": {"kind": "constant", "frictionFactor": 0},
            "sections": [{"innerDiameterMm": 9, "outlets": 1000000, "spacingM": 1}]}}
            """;
        IEnumerable<string> many = Enumerable
            .Range(0, 60)
            .Select(index =>
                $"\"{index}\":{{\"fluid\":{{\"kind\":\"water\",\"temperatureC\":20}},\"lateral\":{Lateral}}}"
            );
        static string Refusal(Func<Project> open) => Assert.Throws<ProjectFileException>(open).Message;

        Assert.Contains("over 100 MB", Refusal(() => Project.Open(new MemoryStream(new byte[100_000_001]))));
        Assert.Contains("nested more than 512", Refusal(() => Project.FromJson(new string('[', 100_000))));
        Assert.Contains(
            "50,000,000",
            Refusal(() =>
                Project.FromJson(Small.Replace("\"networks\": {", $"\"networks\": {{{string.Join(',', many)},"))
            )
        );
    }

    [Fact]
    public void Marks_comments_and_trailing_commas_are_taken()
    {
        string edited = "// my bed\r\n" + Small.Replace("\"spacingM\": 0.5", "\"spacingM\": 0.5, /* paced out */");

        Assert.All([Encoding.UTF8, Encoding.Unicode], encoding =>
            Assert.Equal(
                Project.FromJson(Small),
                Project.Open(new MemoryStream([.. encoding.GetPreamble(), .. encoding.GetBytes(edited)]))
            )
        );
    }

    [Fact]
    public void A_users_model_needs_its_name_and_a_failed_save_leaves_the_old_file()
    {
        string path = Path.GetTempFileName();
        File.WriteAllText(path, Small);

        Assert.Contains(
            "Register it",
            Assert.Throws<ProjectFileException>(() => EveryKind.Project().Save(path)).Message
        );
        Assert.EndsWith(".registeredAs", Assert.Throws<ProjectFileException>(() => Project.FromJson(Frozen)).JsonPath);
        Assert.Equal(Small, File.ReadAllText(path));
        File.Delete(path);
    }

    [Fact]
    public void Mains_nested_a_hundred_deep_are_saved()
    {
        Network deep = Enumerable
            .Range(0, 100)
            .Aggregate((Network)Papers.GardenLine.Lateral, (inner, _) =>
                Farm.Of(PipeLayout.Of(Mm(50), 1, M(5)), [Branch.To(inner)])
            );

        Assert.Equal(deep, Project.FromJson(Project.Empty.With("deep", deep).ToJson()).Networks["deep"]);
    }

    private static bool IsValid(string json) => Schema.Evaluate(JsonDocument.Parse(json).RootElement).IsValid;

    private static Network AnyNetwork(Draw draw)
    {
        PipeLayout pipe = draw.Layout(jumps: true, most: 40, bore: 2);
        Subunit bare = Subunit.Of(draw.Layout(jumps: true, most: 3, bore: 4), pipe);
        return draw.Whole(1, 5) switch
        {
            1 => draw.Lateral(jumps: true, most: 60),
            2 => SubunitTests.Any(draw, jumps: true),
            3 => FarmTests.Any(draw, jumps: true, depth: 1),
            4 => pipe.WithEmitters(draw.DatasheetDripper()).WithHeating(Papers.Sun(draw.Uniform(0, 60))),
            _ => bare.SizeMicrotubes(
                    draw.Tubing(),
                    Enumerable.Range(0, bare.OutletCount).Select(_ => Lh(draw.Uniform(1, 2)))
                )
                .AtShortestTube(M(0.3))
                .Subunit,
        };
    }

    /// <summary>JSON has every number in full, and the warnings.</summary>
    private static string Solved(Network network, OperatingCondition condition) =>
        JsonSerializer.Serialize(condition.Solve(network, copies: 1));
}
