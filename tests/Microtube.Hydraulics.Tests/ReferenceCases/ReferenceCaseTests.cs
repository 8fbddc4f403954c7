namespace Microtube.Hydraulics.Tests.ReferenceCases;

/// <summary>
/// Runs problems that a separate solver answered. MICROTUBE_REFERENCE_CASES names another folder of them.
/// </summary>
public class ReferenceCaseTests
{
    private static readonly string Bundled = Path.Combine(AppContext.BaseDirectory, "reference");

    /// <summary>The folder of the cases, from which they name any other files.</summary>
    internal static readonly string Folder = ChooseFolder();

    public static TheoryData<string> Cases => [.. FilesIn(Folder)];

    [Theory]
    [MemberData(nameof(Cases))]
    public void Case(string file) => Run(File.ReadAllText(Path.Combine(Folder, file)));

    [Theory]
    [InlineData("\"spacingM\"", "\"colour\": 1, \"spacingM\"", "lateral.colour")]
    [InlineData("\"blasius\"", "\"manning\"", "manning")]
    [InlineData("\"solve\"", "\"guess\"", "guess")]
    public void An_unknown_field_or_kind_fails(string from, string to, string named)
    {
        string json = File.ReadAllText(Path.Combine(Bundled, "solve-single-outlet.json")).Replace(from, to);
        Assert.Contains(named, Assert.Throws<InvalidDataException>(() => Run(json)).Message);
    }

    [Fact]
    public void An_empty_folder_fails()
    {
        DirectoryInfo empty = Directory.CreateTempSubdirectory();
        Assert.Throws<InvalidDataException>(() => FilesIn(empty.FullName));
        empty.Delete();
    }

    private static string ChooseFolder()
    {
        string named = Environment.GetEnvironmentVariable("MICROTUBE_REFERENCE_CASES");
        return string.IsNullOrEmpty(named) ? Bundled : named;
    }

    private static string[] FilesIn(string folder)
    {
        string[] files = Directory.GetFiles(folder, "*.json");
        if (files.Length == 0)
        {
            throw new InvalidDataException($"No *.json cases in {folder}.");
        }

        return [.. files.Select(Path.GetFileName).Order(StringComparer.Ordinal)];
    }

    private static void Run(string json)
    {
        var problem = new ReferenceCase(json);
        ReferenceTask.For(problem).Check(problem);
        problem.Root.EnsureAllRead();
    }
}
