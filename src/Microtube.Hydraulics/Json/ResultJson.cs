using System.Text.Json;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Results;

namespace Microtube.Hydraulics.Json;

/// <summary>Writes any object of the library's as JSON. A result ends with its warnings.</summary>
internal static class ResultJson
{
    public static void Write(Utf8JsonWriter writer, object value)
    {
        if (value is not (HydraulicResult or OutletSolution) && InputJson.TryWrite(writer, value))
        {
            return;
        }

        var json = new JsonFields(writer, Write);
        object subject = (value as HydraulicResult)?.Unviewed ?? value;
        writer.WriteStartObject();
        if (
            (
                SolutionJson.Add(json, subject)
                ?? DesignJson.Add(json, subject)
                ?? MaterialJson.Add(json, subject)
                ?? RunJson.Add(json, subject)
                ?? SolarJson.Add(json, subject)
                ?? CalibrationJson.Add(json, subject)
                ?? AsBuiltJson.Add(json, subject)
            )
            is null
        )
        {
            throw new NotSupportedException($"A {subject.GetType().Name} has no form in JSON.");
        }

        if (value is HydraulicResult result)
        {
            json.List("warnings", result.Warnings);
        }

        writer.WriteEndObject();
    }
}
