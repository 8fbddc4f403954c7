using System.Text.Json;
using Microtube.Hydraulics.Projects;

namespace Microtube.Hydraulics.Json;

/// <summary>Inputs as JSON, in the form that they have in a project file.</summary>
internal static class InputJson
{
    private static readonly (Type Type, Codec<object> Codec)[] Codecs =
    [
        For(ProjectFormat.Whole),
        For(NetworkFormat.Network),
        For(NetworkFormat.Branch),
        For(NetworkFormat.Footer),
        For(PipeFormat.Layout),
        For(ModelFormat.Friction),
        For(ModelFormat.Loss),
        For(ModelFormat.Fit),
        For(ModelFormat.TubeModel),
        For(ModelFormat.Emitter),
        For(ModelFormat.Tubing),
        For(ModelFormat.Winding),
        For(ModelFormat.Range),
        For(WaterFormat.Fluid),
        For(WaterFormat.Heating),
        For(SupplyFormat.Supply),
        For(SourceFormat.Curve),
        For(SourceFormat.Panel),
        For(WeatherFormat.Whole),
        For(WeatherFormat.Hour),
        For(SupplyFormat.Part),
        For(SupplyFormat.Condition),
        For(SupplyFormat.Period),
        For(PlanningFormat.Limit),
        For(PlanningFormat.Shift),
        For(PlanningFormat.Size),
        For(PlanningFormat.Catalogue),
        For(PriceFormat.List),
        For(PriceFormat.Entry),
    ];

    public static bool TryWrite(Utf8JsonWriter writer, object value)
    {
        Codec<object>? codec = Of(value.GetType());
        codec?.Write(new(writer, Models: null), value);
        return codec is not null;
    }

    public static object Read(ref Utf8JsonReader reader, Type type)
    {
        Codec<object> codec = Of(type)
            ?? throw new NotSupportedException(
                $"A {type.Name} is only written as JSON. To keep a design, save its inputs in a Project."
            );
        using var document = JsonDocument.ParseValue(ref reader);
        try
        {
            object value = codec.Read(new(document.RootElement, new(OwnModels.None)));
            return type.IsInstanceOfType(value)
                ? value
                : throw new JsonException($"The JSON holds a {value.GetType().Name}, and not a {type.Name}.");
        }
        catch (ProjectFileException fault)
        {
            throw new JsonException(fault.Message, fault);
        }
    }

    private static Codec<object>? Of(Type type) => Array.Find(Codecs, known => known.Type.IsAssignableFrom(type)).Codec;

    private static (Type, Codec<object>) For<T>(Codec<T> codec)
        where T : class => (typeof(T), codec.As<T, object>(value => value, value => (T)value));
}
