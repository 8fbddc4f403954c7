using System.Globalization;
using System.IO.Compression;
using System.Text;
using ExcelDataReader;
using ExcelDataReader.Exceptions;

namespace Microtube.Hydraulics.Csv;

/// <summary>
/// Turns the sheets of an .xlsx or .xls file into pages, so that they are read just as text files are.
/// </summary>
internal static class Workbook
{
    private const string Unpacked = " when unpacked";

    /// <summary>
    /// A cell that is merged with the number above it is written as a ditto mark, in quotation marks.
    /// </summary>
    private const string Ditto = "\"\"\"\"";

    private static ReadOnlySpan<byte> ZipSignature => [0x50, 0x4B, 3, 4];

    private static ReadOnlySpan<byte> CompoundFileSignature => [0xD0, 0xCF, 0x11, 0xE0];

    public static bool IsOne(ReadOnlySpan<byte> bytes) =>
        bytes.StartsWith(ZipSignature) || bytes.StartsWith(CompoundFileSignature);

    public static Page[] Pages(ArraySegment<byte> bytes)
    {
        try
        {
            if (bytes.AsSpan().StartsWith(ZipSignature))
            {
                CheckArchive(bytes);
            }

            return ReadSheets(bytes);
        }
        catch (InvalidPasswordException)
        {
            throw new CsvDataException("The workbook has a password. Save a copy without one.");
        }
        catch (Exception error) when (error is not (CsvDataException or OutOfMemoryException))
        {
            // The reader tells of a damaged file by whatever exception it happens to meet.
            throw new CsvDataException($"The file is damaged, or is not an .xlsx or .xls workbook: {error.Message}");
        }
    }

    private static MemoryStream StreamOf(ArraySegment<byte> bytes) =>
        new(bytes.Array!, bytes.Offset, bytes.Count, writable: false);

    /// <summary>
    /// The runtime unpacks no more of an entry than its stated length, so the stated lengths bound the work.
    /// </summary>
    private static void CheckArchive(ArraySegment<byte> bytes)
    {
        using var archive = new ZipArchive(StreamOf(bytes), ZipArchiveMode.Read);
        long size = 0;
        foreach (ZipArchiveEntry entry in archive.Entries)
        {
            size += Math.Clamp(entry.Length, 0, int.MaxValue);
            TextDecoder.CheckSize(size, Unpacked);
        }

        if (!archive.Entries.Any(entry => entry.Name.StartsWith("workbook.", StringComparison.OrdinalIgnoreCase)))
        {
            throw new CsvDataException(
                "The file is an archive, but not an Excel workbook. Save the sheet as .xlsx or CSV."
            );
        }
    }

    private static Page[] ReadSheets(ArraySegment<byte> bytes)
    {
        // The reader asks for Windows-1252 as it starts.
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

        using IExcelDataReader reader = ExcelReaderFactory.CreateReader(StreamOf(bytes));
        List<Page> pages = [];
        long size = 0;
        for (int sheet = 0; sheet < reader.ResultsCount; sheet++)
        {
            Page page = ReadSheet(reader, sizeBefore: size);
            size += page.Bytes.Count;
            pages.Add(page);
            reader.NextResult();
        }

        return pages.Count > 0 ? [.. pages] : [new Page(Array.Empty<byte>())];
    }

    private static Page ReadSheet(IExcelDataReader reader, long sizeBefore)
    {
        // Each cell takes a byte even when it is empty.
        TextDecoder.CheckSize(sizeBefore + ((long)reader.RowCount * reader.FieldCount), Unpacked);

        ILookup<int, CellRange> mergesByRow = (reader.MergeCells ?? []).ToLookup(range => range.FromRow);
        int[] repeatsUntil = [.. Enumerable.Repeat(-1, reader.FieldCount)];
        using var bytes = new MemoryStream();
        using var writer = new StreamWriter(bytes);
        for (int row = 0; reader.Read(); row++)
        {
            for (int column = 0; column < reader.FieldCount; column++)
            {
                writer.Write(row <= repeatsUntil[column] ? Ditto : CellAt(reader, column));
                writer.Write(column + 1 < reader.FieldCount ? Page.SheetDelimiter : '\n');
                TextDecoder.CheckSize(sizeBefore + bytes.Length, Unpacked);
            }

            foreach (CellRange merged in mergesByRow[row].Where(range => range.FromColumn < reader.FieldCount))
            {
                repeatsUntil[merged.FromColumn] = reader.GetValue(merged.FromColumn) is double or int
                    ? merged.ToRow
                    : -1;
            }
        }

        writer.Flush();
        return new Page(new(bytes.GetBuffer(), 0, (int)bytes.Length), reader.Name ?? "")
        {
            IsHidden = reader.VisibleState is "hidden" or "veryhidden",
        };
    }

    private static string CellAt(IExcelDataReader reader, int column)
    {
        object? value = reader.GetValue(column);
        if (value is double or int)
        {
            double number = Convert.ToDouble(value, CultureInfo.InvariantCulture);
            bool showsPercent = reader.GetNumberFormatString(column)?.EndsWith('%') ?? false;
            return showsPercent ? Quoted(Invariant($"{number * 100:0.0000########} %")) : Invariant($"{number:R}");
        }

        return value is null ? "" : Quoted(Convert.ToString(value, CultureInfo.InvariantCulture) ?? "");
    }

    private static string Quoted(string text) => $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"";
}
