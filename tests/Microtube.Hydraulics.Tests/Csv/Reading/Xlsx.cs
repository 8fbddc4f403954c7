using System.Globalization;
using System.IO.Compression;
using System.Security;
using Microtube.Hydraulics.Csv;

namespace Microtube.Hydraulics.Tests.Csv;

/// <summary>
/// Writes the least workbook that a spreadsheet opens. A cell is a string, a number, null or <see cref="Shown"/>.
/// </summary>
internal static class Xlsx
{
    private const string Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private const string Package = "http://schemas.openxmlformats.org/package/2006/relationships";
    private const string Relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    public static MemoryStream Of(params Sheet[] sheets)
    {
        var stream = new MemoryStream();
        using (var archive = new ZipArchive(stream, ZipArchiveMode.Create, leaveOpen: true))
        {
            IEnumerable<string> names = sheets.Select(
                (sheet, i) =>
                    $"<sheet name=\"{sheet.Name}\" sheetId=\"{i + 1}\" r:id=\"r{i}\" "
                    + $"state=\"{(sheet.IsHidden ? "hidden" : "visible")}\"/>"
            );
            IEnumerable<string> links = sheets.Select(
                (_, i) =>
                    $"<Relationship Id=\"r{i}\" Type=\"{Relations}/worksheet\" Target=\"worksheets/sheet{i}.xml\"/>"
            );
            Add(
                archive,
                "xl/workbook.xml",
                $"<workbook xmlns=\"{Main}\" xmlns:r=\"{Relations}\"><sheets>{string.Concat(names)}</sheets></workbook>"
            );
            Add(
                archive,
                "xl/_rels/workbook.xml.rels",
                $"<Relationships xmlns=\"{Package}\">{string.Concat(links)}"
                    + $"<Relationship Id=\"s\" Type=\"{Relations}/styles\" Target=\"styles.xml\"/></Relationships>"
            );
            List<string> formats = ["General"];
            foreach ((int index, Sheet sheet) in sheets.Index())
            {
                Add(archive, $"xl/worksheets/sheet{index}.xml", Worksheet(sheet, formats));
            }

            Add(archive, "xl/styles.xml", Styles(formats));
        }

        stream.Position = 0;
        return stream;
    }

    private static string Worksheet(Sheet sheet, List<string> formats)
    {
        string Row(object[] cells, int index)
        {
            string hidden = sheet.HiddenRows.Contains(index + 1) ? " hidden=\"true\"" : "";
            IEnumerable<string> written = cells.Select(
                (value, column) => Cell(value, $"{(char)('A' + column)}{index + 1}", formats)
            );
            return $"<row r=\"{index + 1}\"{hidden}>{string.Concat(written)}</row>";
        }

        string columns = string.Concat(
            sheet.HiddenColumns.Select(column =>
                $"<col min=\"{column}\" max=\"{column}\" width=\"9\" hidden=\"true\"/>"
            )
        );
        string merges = string.Concat(sheet.Merged?.Split(' ').Select(range => $"<mergeCell ref=\"{range}\"/>") ?? []);
        return $"<worksheet xmlns=\"{Main}\">{sheet.MarkupBefore}<cols>{columns}</cols>"
            + $"<sheetData>{string.Concat(sheet.Rows.Select(Row))}{sheet.MoreRows}</sheetData>"
            + $"<mergeCells>{merges}</mergeCells></worksheet>";
    }

    private static string Cell(object value, string place, List<string> formats)
    {
        string start = $"<c r=\"{place}\"";
        if (value is Shown shown)
        {
            start += $" s=\"{formats.Count}\"";
            formats.Add(shown.Format);
            value = shown.Value;
        }

        return value switch
        {
            null or "" => "",
            string text => $"{start} t=\"inlineStr\"><is><t>{SecurityElement.Escape(text)}</t></is></c>",
            TimeOnly time => FormattableString.Invariant($"{start} t=\"d\"><v>{time:HH:mm:ss.fff}</v></c>"),
            _ => FormattableString.Invariant($"{start}><v>{value}</v></c>"),
        };
    }

    private static string Styles(List<string> formats)
    {
        const int FirstCustom = 164;

        IEnumerable<string> codes = formats.Select(
            (code, i) => $"<numFmt numFmtId=\"{FirstCustom + i}\" formatCode=\"{SecurityElement.Escape(code)}\"/>"
        );
        IEnumerable<string> styles = formats.Select((_, i) => $"<xf numFmtId=\"{FirstCustom + i}\"/>");
        return $"<styleSheet xmlns=\"{Main}\"><numFmts>{string.Concat(codes)}</numFmts>"
            + $"<cellXfs>{string.Concat(styles)}</cellXfs></styleSheet>";
    }

    private static void Add(ZipArchive archive, string name, string xml)
    {
        using var writer = new StreamWriter(archive.CreateEntry(name).Open());
        writer.Write(xml);
    }

    /// <summary>A value with its number format.</summary>
    internal sealed record Shown(object Value, string Format);

    /// <summary>A sheet, with its merged ranges parted by spaces.</summary>
    internal sealed record Sheet(string Name, IEnumerable<object[]> Rows, string Merged = null)
    {
        public bool IsHidden { get; init; }

        public int[] HiddenRows { get; init; } = [];

        public int[] HiddenColumns { get; init; } = [];

        public string MarkupBefore { get; init; }

        public string MoreRows { get; init; }

        /// <summary>A sheet of rows parted by " / " and cells by ",". What reads as a number is one.</summary>
        public static Sheet Typed(string text, string merged = null)
        {
            static object Value(string cell) =>
                double.TryParse(cell, CultureInfo.InvariantCulture, out double number) ? number : cell;

            return new("Data", text.Split(" / ").Select(row => row.Split(',').Select(Value).ToArray()), merged);
        }

        public CsvFile Load() => CsvFile.Load(Of(this));
    }
}
