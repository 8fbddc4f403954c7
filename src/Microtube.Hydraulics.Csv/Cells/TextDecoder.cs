using System.Text;
using System.Text.Unicode;

namespace Microtube.Hydraulics.Csv;

/// <summary>Turns a file's bytes into pages of UTF-8. It is the one place that knows of sizes and encodings.</summary>
internal static class TextDecoder
{
    public const int MaxBytes = 100_000_000;

    private const int BufferBytes = 65_536;
    private const int WesternCodePage = 1252;

    public static Page[] Read(Stream stream)
    {
        ArraySegment<byte> bytes = WholeStream.Read(stream, MaxBytes) ?? throw TooLarge();
        return Workbook.IsOne(bytes) ? Workbook.Pages(bytes) : [new Page(WithoutMark(ToUtf8(bytes)))];
    }

    public static Page FromText(string text)
    {
        CheckSize(text.Length);
        return new(WithoutMark(Encoding.UTF8.GetBytes(text)));
    }

    public static void CheckSize(long size, string state = "")
    {
        if (size > MaxBytes)
        {
            throw TooLarge(state);
        }
    }

    private static CsvDataException TooLarge(string state = "") =>
        new($"The file is larger than 100 MB{state}, which is the limit.");

    private static ArraySegment<byte> ToUtf8(ArraySegment<byte> bytes)
    {
        Encoding encoding = EncodingOf(bytes);
        ArraySegment<byte> text = encoding == Encoding.UTF8 ? bytes : Transcode(bytes, encoding);
        if (text.AsSpan().Contains((byte)0))
        {
            throw new CsvDataException(
                "The file is not a workbook, nor text in UTF-8, UTF-16 or Windows-1252.",
                "Save it as CSV."
            );
        }

        return text;
    }

    private static ArraySegment<byte> Transcode(ArraySegment<byte> bytes, Encoding encoding)
    {
        using var source = new MemoryStream(bytes.Array!, bytes.Offset, bytes.Count);
        using Stream asUtf8 = Encoding.CreateTranscodingStream(source, encoding, Encoding.UTF8);
        using var text = new MemoryStream(bytes.Count + BufferBytes);
        asUtf8.CopyTo(text);
        return new(text.GetBuffer(), 0, (int)text.Length);
    }

    private static ArraySegment<byte> WithoutMark(ArraySegment<byte> text)
    {
        while (text.AsSpan().StartsWith(Encoding.UTF8.Preamble))
        {
            text = text[Encoding.UTF8.Preamble.Length..];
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
