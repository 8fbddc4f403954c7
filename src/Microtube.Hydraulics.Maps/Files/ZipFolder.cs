using System.IO.Compression;

namespace Microtube.Hydraulics.Maps;

/// <summary>The files in a zip archive. They are unpacked into memory, and never onto a disk.</summary>
internal static class ZipFolder
{
    private static readonly uint[] CrcOfByte = [.. Enumerable.Range(0, 256).Select(CrcOf)];

    public static bool IsFormOf(ReadOnlySpan<byte> start) => start is [(byte)'P', (byte)'K', < 8, < 9, ..];

    /// <summary>The files that have any of some extensions, by their paths in any letter case.</summary>
    /// <exception cref="MapDataException">The archive is broken, or they are too large together.</exception>
    public static OrderedDictionary<string, ArraySegment<byte>> Unpack(ArraySegment<byte> bytes, string[] extensions)
    {
        try
        {
            using var archive = new ZipArchive(new MemoryStream(bytes.Array!, bytes.Offset, bytes.Count));
            ZipArchiveEntry[] wanted = [.. archive.Entries.Where(entry => IsWanted(entry.FullName, extensions))];
            if (wanted.Sum(entry => (double)(ulong)entry.Length) > MapLimits.FileBytes)
            {
                throw Folder.TooLarge("Unpacked, the archive is");
            }

            OrderedDictionary<string, ArraySegment<byte>> files = new(StringComparer.OrdinalIgnoreCase);
            foreach (ZipArchiveEntry entry in wanted)
            {
                files[entry.FullName] = Unpack(entry);
            }

            return files;
        }
        catch (Exception error)
            when (error is InvalidDataException or IOException or NotSupportedException or ArgumentException)
        {
            throw new MapDataException($"The zip archive is broken or cut off. {error.Message}", error);
        }
    }

    /// <summary>A Mac adds a file of its own, whose name starts with "._", for each that it packs.</summary>
    private static bool IsWanted(string path, string[] extensions) =>
        extensions.Contains(Path.GetExtension(path), StringComparer.OrdinalIgnoreCase)
        && !Path.GetFileName(path).StartsWith("._", StringComparison.Ordinal);

    private static byte[] Unpack(ZipArchiveEntry entry)
    {
        if (entry.IsEncrypted)
        {
            throw new MapDataException("The zip archive has a password. Unpack it, and load the file inside.");
        }

        byte[] bytes = new byte[entry.Length];
        using Stream stream = entry.Open();
        stream.ReadExactly(bytes);

        // ZipArchive does not compare the checksum, and a changed digit would move a corner.
        uint crc = uint.MaxValue;
        foreach (byte next in bytes)
        {
            crc = CrcOfByte[(byte)(crc ^ next)] ^ (crc >> 8);
        }

        return ~crc == entry.Crc32
            ? bytes
            : throw new InvalidDataException($"{MapText.Quote(entry.FullName)} does not match its checksum.");
    }

    private static uint CrcOf(int value)
    {
        const uint Polynomial = 0xEDB88320;

        uint crc = (uint)value;
        for (int bit = 0; bit < 8; bit++)
        {
            crc = (crc & 1) == 0 ? crc >> 1 : (crc >> 1) ^ Polynomial;
        }

        return crc;
    }
}
