using System.Text;
using System.Text.Json;

namespace Microtube.Hydraulics.Projects;

/// <summary>Turns a file's bytes into a JSON document, within the limits on size and nesting.</summary>
internal static class JsonText
{
    public const int MostBytes = 100_000_000;

    /// <summary>Enough for mains nested 100 deep.</summary>
    public const int MostDepth = 512;

    private static readonly JsonReaderOptions Options = new()
    {
        AllowTrailingCommas = true,
        CommentHandling = JsonCommentHandling.Skip,
        MaxDepth = MostDepth,
    };

    public static ProjectFileException TooLarge() => new("$", "the file is over 100 MB, which is the limit.");

    public static ReadOnlyMemory<byte> ReadAll(Stream stream) =>
        WholeStream.Read(stream, MostBytes) ?? throw TooLarge();

    public static JsonDocument Parse(ReadOnlyMemory<byte> bytes)
    {
        ReadOnlyMemory<byte> utf8 = WithoutMark(bytes);
        try
        {
            return JsonDocument.Parse(
                utf8,
                new()
                {
                    AllowTrailingCommas = Options.AllowTrailingCommas,
                    CommentHandling = Options.CommentHandling,
                    MaxDepth = MostDepth,
                }
            );
        }
        catch (JsonException error)
        {
            throw Explained(utf8.Span, error);
        }
    }

    private static ReadOnlyMemory<byte> WithoutMark(ReadOnlyMemory<byte> bytes)
    {
        foreach (Encoding encoding in (Encoding[])[Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode])
        {
            if (bytes.Span.StartsWith(encoding.Preamble))
            {
                ReadOnlyMemory<byte> text = bytes[encoding.Preamble.Length..];
                return encoding == Encoding.UTF8 ? text : Encoding.UTF8.GetBytes(encoding.GetString(text.Span));
            }
        }

        return bytes;
    }

    /// <summary>
    /// Reads as far as the fault again, to learn its path. A reader that waits for more shows a file that was cut
    /// short.
    /// </summary>
    private static ProjectFileException Explained(ReadOnlySpan<byte> utf8, JsonException error)
    {
        List<(string? Name, int Index)> steps = [];
        string cause = "the file ends too soon. It is empty, or was cut short.";
        try
        {
            var reader = new Utf8JsonReader(utf8, isFinalBlock: false, new(Options));
            while (reader.Read())
            {
                Follow(ref reader, steps);
            }
        }
        catch (JsonException)
        {
            string place = Invariant($"line {error.LineNumber + 1}, character {error.BytePositionInLine + 1}");
            cause =
                steps.Count >= MostDepth
                    ? Invariant($"it is nested more than {MostDepth} deep, which is the limit.")
                    : $"it is not JSON at {place}. {error.Message.Split(" LineNumber:")[0]}";
        }

        const int MostStepsTold = 40;
        IEnumerable<string> path = steps
            .Where(step => step.Name is not null || step.Index >= 0)
            .Take(MostStepsTold)
            .Select(step => JsonPlace.Step(step.Name, step.Index));
        return new("$" + string.Concat(path), cause, error);
    }

    private static void Follow(ref Utf8JsonReader reader, List<(string? Name, int Index)> steps)
    {
        if (reader.TokenType is JsonTokenType.EndObject or JsonTokenType.EndArray)
        {
            steps.RemoveAt(steps.Count - 1);
            return;
        }

        if (reader.TokenType == JsonTokenType.PropertyName)
        {
            steps[^1] = (Encoding.UTF8.GetString(reader.ValueSpan), -1);
            return;
        }

        if (steps is [.., (null, int index)])
        {
            steps[^1] = (null, index + 1);
        }

        if (reader.TokenType is JsonTokenType.StartObject or JsonTokenType.StartArray)
        {
            steps.Add((null, -1));
        }
    }
}
