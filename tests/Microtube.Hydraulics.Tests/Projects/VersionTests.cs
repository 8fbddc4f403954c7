using System.Text.Json;
using System.Text.RegularExpressions;
using Microtube.Hydraulics.Farms;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Projects;
using Microtube.Hydraulics.Results;
using Microtube.Hydraulics.Subunits;

namespace Microtube.Hydraulics.Tests.Projects;

public class VersionTests
{
    private static readonly Project Second = EveryKindOfVersion2.Project();

    private static string Frozen(int version) =>
        File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "frozen", $"version-{version}.json"));

    [Fact]
    public void The_frozen_file_of_version_2_opens_whole() => Assert.Equal(Second, Project.FromJson(Frozen(2)));

    [Fact]
    public void The_frozen_files_have_every_field_that_version_2_adds()
    {
        static IEnumerable<string> FieldsOf(int version) =>
            Regex.Matches(ProjectFormat.Schema(version), "\"\\w+\":").Select(match => match.Value);

        Assert.All(FieldsOf(2).Except(FieldsOf(1)), field => Assert.Contains(field, Frozen(2)));
    }

    [Theory]
    [InlineData(1, 1, true)]
    [InlineData(1, 2, true)]
    [InlineData(2, 2, true)]
    [InlineData(2, 1, false)]
    public void A_file_keeps_to_its_own_schema_and_to_later_ones(int file, int schema, bool isValid)
    {
        var rules = global::Json.Schema.JsonSchema.FromText(ProjectFormat.Schema(schema));

        Assert.Equal(isValid, rules.Evaluate(JsonDocument.Parse(Frozen(file)).RootElement).IsValid);
    }

    [Fact]
    public void A_project_that_uses_nothing_new_is_written_as_version_1() =>
        Assert.Contains("\"version\": 1,", EveryKind.Project().ToJson(EveryKind.Models));

    [Fact]
    public void One_route_in_a_closed_branch_makes_version_2()
    {
        Lateral plain = PipeLayout.Of(Mm(13.6), 20, M(0.5)).WithEmitters(Papers.Dripper);
        Branch closed = Branch.To(Second.Networks["taped"]).WithClosed();
        Project project = Project.Empty.With(
            "farm",
            Farm.Of(PipeLayout.Of(Mm(40), 2, M(9)), [Branch.To(plain), closed])
        );

        Assert.Contains("\"version\": 2,", project.ToJson());
        Assert.Equal(project, JsonSerializer.Deserialize<Project>(JsonSerializer.Serialize(project)));
    }

    [Fact]
    public void A_cut_block_with_joined_ends_comes_back_and_solves_alike()
    {
        SubunitCutPlan plan = ((Subunit)Second.Networks["joined"])
            .WithEndsJoined(Mm(20), tail: M(0.3), isFed: true)
            .SizeMicrotubes(Papers.Tube, Lh(1))
            .AtShortestTube(M(0.5))
            .CutToStep(M(0.01));
        string json = Project.Empty.With("block", plan.Subunit).ToJson();

        var opened = (Subunit)Project.FromJson(json).Networks["block"];

        Assert.Contains("\"version\": 2,", json);
        Assert.Equal(plan.Subunit, opened);
        Near(
            plan.Solution.InletFlow.LitersPerHour,
            opened.SolveAtInletPressure(plan.InletPressure).InletFlow.LitersPerHour,
            1e-9
        );
    }

    [Fact]
    public void A_file_of_version_1_may_not_have_a_later_field()
    {
        string saved = Project.Empty.With("taped", Second.Networks["taped"]).ToJson();
        string mislabelled = saved.Replace("\"version\": 2", "\"version\": 1");

        ProjectFileException fault = Assert.Throws<ProjectFileException>(() => Project.FromJson(mislabelled));

        Assert.Equal("$.networks.taped.lateral.pipe.route", fault.JsonPath);
        Assert.Contains("needs version 2", fault.Message);
    }

    [Fact]
    public void The_warnings_of_a_route_come_back_in_both_units()
    {
        HydraulicWarning opened = Project.FromJson(Frozen(2)).Networks["mapped"].AllLaterals[0].Layout.Route.Warnings[
            0
        ];

        Assert.Equal("The ground falls 30 m. Check its «unit».", opened.Message);
        Assert.Equal("The ground falls 98 ft. Check its «unit».", opened.ShownIn(DisplayUnits.US).Message);
    }
}
