using System.Net;

namespace Microtube.Hydraulics.Results;

/// <summary>
/// Lays a summary out as an HTML fragment. Styles are inline and colours inherited, so that it suits light and dark
/// notebooks.
/// </summary>
internal static class SummaryHtml
{
    private const string TableStyle = "border-collapse:collapse;margin:4px 0";
    private const string CellStyle = "padding:1px 10px 1px 0;text-align:";
    private const string WarningStyle =
        "border-left:4px solid #e69f00;background:#e69f0022;padding:2px 8px;margin:4px 0";

    public static string Of(Summary summary, IEnumerable<HydraulicWarning> warnings) =>
        $"<div style=\"font-variant-numeric:tabular-nums\"><strong>{Escape(summary.Title)}</strong>"
        + Warnings(warnings)
        + Facts(summary.Facts)
        + string.Concat(summary.Tables.Where(table => table.RowCount > 0).Select(Table))
        + "</div>";

    public static string Escape(string text) => WebUtility.HtmlEncode(text);

    public static string Warnings(IEnumerable<HydraulicWarning> warnings) =>
        string.Concat(warnings.Select(warning => Warning(warning.Message)));

    public static string Warning(string message) =>
        $"<div role=\"note\" style=\"{WarningStyle}\"><strong>Warning:</strong> {Escape(message)}</div>";

    public static string Facts(IEnumerable<(string Name, string Value)> facts)
    {
        string rows = string.Concat(facts.Select(fact => FactRow(fact.Name, fact.Value)));
        return $"<table style=\"{TableStyle}\">{rows}</table>";
    }

    public static string Table(SummaryTable table)
    {
        string head = $"<thead style=\"border-bottom:1px solid\">{Row("th", table.Columns)}</thead>";
        string body = string.Concat(table.ShownRows().Select(row => row is null ? OmissionRow(table) : Row("td", row)));
        return $"<table style=\"{TableStyle}\">{head}<tbody>{body}</tbody></table>";
    }

    private static string FactRow(string name, string value) =>
        $"<tr>{Cell("th", "left;vertical-align:top", name)}{Cell("td", "left", value)}</tr>";

    private static string OmissionRow(SummaryTable table) =>
        Invariant($"<tr><td colspan=\"{table.Columns.Count}\" style=\"{CellStyle}center\">")
        + $"<em>{table.Omission}</em></td></tr>";

    private static string Row(string tag, IEnumerable<string> texts)
    {
        IEnumerable<string> cells = texts.Select((text, column) => Cell(tag, column == 0 ? "left" : "right", text));
        return $"<tr>{string.Concat(cells)}</tr>";
    }

    private static string Cell(string tag, string alignment, string text) =>
        $"<{tag} style=\"{CellStyle}{alignment}\">{Escape(text)}</{tag}>";
}
