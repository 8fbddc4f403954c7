using System.Collections;
using System.Text.Json;
using UnitsNet;

namespace Microtube.Hydraulics.Json;

/// <summary>Writes the fields of one object. A quantity's name gets its unit as an ending.</summary>
/// <param name="writer">The writer.</param>
/// <param name="writeObject">Writes a value that is an object of the library's.</param>
internal sealed class JsonFields(Utf8JsonWriter writer, Action<Utf8JsonWriter, object> writeObject)
{
    public JsonFields Add<T>(string name, T? value)
    {
        writer.WritePropertyName(name + UnitOf(typeof(T)));
        Write(value);
        return this;
    }

    public JsonFields List<T>(string name, IEnumerable<T> values)
    {
        writer.WritePropertyName(name + UnitOf(typeof(T)));
        Write(values);
        return this;
    }

    public JsonFields Object(string name, Action<JsonFields> fields)
    {
        writer.WriteStartObject(name);
        fields(this);
        writer.WriteEndObject();
        return this;
    }

    private static string UnitOf(Type type) => Units.GetValueOrDefault(Nullable.GetUnderlyingType(type) ?? type, "");

    private static Dictionary<Type, string> Units { get; } =
        new()
        {
            [typeof(Length)] = "M",
            [typeof(Pressure)] = "KPa",
            [typeof(VolumeFlow)] = "Lh",
            [typeof(Volume)] = "L",
            [typeof(Ratio)] = "Percent",
            [typeof(Temperature)] = "C",
            [typeof(Speed)] = "Ms",
            [typeof(Duration)] = "S",
            [typeof(Power)] = "W",
            [typeof(Energy)] = "KWh",
        };

    private static double? NumberOf(object? value) =>
        value switch
        {
            double number => number,
            int whole => whole,
            long whole => whole,
            Length length => length.Meters,
            Pressure pressure => pressure.Kilopascals,
            VolumeFlow flow => flow.LitersPerHour,
            Volume volume => volume.Liters,
            Ratio share => share.Percent,
            Temperature temperature => temperature.DegreesCelsius,
            Speed speed => speed.MetersPerSecond,
            Duration time => time.Seconds,
            Power power => (double)power.Watts,
            Energy energy => energy.KilowattHours,
            _ => null,
        };

    private void Write(object? value)
    {
        double? number = NumberOf(value);
        switch (value)
        {
            case not null when number is { } known && double.IsFinite(known):
                writer.WriteNumberValue(known);
                break;
            case null:
            case not null when number is not null:
                writer.WriteNullValue();
                break;
            case string or Enum:
                writer.WriteStringValue(value.ToString());
                break;
            case bool flag:
                writer.WriteBooleanValue(flag);
                break;
            case IEnumerable items:
                writer.WriteStartArray();
                foreach (object? item in items)
                {
                    Write(item);
                }

                writer.WriteEndArray();
                break;
            default:
                writeObject(writer, value);
                break;
        }
    }
}
