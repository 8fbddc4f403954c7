using System.Text;
using System.Text.Json;
using Designer.Entries;
using Microtube.Hydraulics;
using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Farms;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Projects;

namespace Designer.Design;

/// <summary>
/// The library's project file. It holds the line and its supply, which any program can open, and the page's entries as
/// notes.
/// </summary>
public static class ProjectFile
{
    private const string Line = "line";
    private const string NotePrefix = "designer.";

    /// <param name="form">The entries.</param>
    /// <param name="answer">Their answer, or null while they have a problem.</param>
    public static string Write(Form form, Answer? answer)
    {
        Project project = Project.Empty;
        if (answer is { Supply: { } supply })
        {
            project = project
                .With(Line, answer.Solution.Network)
                .With("water", supply)
                .With("roll", answer.CutList.Tubings[0]);
        }

        foreach (Field field in Fields.All.Where(field => field != Fields.Opened))
        {
            project = project.WithNote(NotePrefix + field.Id, form.Stored(field));
        }

        return project.ToJson();
    }

    /// <exception cref="HydraulicsException">It is no project file, or is too large for the page.</exception>
    public static Project Read(string json)
    {
        RefuseLargeCounts(json);
        Project project = Project.FromJson(json);
        if (project.Networks.Values.FirstOrDefault() is { OutletCount: > Limits.Tubes } large)
        {
            throw new HydraulicsException(Limits.TooManyTubes(large.OutletCount));
        }

        return project;
    }

    /// <summary>The page's entries, or null where the file was made by another program.</summary>
    public static Form? FormOf(Project project) =>
        project.Notes.Keys.Any(name => name.StartsWith(NotePrefix, StringComparison.Ordinal))
            ? Form.From(field => field == Fields.Opened ? null : project.Notes.GetValueOrDefault(NotePrefix + field.Id))
            : null;

    /// <summary>
    /// Whether an answer is the line that a file holds, on its supply, as it is unless the file was edited.
    /// </summary>
    public static bool Agrees(Project project, Answer? answer) =>
        project.Networks.Count == 0
        || (
            project.Networks.Values.SequenceEqual([answer?.Solution.Network])
            && project.Supplies.Values.SequenceEqual([answer?.Supply])
        );

    /// <summary>
    /// Solves a file's first network: in its first condition, on its first supply, or as it was sized.
    /// </summary>
    /// <exception cref="HydraulicsException">It has no rows of microtubes, or nothing to solve them on.</exception>
    public static Answer Solve(Project project)
    {
        Network network = project.Networks.Values.FirstOrDefault()
            ?? throw new HydraulicsException("It holds no line.");
        // A starved farm or block of drippers can take many seconds here, and has nothing to cut.
        if (network is Farm || !network.AllLaterals.SelectMany(row => row.Emitters).All(IsTubeOrPlug))
        {
            throw new HydraulicsException("This page takes rows of microtubes, and not drippers or a farm.");
        }

        NetworkSolution solution = network.SolveUnder(ConditionFor(network, project));
        if (solution.InletPressure.Value <= 0)
        {
            throw new HydraulicsException("Its water leaves the line no pressure at its inlet.");
        }

        return Answer.Of(solution);
    }

    private static bool IsTubeOrPlug(Emitter emitter) => emitter.CutFrom is not null || emitter.Equals(Emitter.Plugged);

    private static OperatingCondition ConditionFor(Network network, Project project)
    {
        if (project.Conditions.Values.FirstOrDefault() is { } condition)
        {
            return condition;
        }

        if (project.Supplies.Values.FirstOrDefault() is { } supply)
        {
            return OperatingCondition.On(supply);
        }

        return OperatingCondition.At(
            network.DesignPressure ?? throw new HydraulicsException("It gives its line no tank, pump or pressure.")
        );
    }

    /// <summary>A small file can stand for a million outlets, which would take the page long even to open.</summary>
    private static void RefuseLargeCounts(string json)
    {
        var options = new JsonReaderOptions { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip };
        var reader = new Utf8JsonReader(Encoding.UTF8.GetBytes(json.TrimStart('\uFEFF')), options);
        try
        {
            while (reader.Read())
            {
                bool isCount =
                    reader.TokenType == JsonTokenType.PropertyName && reader.GetString() is "outlets" or "repeat";
                if (
                    isCount
                    && reader.Read()
                    && reader.TokenType == JsonTokenType.Number
                    && reader.GetDouble() > Limits.Tubes
                )
                {
                    throw new HydraulicsException(
                        $"It has more than the {Limits.Tubes:N0} outlets that this page takes."
                    );
                }
            }
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException)
        {
            throw new HydraulicsException("It is not a project file, such as Save makes, or it is damaged.");
        }
    }
}
