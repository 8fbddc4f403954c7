using System.Text.RegularExpressions;
using Microtube.Hydraulics.Laterals;

namespace Microtube.Hydraulics.Tests;

public class RepositoryTests
{
    private static readonly string[] Layers =
    [
        "Numerics",
        "Results",
        "Fluids",
        "Friction",
        "MinorLosses",
        "Emitters",
        "Uniformity",
        "Solving",
        "Laterals",
        "Subunits",
        "Tolerances",
        "Calibration",
        "Epanet",
    ];

    private static readonly string Docs = Path.Combine(RepositoryRoot(), "docs");

    public static TheoryData<string> Pages =>
        ["../README.md", .. Directory.GetFiles(Docs, "*.md").Select(Path.GetFileName)];

    [Fact]
    public void A_folder_uses_only_those_before_it()
    {
        string library = Path.Combine(RepositoryRoot(), "src", "Microtube.Hydraulics");
        Assert.Equal(
            Layers.Order(),
            Directory.GetDirectories(library).Select(Path.GetFileName).Except(["bin", "obj"]).Order()
        );
        Assert.All(Layers.Prepend("").Index(), layer =>
            Assert.All(Directory.GetFiles(Path.Combine(library, layer.Item), "*.cs"), file =>
                Assert.Subset(
                    Layers.Take(layer.Index).ToHashSet(),
                    Regex
                        .Matches(File.ReadAllText(file), @"Microtube\.Hydraulics\.(\w+)")
                        .Select(match => match.Groups[1].Value)
                        .ToHashSet()
                )
            )
        );
    }

    [Fact]
    public void No_type_shares_a_name_with_a_namespace() =>
        Assert.Empty(
            typeof(Lateral)
                .Assembly.GetTypes()
                .Select(type => type.Name)
                .Intersect([.. Layers, "Microtube", "Hydraulics", "Csv", "Charts"])
        );

    [Theory]
    [MemberData(nameof(Pages))]
    public void Every_code_block_is_taken_from_a_sample_and_every_link_leads_somewhere(string page)
    {
        string path = Path.Combine(Docs, page);
        string text = File.ReadAllText(path).ReplaceLineEndings("\n");
        string[] samples =
        [
            .. Directory
                .GetFiles(Path.Combine(Docs, "samples"), "*.cs")
                .Append(Path.Combine(Docs, "notebooks", "design.fsx"))
                .Select(file => File.ReadAllText(file).ReplaceLineEndings("\n")),
        ];

        Assert.All(
            Regex
                .Matches(text, "^```(\\w*)\n(.*?)^```", RegexOptions.Multiline | RegexOptions.Singleline)
                .Where(block => block.Groups[1].Value is not ("sh" or "text")),
            block => Assert.Contains(samples, sample => sample.Contains(block.Groups[2].Value))
        );
        Assert.All(
            Regex
                .Matches(text, @"\]\(([^)#]+)")
                .Select(link => Path.Combine(Path.GetDirectoryName(path), link.Groups[1].Value)),
            target => Assert.True(Path.Exists(target), target)
        );
    }
}
