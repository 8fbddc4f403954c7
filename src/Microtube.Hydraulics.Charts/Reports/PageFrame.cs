using Microtube.Hydraulics.Results;
using static Microtube.Hydraulics.Results.SummaryHtml;

namespace Microtube.Hydraulics.Charts;

/// <summary>What every report has round its content: a head with a style for A4 paper, and a title.</summary>
internal static class PageFrame
{
    private const int FigureWidth = 680;

    private const string Style = """
        @page { size: A4; margin: 14mm }
        body { font: 10.5pt/1.35 Arial, Helvetica, sans-serif; color: #111; background: #fff }
        body { max-width: 182mm; margin: 16px auto; padding: 0 8px; font-variant-numeric: tabular-nums }
        h1 { font-size: 19pt; margin: 0 0 6px; overflow-wrap: anywhere }
        h2 { font-size: 13pt; margin: 16px 0 4px; border-bottom: 1px solid #999; break-after: avoid }
        p { margin: 4px 0 }
        th { white-space: nowrap }
        tr, figure, .keep { break-inside: avoid }
        figure { margin: 10px 0; text-align: center }
        .list table { width: 100% }
        .list th { white-space: normal }
        .list tbody tr { border-bottom: 1px solid #ddd }
        @media print { body { margin: 0; padding: 0; print-color-adjust: exact } }
        """;

    /// <summary>A whole page, from its title as plain text and its sections as HTML.</summary>
    public static string Around(string title, params IEnumerable<string> sections) =>
        $"""
            <!DOCTYPE html>
            <html lang="en"><head><meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>{Escape(title)}</title><style>{Style}</style></head><body>
            <h1>{Escape(title)}</h1>
            {string.Join('\n', sections)}
            </body></html>

            """;

    public static string Figure(Chart chart, UnitSet units, int height) =>
        $"<figure>{chart.ShownIn(units.Kind).WithSize(FigureWidth, height).ToSvg()}</figure>";

    public static string Section(string heading, params IEnumerable<string> parts) =>
        $"<h2>{Escape(heading)}</h2>{string.Concat(parts)}";

    /// <summary>A section that is not split across printed pages.</summary>
    public static string UnbrokenSection(string heading, params IEnumerable<string> parts) =>
        $"<div class=\"keep\">{Section(heading, parts)}</div>";
}
