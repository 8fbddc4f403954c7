using System.IO.Compression;
using System.Security;

namespace Microtube.Hydraulics.Tests.Csv;

/// <summary>Writes the least workbook that a spreadsheet opens. A cell is a string, a double or null.</summary>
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
                (sheet, i) => $"<sheet name=\"{sheet.Name}\" sheetId=\"{i + 1}\" r:id=\"r{i}\"/>"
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
                $"<Relationships " + $"xmlns=\"{Package}\">{string.Concat(links)}</Relationships>"
            );
            foreach ((int index, Sheet sheet) in sheets.Index())
            {
                string rows = string.Concat(sheet.Rows.Select(Row));
                string merges = sheet.Merged is null
                    ? ""
                    : $"<mergeCells><mergeCell ref=\"{sheet.Merged}\"/></mergeCells>";
                Add(
                    archive,
                    $"xl/worksheets/sheet{index}.xml",
                    $"<worksheet " + $"xmlns=\"{Main}\"><sheetData>{rows}</sheetData>{merges}</worksheet>"
                );
            }
        }

        stream.Position = 0;
        return stream;
    }

    private static string Row(object[] cells, int index)
    {
        string Cell(object value, int column)
        {
            string place = $"{(char)('A' + column)}{index + 1}";
            return value switch
            {
                null or "" => "",
                string text => $"<c r=\"{place}\" t=\"inlineStr\"><is><t>{SecurityElement.Escape(text)}</t></is></c>",
                _ => FormattableString.Invariant($"<c r=\"{place}\"><v>{value}</v></c>"),
            };
        }

        return $"<row r=\"{index + 1}\">{string.Concat(cells.Select(Cell))}</row>";
    }

    private static void Add(ZipArchive archive, string name, string xml)
    {
        using var writer = new StreamWriter(archive.CreateEntry(name).Open());
        writer.Write(xml);
    }

    internal sealed record Sheet(string Name, IEnumerable<object[]> Rows, string Merged = null);
}
