using Designer.Entries;
using Microtube.Hydraulics;
using Microtube.Hydraulics.Calibration;
using Microtube.Hydraulics.Projects;

namespace Designer.Design;

/// <summary>The entries and their answer. It knows nothing of the browser.</summary>
public sealed class Workbench
{
    private readonly TubingStep _tubing = new();

    public Workbench(Form form)
    {
        Form = form;
        Redesign();
    }

    public Form Form { get; }

    public BoreFit? Fit { get; private set; }

    /// <summary>The answer to the last entries that had one.</summary>
    public Answer? Answer { get; private set; }

    /// <summary>Why entries that are each good have no answer together.</summary>
    public string? Failure { get; private set; }

    /// <summary>What to change so that they have one, where that is known.</summary>
    public string? Advice { get; private set; }

    /// <summary>Whether the answer is that of the entries as they stand.</summary>
    public bool IsCurrent => Answer is not null && Failure is null && Form.Problems.Count == 0;

    /// <summary>Whether it shows a file's own line in place of a design from the entries.</summary>
    public bool ShowsFile => Form.Text(Fields.Opened) != "";

    public string Title => ShowsFile ? "From the file" : Form.Text(Fields.Title);

    public void Change(Field field, string text)
    {
        Form.Set(field, text);
        if (field != Fields.Title)
        {
            Redesign();
        }
    }

    public string Save() => ShowsFile ? Form.Text(Fields.Opened) : ProjectFile.Write(Form, IsCurrent ? Answer : null);

    /// <summary>A workbench with a project file on it. This one stays as it is.</summary>
    /// <exception cref="HydraulicsException">The file cannot be opened or solved.</exception>
    public Workbench Open(string json)
    {
        Project project = ProjectFile.Read(json);
        Form? saved = ProjectFile.FormOf(project);
        if (
            saved is not null
            && new Workbench(saved) is var redesigned
            && ProjectFile.Agrees(project, redesigned.Answer)
        )
        {
            return redesigned;
        }

        Form kept = saved ?? Form.From(Form.Stored);
        kept.Set(Fields.Opened, json);
        var showing = new Workbench(kept);
        return showing.Failure is null ? showing : throw new HydraulicsException(showing.Failure);
    }

    private void Redesign()
    {
        Form.ForgetProblems();
        Failure = null;
        Advice = null;
        try
        {
            Answer = (ShowsFile ? ProjectFile.Solve(ProjectFile.Read(Form.Text(Fields.Opened))) : Design()) ?? Answer;
        }
        catch (HydraulicsException error)
        {
            Failure = error.MessageIn(Form.Units);
        }
        catch (ArgumentException error)
        {
            Failure = error.Message;
        }
    }

    private Answer? Design()
    {
        Fit = _tubing.Fit(Form);
        var kit = new Kit(Form);
        if (Fit is null || Form.Problems.Count > 0)
        {
            return null;
        }

        try
        {
            return kit.Design(Fit);
        }
        catch (DesignException failure)
        {
            Advice = kit.AdviceFor(failure);
            throw;
        }
    }
}
