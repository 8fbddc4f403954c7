using System.Text.Json;
using System.Text.Json.Serialization;
using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Farms;
using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Laterals;

namespace Microtube.Hydraulics.Tests.Json;

public class HydraulicJsonConverterTests
{
    private static readonly JsonSerializerOptions Registered = new() { Converters = { new HydraulicJsonConverter() } };
    private static readonly JsonSerializerOptions Deep = new() { MaxDepth = 512 };
    private static readonly Lateral Line = PipeLayout.Of(Mm(13.6), 3, M(0.5)).WithEmitters(Papers.Dripper);

    [JsonConverter(typeof(JsonStringEnumConverter<Crop>))]
    private enum Crop
    {
        Beans,
        Maize,
    }

    [Fact]
    public void Among_the_options_it_leaves_an_applications_types_to_their_own_converters()
    {
        var bed = new Bed(Crop.Maize, Crop.Beans, Line);

        string json = JsonSerializer.Serialize(bed, Registered);

        Assert.StartsWith("""{"Crop":"Maize","Next":"Beans","Line":{"fluid":""", json);
        Assert.Equal(bed, JsonSerializer.Deserialize<Bed>(json, Registered));
    }

    [Fact]
    public void A_users_model_is_ours_unless_it_names_a_converter()
    {
        Assert.Equal("\"mine\"", JsonSerializer.Serialize(new SelfWritten(), Registered));
        Assert.Contains("\"kind\":\"own\"", JsonSerializer.Serialize(new OwnDripper(), Registered));
    }

    [Fact]
    public void Mains_nested_as_deep_as_they_may_be_need_only_a_greater_MaxDepth()
    {
        Network nested = Nested(100);
        NetworkSolution solution = nested.SolveUnder(OperatingCondition.At(KPa(100)));

        Assert.Equal(nested, JsonSerializer.Deserialize<Network>(JsonSerializer.Serialize(nested, Deep), Deep));
        Assert.Contains("warnings", JsonSerializer.Serialize(solution, Deep));
        Assert.Equal(Nested(18), JsonSerializer.Deserialize<Network>(JsonSerializer.Serialize(Nested(18))));
        Assert.Throws<JsonException>(() => JsonSerializer.Serialize(Nested(20)));
    }

    private static Network Nested(int mains) =>
        Enumerable
            .Range(0, mains)
            .Aggregate((Network)Line, (inner, _) => Farm.Of(PipeLayout.Of(Mm(50), 1, M(5)), [Branch.To(inner)]));

    private sealed record Bed(Crop Crop, Crop? Next, Lateral Line);

    private class OwnDripper : Emitter
    {
        protected override VolumeFlow ComputeFlow(Pressure pressure, Fluid fluid) => Lh(pressure.Kilopascals / 50);
    }

    [JsonConverter(typeof(Writer))]
    private sealed class SelfWritten : OwnDripper;

    private sealed class Writer : JsonConverter<SelfWritten>
    {
        public override SelfWritten Read(
            ref Utf8JsonReader reader,
            Type typeToConvert,
            JsonSerializerOptions options
        ) => new();

        public override void Write(Utf8JsonWriter writer, SelfWritten value, JsonSerializerOptions options) =>
            writer.WriteStringValue("mine");
    }
}
