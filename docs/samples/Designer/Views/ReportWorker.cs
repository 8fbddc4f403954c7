using System.Runtime.InteropServices.JavaScript;
using System.Runtime.Versioning;
using Designer.Design;
using Designer.Entries;

namespace Designer.Views;

/// <summary>
/// Makes the report in report-worker.js, on a thread of its own. Its operating ranges take about a thousand solves,
/// which would freeze the page.
/// </summary>
[SupportedOSPlatform("browser")]
public static partial class ReportWorker
{
    /// <param name="entries">The stored text of each of <see cref="Fields.All"/>, which have an answer.</param>
    [JSExport]
    public static string Html(string[] entries)
    {
        Dictionary<Field, string> stored = Fields.All.Zip(entries).ToDictionary();
        var bench = new Workbench(Form.From(field => stored[field]));
        return bench.Answer!.Report(bench.Form.Units).WithTitle(bench.Title).ToHtml();
    }
}
