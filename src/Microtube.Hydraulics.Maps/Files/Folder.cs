namespace Microtube.Hydraulics.Maps;

/// <summary>Reads whole files from disk, and finds those that belong with one.</summary>
internal static class Folder
{
    /// <summary>Opens a file that another program may have open too.</summary>
    public static FileStream Open(string path) => new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);

    public static ArraySegment<byte> ReadWhole(Stream stream) =>
        WholeStream.Read(stream, MapLimits.FileBytes) ?? throw TooLarge("The file is");

    public static ArraySegment<byte> ReadWhole(string path)
    {
        using FileStream stream = Open(path);
        return ReadWhole(stream);
    }

    /// <summary>The file of the same name with another extension, in lower or upper case, or null.</summary>
    public static ArraySegment<byte>? ReadBeside(string path, string extension)
    {
        string[] paths =
        [
            Path.ChangeExtension(path, extension),
            Path.ChangeExtension(path, extension.ToUpperInvariant()),
        ];
        return Array.Find(paths, File.Exists) is { } found ? ReadWhole(found) : default(ArraySegment<byte>?);
    }

    public static MapDataException TooLarge(string subject) =>
        new(
            Invariant($"{subject} larger than {MapLimits.FileBytes / 1_000_000} MB, which is the limit. ")
                + "Save the field in a file of its own."
        );

    /// <summary>Runs a reading, and puts the name of its file, if it has one, before any error.</summary>
    public static T Naming<T>(string? path, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (MapDataException error) when (path is not null)
        {
            throw new MapDataException($"In {Path.GetFileName(path)}: {error.Message}", error.InnerException);
        }
    }
}
