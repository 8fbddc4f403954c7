using Designer.Entries;
using Microsoft.JSInterop;

namespace Designer.Views;

/// <summary>What the page asks of the browser, through designer.js.</summary>
public sealed class Browser(IJSRuntime runtime)
{
    private readonly IJSInProcessRuntime _js = (IJSInProcessRuntime)runtime;

    /// <summary>The width that a chart has, in pixels.</summary>
    public int ChartWidth => _js.Invoke<int>("designer.chartWidth");

    public Form Recall() => Form.From(field => _js.Invoke<string?>("designer.recall", field.Id));

    /// <summary>Keeps some entries for the next visit. False where the browser will not.</summary>
    public bool Keep(Form form, params IEnumerable<Field> fields) =>
        _js.Invoke<bool>(
            "designer.keep",
            fields.Select(field => field.Id).ToArray(),
            fields.Select(form.Stored).ToArray()
        );

    public void Download(string name, string type, string text) =>
        _js.InvokeVoid("designer.download", name, type, text);

    public void Print(string html) => _js.InvokeVoid("designer.print", html);

    public bool Confirm(string question) => _js.Invoke<bool>("confirm", question);

    /// <summary>The report's HTML, or null if <see cref="StopReport"/> is called first.</summary>
    /// <exception cref="JSException">It could not be made.</exception>
    public ValueTask<string?> MakeReport(Form form) =>
        _js.InvokeAsync<string?>("designer.makeReport", [Fields.All.Select(form.Stored).ToArray()]);

    public void StopReport() => _js.InvokeVoid("designer.stopReport");
}
