using System.Text;
using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Results;

namespace Microtube.Hydraulics.Epanet;

/// <summary>
/// The lines of a file's title. EPANET keeps the first three, so those name every kind of warning, and the messages
/// follow.
/// </summary>
internal static class InpTitle
{
    /// <summary>The most of a title's line that EPANET keeps, in bytes.</summary>
    private const int LongestLine = 79;

    /// <summary>Starts each line that goes on from another, so that no text of the user's can start one.</summary>
    private const string Continued = "| ";

    public static IEnumerable<string> Lines(Fluid fluid, IReadOnlyList<HydraulicWarning> warnings)
    {
        string kinds = string.Join(", ", warnings.Select(warning => warning.Kind));
        string[] paragraphs =
        [
            warnings.Count == 0 ? "Exported by Microtube.Hydraulics" : $"Microtube.Hydraulics. Warnings: {kinds}.",
            .. warnings.Select(warning => $"Warning: {warning.Message}"),
            $"Heads are in metres of {fluid}, above the inlet. An outlet's elevation is that of its discharge.",
        ];
        return paragraphs.SelectMany(paragraph => Wrap(Plain(paragraph)));
    }

    /// <summary>
    /// Names that users gave reach the file only here: with no line break, and nothing that starts a comment.
    /// </summary>
    private static string Plain(string text) => string.Concat(text.Select(Plain));

    private static char Plain(char character) =>
        character switch
        {
            ';' => ',',
            '"' => '\'',
            _ when char.IsControl(character) || char.IsSeparator(character) || char.IsSurrogate(character) => ' ',
            _ => character,
        };

    private static IEnumerable<string> Wrap(string paragraph)
    {
        // A character takes up to three bytes.
        const int LongestWord = (LongestLine - 2) / 3;

        IEnumerable<string> words = paragraph
            .Split(' ', StringSplitOptions.RemoveEmptyEntries)
            .SelectMany(word => word.Chunk(LongestWord), (_, piece) => new string(piece));
        string line = "";
        foreach (string word in words)
        {
            string longer = line.Length == 0 ? word : $"{line} {word}";
            if (Encoding.UTF8.GetByteCount(longer) > LongestLine)
            {
                yield return line;
                longer = Continued + word;
            }

            line = longer;
        }

        yield return line;
    }
}
