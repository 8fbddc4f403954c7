using System.Text;
using System.Text.Unicode;

namespace Microtube.Hydraulics.Csv;

/// <summary>Turns a file's bytes into text. It is the one place that knows of sizes and encodings.</summary>
internal static class TextDecoder
{
    public const int MaxBytes = 100_000_000;

    private const int BufferBytes = 65_536;
    private const int WesternCodePage = 1252;

    private static ReadOnlySpan<byte> ZipSignature => [0x50, 0x4B, 3, 4];

    private static ReadOnlySpan<byte> CompoundFileSignature => [0xD0, 0xCF, 0x11, 0xE0];

    public static string Read(Stream stream)
    {
        if (stream.CanSeek)
        {
            CheckSize(stream.Length - stream.Position);
        }

        using var bytes = new MemoryStream();
        byte[] buffer = new byte[BufferBytes];
        int count = stream.Read(buffer);
        while (count > 0)
        {
            CheckSize(bytes.Length + count);
            bytes.Write(buffer, 0, count);
            count = stream.Read(buffer);
        }

        return Decode(bytes.GetBuffer().AsSpan(0, (int)bytes.Length));
    }

    public static void CheckSize(long size)
    {
        if (size > MaxBytes)
        {
            throw new CsvDataException("The file is larger than 100 MB, which is the limit.");
        }
    }

    private static string Decode(ReadOnlySpan<byte> bytes)
    {
        if (bytes.StartsWith(ZipSignature) || bytes.StartsWith(CompoundFileSignature))
        {
            throw new CsvDataException("The file is a workbook or an archive, not CSV. Save the sheet as CSV.");
        }

        string text = EncodingOf(bytes).GetString(bytes);
        if (text.Contains('\0', StringComparison.Ordinal))
        {
            throw new CsvDataException("The file is not text in UTF-8, UTF-16 or Windows-1252. Save it as CSV.");
        }

        return text;
    }

    /// <summary>Without a byte-order mark, UTF-16 shows itself by the zero byte of its first Latin letter.</summary>
    private static Encoding EncodingOf(ReadOnlySpan<byte> bytes) =>
        bytes switch
        {
            [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
            [0xFF, 0xFE, ..] or [not 0, 0, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] or [0, not 0, ..] => Encoding.BigEndianUnicode,
            [0xEF, 0xBB, 0xBF, ..] => Encoding.UTF8,
            _ when Utf8.IsValid(bytes) => Encoding.UTF8,
            _ => CodePagesEncodingProvider.Instance.GetEncoding(WesternCodePage)!,
        };
}
