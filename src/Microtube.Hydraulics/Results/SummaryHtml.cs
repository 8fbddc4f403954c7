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
        $"<div role=\"note\" style=\"border-left:4px solid #e69f00;background:#e69f0022;padding:2px 8px;margin:4px 0\"><strong>Warning:</strong> {Escape(message)}</div>";

    public static string Facts(IEnumerable<(string Name, string Value)> facts) =>
        $"<table style=\"{TableStyle}\">"
        + string.Concat(
            facts.Select(fact =>
                $"<tr><th style=\"{CellStyle}left;vertical-align:top\">{Escape(fact.Name)}</th><td style=\"{CellStyle}left\">{Escape(fact.Value)}</td></tr>"
            )
        )
        + "</table>";

    public static string Table(SummaryTable table) =>
        $"<table style=\"{TableStyle}\"><thead style=\"border-bottom:1px solid\">{Row("th", table.Columns)}</thead><tbody>"
        + string.Concat(
            table
                .ShownRows()
                .Select(row =>
                    row is null
                        ? Invariant(
                            $"<tr><td colspan=\"{table.Columns.Count}\" style=\"{CellStyle}center\"><em>{table.Omission}</em></td></tr>"
                        )
                        : Row("td", row)
                )
        )
        + "</tbody></table>";

    private static string Row(string tag, IEnumerable<string> cells) =>
        $"<tr>{string.Concat(cells.Select((cell, column) => $"<{tag} style=\"{CellStyle}{(column == 0 ? "left" : "right")}\">{Escape(cell)}</{tag}>"))}</tr>";
}
