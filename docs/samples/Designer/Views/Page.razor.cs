using System.Text;
using Designer.Design;
using Designer.Entries;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Forms;
using Microsoft.JSInterop;
using Microtube.Hydraulics;

namespace Designer.Views;

/// <summary>
/// The whole page. It passes the user's changes to a <see cref="Workbench"/>, and keeps them in the browser.
/// </summary>
public partial class Page
{
    private string? _notice;
    private string? _reportProblem;
    private bool _isBusy;

    /// <summary>Whether the entries are in a file as they stand. After a reload that is not known.</summary>
    private bool _isInFile;

    public Page(IJSRuntime runtime)
    {
        Browser = new(runtime);
        Bench = new(Browser.Recall());
    }

    public Browser Browser { get; }

    public Workbench Bench { get; private set; }

    public Form Form => Bench.Form;

    /// <summary>Why the last bench sheet that was chosen was not taken.</summary>
    public string? SheetRefusal { get; private set; }

    public void Change(Field field, string text)
    {
        Bench.Change(field, text);
        Keep(field);
        StateHasChanged();
    }

    public async Task LoadSheet(InputFileChangeEventArgs chosen)
    {
        IBrowserFile file = chosen.File;
        SheetRefusal = TooLarge(file, Limits.SheetBytes);
        if (SheetRefusal is not null)
        {
            StateHasChanged();
            return;
        }

        // A sheet that gives no tubing must not replace one that did.
        var trial = Form.From(Form.Stored);
        trial.Set(Fields.Sheet, Convert.ToBase64String(await BytesOf(file)));
        if (new TubingStep().Fit(trial) is null)
        {
            SheetRefusal = $"{file.Name} was not taken. {trial.ProblemOf(Fields.Sheet)}";
            StateHasChanged();
            return;
        }

        Form.Set(Fields.SheetName, file.Name);
        Keep(Fields.SheetName);
        Change(Fields.Sheet, trial.Text(Fields.Sheet));
    }

    private static string? TooLarge(IBrowserFile file, int mostBytes) =>
        file.Size > mostBytes ? $"{file.Name} is over the {mostBytes / 1000} kB that this page takes." : null;

    private static async Task<byte[]> BytesOf(IBrowserFile file)
    {
        byte[] bytes = new byte[file.Size];
        await using Stream stream = file.OpenReadStream(file.Size);
        await stream.ReadExactlyAsync(bytes);
        return bytes;
    }

    private static string LinkText(Answer answer) =>
        answer.Warnings.Count switch
        {
            0 => "Cut list",
            1 => "Cut list and 1 warning",
            int count => $"Cut list and {count} warnings",
        };

    private string Headline(Answer answer)
    {
        int plants = answer.Solution.Network.OutletCount;
        string each = Measure.Flow.Text(answer.Solution.MeanFlow.LitersPerHour, Form.Units);
        double variation = answer.Solution.VariationOverTarget.Percent;
        string verdict = variation <= Answer.GoodVariation.Percent ? "good" : "uneven";
        return $"{plants} {(plants == 1 ? "plant gets" : "plants get")} {each} each, "
            + $"and differ by up to {variation:F1}\u00A0% ({verdict}).";
    }

    /// <summary>Follows every change of the entries.</summary>
    private void Keep(params IEnumerable<Field> fields)
    {
        Browser.StopReport();
        _isInFile = false;
        SheetRefusal = null;
        _notice = Browser.Keep(Form, fields) ? null : "This browser will not keep your entries. Save them to a file.";
    }

    private void Save()
    {
        Browser.Download(FileName("json"), "application/json", Bench.Save());
        _isInFile = true;
        _notice = Bench.IsCurrent ? null : "Your entries were saved without a cut list, since they have none yet.";
    }

    private async Task Open(InputFileChangeEventArgs chosen)
    {
        _notice = TooLarge(chosen.File, Limits.ProjectBytes);
        if (_notice is not null)
        {
            return;
        }

        try
        {
            Workbench opened = Bench.Open(Encoding.UTF8.GetString(await BytesOf(chosen.File)));
            if (_isInFile || Form.IsExample() || Browser.Confirm($"Replace your entries with {chosen.File.Name}?"))
            {
                Bench = opened;
                Keep(Fields.All);
                _isInFile = true;
            }
        }
        catch (HydraulicsException error)
        {
            _notice = $"{chosen.File.Name} was not opened. {error.MessageIn(Form.Units)}";
        }
    }

    private void StartAgain()
    {
        if (Browser.Confirm("Replace your entries with the example?"))
        {
            Bench = new(Form.From(field => field == Fields.Units ? Form.Stored(field) : null));
            Keep(Fields.All);
        }
    }

    private async Task Report(Action<string> deliver)
    {
        if (_isBusy || !Bench.IsCurrent)
        {
            return;
        }

        _isBusy = true;
        _reportProblem = null;
        try
        {
            if (await Browser.MakeReport(Form) is { } html)
            {
                deliver(html);
            }
        }
        catch (JSException error)
        {
            _reportProblem = $"The report could not be made. {error.Message}";
        }

        _isBusy = false;
    }

    private void DownloadReport(string html) => Browser.Download(FileName("html"), "text/html", html);

    private string FileName(string extension)
    {
        string name = string.Concat(
                Form.Text(Fields.Title).Select(letter => char.IsLetterOrDigit(letter) ? letter : '-')
            )
            .Trim('-');
        return $"{(name == "" ? "design" : name)}.{extension}";
    }
}
