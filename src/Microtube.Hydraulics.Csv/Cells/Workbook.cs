using System.IO.Compression;
using System.Text;
using ExcelDataReader;
using ExcelDataReader.Exceptions;

namespace Microtube.Hydraulics.Csv;

/// <summary>
/// Turns the sheets of an .xlsx, .xlsb or .xls file into pages, so that they are read just as text files are.
/// </summary>
internal static class Workbook
{
    public const string Unpacked = " when unpacked";

    /// <summary>
    /// The reader visits every cell up to a sheet's last row and column, empty or not, and one stray format can put
    /// those far away. Of a sheet with more cells than this, only the top is read until the sheet is chosen.
    /// </summary>
    private const long MostCellsAtOnce = 10_000_000;

    private const int TopRows = 1000;
    private const long MostCells = 250_000_000;

    private static ReadOnlySpan<byte> ZipSignature => [0x50, 0x4B, 3, 4];

    private static ReadOnlySpan<byte> CompoundFileSignature => [0xD0, 0xCF, 0x11, 0xE0];

    public static bool IsOne(ReadOnlySpan<byte> bytes) =>
        bytes.StartsWith(ZipSignature) || bytes.StartsWith(CompoundFileSignature);

    public static Page[] Pages(ArraySegment<byte> bytes) => Guarded(() => ReadSheets(bytes));

    private static T Guarded<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (InvalidPasswordException)
        {
            throw new CsvDataException("The workbook has a password.", "Save a copy without one.");
        }
        catch (Exception error) when (error is not (CsvDataException or OutOfMemoryException))
        {
            // The reader tells of a damaged file by whatever exception it happens to meet.
            throw new CsvDataException($"The file is damaged, or is not an Excel workbook: {error.Message}");
        }
    }

    private static MemoryStream StreamOf(ArraySegment<byte> bytes) =>
        new(bytes.Array!, bytes.Offset, bytes.Count, writable: false);

    /// <summary>
    /// The runtime unpacks no more of an entry than its stated length, so the stated lengths bound the work.
    /// </summary>
    private static void CheckArchive(ZipArchive archive)
    {
        long size = 0;
        foreach (ZipArchiveEntry entry in archive.Entries)
        {
            size += Math.Clamp(entry.Length, 0, int.MaxValue);
            TextDecoder.CheckSize(size, Unpacked);
        }

        if (!archive.Entries.Any(entry => entry.Name.StartsWith("workbook.", StringComparison.OrdinalIgnoreCase)))
        {
            throw new CsvDataException(
                "The file is an archive, but not an Excel workbook.",
                "Save the sheet as .xlsx or CSV."
            );
        }
    }

    private static Dictionary<string, HiddenParts> HiddenBySheet(ArraySegment<byte> bytes)
    {
        if (!bytes.AsSpan().StartsWith(ZipSignature))
        {
            return [];
        }

        using var archive = new ZipArchive(StreamOf(bytes), ZipArchiveMode.Read);
        CheckArchive(archive);
        return HiddenMarkup.Read(archive);
    }

    private static IExcelDataReader Open(ArraySegment<byte> bytes)
    {
        // The reader asks for Windows-1252 as it starts.
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        return ExcelReaderFactory.CreateReader(StreamOf(bytes));
    }

    private static Page[] ReadSheets(ArraySegment<byte> bytes)
    {
        Dictionary<string, HiddenParts> hiddenBySheet = HiddenBySheet(bytes);
        using IExcelDataReader reader = Open(bytes);
        List<Page> pages = [];
        long size = 0;
        long cells = 0;
        foreach (int sheet in Enumerable.Range(0, reader.ResultsCount))
        {
            bool isVast = reader.RowCount > TopRows && (long)reader.RowCount * reader.FieldCount > MostCellsAtOnce;
            int rows = isVast ? TopRows : reader.RowCount;
            cells += (long)rows * reader.FieldCount;
            CheckCells(cells, reader);

            HiddenParts? hidden = hiddenBySheet.GetValueOrDefault(reader.Name ?? "");
            Page page = new SheetWriter(reader, hidden).Write(rows, sizeBefore: size);
            size += page.Bytes.Count;
            pages.Add(isVast ? page with { Whole = new(() => Guarded(() => ReadWhole(bytes, sheet, hidden))) } : page);
            reader.NextResult();
        }

        return pages.Count > 0 ? [.. pages] : [new Page(Array.Empty<byte>())];
    }

    private static Page ReadWhole(ArraySegment<byte> bytes, int sheet, HiddenParts? hidden)
    {
        using IExcelDataReader reader = Open(bytes);
        for (int before = 0; before < sheet; before++)
        {
            reader.NextResult();
        }

        CheckCells((long)reader.RowCount * reader.FieldCount, reader);
        return new SheetWriter(reader, hidden).Write(reader.RowCount, sizeBefore: 0);
    }

    private static void CheckCells(long cells, IExcelDataReader reader)
    {
        if (cells > MostCells)
        {
            throw new CsvDataException(
                $"Sheet {CsvDataException.Quote(reader.Name ?? "")} reaches "
                    + Invariant($"row {reader.RowCount:N0} and column {reader.FieldCount:N0}, ")
                    + Invariant($"which takes the workbook past the limit of {MostCells:N0} cells."),
                "Delete the rows and columns beyond its table, or copy the table to a new workbook."
            );
        }
    }
}
