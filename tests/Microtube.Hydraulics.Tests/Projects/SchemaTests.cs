using System.Text.Json;
using System.Text.RegularExpressions;
using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Projects;

namespace Microtube.Hydraulics.Tests.Projects;

public class SchemaTests
{
    /// <summary>The reader's refusals that compare one field with another, or with the user's models.</summary>
    private static readonly string[] BetweenFields =
    [
        "it must have one for each",
        "the project has no tubing named",
        "is registered as",
        "Still water would reach",
        "Nothing can have",
        "maximumPressure is [1-9]",
        "pressure is [0-9].*; it must be from [1-9]",
        "it must be from Emitter.Tape",
        "which is sold by length",
        "maximum is [0-9].*; it must be from .* to Infinity",
        "it must be at most a fifth of the bore",
        "it must reach the last outlet",
        "profile has 2 points and starts at",
        "openArea is [1-9]",
        "points has only",
        "head must not rise with flow",
        "distance is [1-9]",
        "distances must increase",
        "a pipe cannot climb or fall by more than its length",
        "The flow in table falls as pressure rises",
        "at least two points above zero pressure",
        "it must be wider than the tube's bore",
        "points is -[0-9.]+ (L/h|m);",
        "the field needs version",
        "it needs one for each",
        "The footer must climb or fall",
        "a footer lies on the ground",
        "a footer starts at its first join",
        "A block with a footer cannot have a heating",
        "needs a power curve",
        "faster than the cube of its flow",
        "points is [0-9.E-]+ %; it must be from",
        "only one of an efficiency",
        "hour by hour|is there twice|has no air temperature",
        "a pipe that has a route must have terrain",
        "each apart from the one before",
        "it must reach the end of the terrain profile",
    ];

    private static readonly global::Json.Schema.JsonSchema Schema = global::Json.Schema.JsonSchema.FromText(
        Project.JsonSchema
    );

    /// <summary>It tries a seeded sample of about 7,000 edits. MICROTUBE_SCHEMA_EDITS sets how many.</summary>
    [Fact]
    public void The_schema_and_the_reader_give_one_verdict_on_an_edit_of_a_single_field()
    {
        string given = Environment.GetEnvironmentVariable("MICROTUBE_SCHEMA_EDITS");
        FieldEdit[] edits = [.. FieldEdits.Of(EveryField().ToJson(EveryKind.Models))];
        new Random(20170725).Shuffle(edits);

        string[] disagreements =
        [
            .. edits.Take(int.TryParse(given, out int count) ? count : 400).Select(Disagreement).OfType<string>(),
        ];

        Assert.InRange(edits.Length, 5000, int.MaxValue);
        Assert.True(disagreements.Length == 0, string.Join('\n', disagreements.Order()));
    }

    [Theory]
    [InlineData("\"temperatureC\": 20", "\"temperatureC\": -4e-12")]
    [InlineData("\"temperatureC\": 20", "\"temperatureC\": 60.000000000004")]
    [InlineData("\"innerDiameterMm\": 13.6", "\"innerDiameterMm\": 0.00999999999999995")]
    [InlineData("\"exponent\": 0.5", "\"exponent\": 10.00000000000009")]
    [InlineData("\"outlets\": 20", "\"outlets\": 20.0")]
    [InlineData("\"version\": 1", "\"version\": 1.0, \"$schema\": null")]
    [InlineData("\"pipe\"", "\"sizedAtKPa\": -1, \"pipe\"")]
    public void What_the_reader_forgives_the_schema_passes(string from, string to)
    {
        string saved = Project
            .Empty.With("bed", PipeLayout.Of(Mm(13.6), 20, M(0.5)).WithEmitters(Papers.Dripper))
            .ToJson();
        string edited = saved.Replace(from, to);

        Assert.NotEqual(saved, edited);
        Assert.Null(RefusalOf(edited));
        Assert.True(IsValid(edited));
    }

    /// <summary>The frozen project, with each emitter on a line of its own too, and the fields that it lacks.</summary>
    private static Project EveryField()
    {
        Project project = EveryKind.Project().WithEquipment().WithSupplies();
        foreach ((string name, Network network) in EveryKindOfVersion2.Project().Networks)
        {
            project = project.With(name, network);
        }

        IEnumerable<Emitter> emitters = project.Networks["block"].AllLaterals.SelectMany(lateral => lateral.Emitters);
        foreach ((int index, Emitter emitter) in emitters.Distinct().Index())
        {
            project = project.With($"emitter {index}", PipeLayout.Of(Mm(16), 1, M(1)).WithEmitters(emitter));
        }

        return project;
    }

    private static string Disagreement(FieldEdit edit)
    {
        string json = edit.Json();
        string refusal = RefusalOf(json);
        if (refusal is null)
        {
            return IsValid(json) ? null : $"{edit.Name}: only the schema refuses it.";
        }

        bool isBetweenFields = BetweenFields.Any(pattern => Regex.IsMatch(refusal, pattern));
        return isBetweenFields || !IsValid(json) ? null : $"{edit.Name}: only the reader refuses it. {refusal}";
    }

    private static string RefusalOf(string json)
    {
        try
        {
            Project.FromJson(json, EveryKind.Models);
            return null;
        }
        catch (ProjectFileException refusal)
        {
            return refusal.Message;
        }
    }

    private static bool IsValid(string json) => Schema.Evaluate(JsonDocument.Parse(json).RootElement).IsValid;
}
