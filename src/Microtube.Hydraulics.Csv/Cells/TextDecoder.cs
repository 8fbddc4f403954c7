using System.Text;
using System.Text.Unicode;

namespace Microtube.Hydraulics.Csv;

/// <summary>Turns a file's bytes into text. It is the one place that knows of sizes and encodings.</summary>
internal static class TextDecoder
{
    public const int MaxBytes = 100_000_000;

    public static string Read(Stream stream)
    {
        CheckSize(stream.CanSeek ? stream.Length - stream.Position : 0);
        using var bytes = new MemoryStream();
        byte[] buffer = new byte[1 << 16];
        for (int read; (read = stream.Read(buffer)) > 0; )
        {
            CheckSize(bytes.Length + read);
            bytes.Write(buffer, 0, read);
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
        Encoding encoding = bytes switch
        {
            [0x50, 0x4B, 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..] => throw new CsvDataException(
                "The file is a workbook or an archive, not CSV. Save the sheet as CSV."
            ),
            [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
            [0xFF, 0xFE, ..] or [not 0, 0, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] or [0, not 0, ..] => Encoding.BigEndianUnicode,
            [0xEF, 0xBB, 0xBF, ..] => Encoding.UTF8,
            _ => Utf8.IsValid(bytes) ? Encoding.UTF8 : CodePagesEncodingProvider.Instance.GetEncoding(1252)!,
        };
        string text = encoding.GetString(bytes);
        return text.Contains('\0', StringComparison.Ordinal)
            ? throw new CsvDataException("The file is not text in UTF-8, UTF-16 or Windows-1252. Save it as CSV.")
            : text;
    }
}
