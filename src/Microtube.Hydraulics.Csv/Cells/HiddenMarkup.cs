using System.Globalization;
using System.IO.Compression;
using System.Xml;

namespace Microtube.Hydraulics.Csv;

/// <summary>
/// Finds what is hidden in an .xlsx file from its markup. ExcelDataReader takes hidden="1" but not hidden="true",
/// which is as valid, and it gives no height to any row of a sheet whose default height is zero.
/// </summary>
internal static class HiddenMarkup
{
    /// <summary>What is hidden in each sheet, by its name. A binary workbook gives none.</summary>
    public static Dictionary<string, HiddenParts> Read(ZipArchive archive)
    {
        ILookup<string, ZipArchiveEntry> parts = archive.Entries.ToLookup(
            entry => FileNameOf(entry.FullName),
            StringComparer.OrdinalIgnoreCase
        );
        Dictionary<string, string> targets = [];
        foreach (XmlReader link in Elements(parts["workbook.xml.rels"].FirstOrDefault()))
        {
            targets[link.GetAttribute("Id") ?? ""] = link.GetAttribute("Target") ?? "";
        }

        Dictionary<string, HiddenParts> bySheet = [];
        foreach (XmlReader sheet in Elements(parts["workbook.xml"].FirstOrDefault()))
        {
            if (sheet.LocalName != "sheet")
            {
                continue;
            }

            string name = sheet.GetAttribute("name") ?? "";
            string target = targets.GetValueOrDefault(LinkOf(sheet), "");
            ZipArchiveEntry? part = parts[FileNameOf(target)].FirstOrDefault(entry => IsAt(entry, target));
            if (part is not null)
            {
                bySheet[name] = ReadSheet(part);
            }
        }

        return bySheet;
    }

    private static string FileNameOf(string path) => path[(path.AsSpan().LastIndexOfAny('/', '\\') + 1)..];

    private static bool IsAt(ZipArchiveEntry entry, string target) =>
        entry.FullName.Replace('\\', '/').EndsWith(target.TrimStart('.', '/'), StringComparison.OrdinalIgnoreCase);

    /// <summary>The attribute's namespace differs between strict and transitional workbooks.</summary>
    private static string LinkOf(XmlReader sheet)
    {
        while (sheet.MoveToNextAttribute())
        {
            if (sheet.LocalName == "id")
            {
                return sheet.Value;
            }
        }

        return "";
    }

    private static HiddenParts ReadSheet(ZipArchiveEntry part)
    {
        HashSet<int> rows = [];
        HashSet<int> columns = [];
        int row = 0;
        foreach (XmlReader element in Elements(part))
        {
            if (element is { LocalName: "row", Depth: 2 })
            {
                row = (int)(NumberIn(element, "r") ?? row + 1);
                if (IsHidden(element, size: "ht"))
                {
                    rows.Add(row);
                }
            }
            else if (element is { LocalName: "col", Depth: 2 } && IsHidden(element, size: "width"))
            {
                int first = (int)Math.Clamp(NumberIn(element, "min") ?? 1, 1, RowCursor.MostColumns);
                int last = (int)Math.Clamp(NumberIn(element, "max") ?? first, first, RowCursor.MostColumns);
                columns.UnionWith(Enumerable.Range(first - 1, last - first + 1));
            }
        }

        return new(rows, columns);
    }

    private static bool IsHidden(XmlReader element, string size) =>
        element.GetAttribute("hidden") is "1" or "true" || NumberIn(element, size) == 0;

    private static double? NumberIn(XmlReader element, string attribute) =>
        double.TryParse(element.GetAttribute(attribute), CultureInfo.InvariantCulture, out double number)
            ? number
            : null;

    /// <summary>One reader, as it stands on each element in turn.</summary>
    private static IEnumerable<XmlReader> Elements(ZipArchiveEntry? part)
    {
        if (part is null)
        {
            yield break;
        }

        using Stream stream = part.Open();
        using var reader = XmlReader.Create(stream);
        while (reader.Read())
        {
            if (reader.NodeType == XmlNodeType.Element)
            {
                yield return reader;
            }
        }
    }
}
