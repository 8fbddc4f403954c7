using System.Text.RegularExpressions;
using Microtube.Hydraulics.Laterals;

namespace Microtube.Hydraulics.Tests;

/// <summary>Holds the source to the layout that docs/architecture.md describes.</summary>
public class LayeringTests
{
    private const string Library = "Microtube.Hydraulics";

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
        "Farms",
        "Costing",
        "Tolerances",
        "Calibration",
        "AsBuilt",
        "Epanet",
        "Projects",
        "Json",
    ];

    /// <summary>The rooms of each folder that has them, in the order in which they may use one another.</summary>
    private static readonly Dictionary<string, string[]> Rooms = new()
    {
        [$"{Library}/Emitters"] = ["Laws", "Drippers", "Microtubes"],
        [$"{Library}/Solving"] = ["Compiled", "Newton", "Starts", "Stepping", "Flat", "Convex", "Outer"],
        [$"{Library}/Laterals"] =
        [
            "Layout",
            "Networks",
            "Warnings",
            "Ranges",
            "Limits",
            "Supplies",
            "Flush",
            "Sizing",
            "Cutting",
        ],
        [$"{Library}/Calibration"] = ["Fitting", "Tubes", "Drippers", "Pipes", "Field"],
        [$"{Library}/AsBuilt"] = ["Readings", "Faults", "Fitting", "Search", "Advice", "Surveys"],
        [$"{Library}/Projects"] = ["Reading", "Codecs", "Format", "Files"],
        [$"{Library}.Csv"] = ["Cells", "Columns", "Layout", "Reading", "Writing"],
        [$"{Library}.Charts"] = ["Drawing", "Plots", "Reports"],
        [$"{Library}.Maps"] =
        [
            "Positions",
            "Systems",
            "Outlines",
            "Grounds",
            "Files",
            "Shapes",
            "Rasters",
            "Reading",
            "Rows",
            "Plans",
            "Writing",
        ],
    };

    /// <summary>The fluent entry points, which may call down into a later room.</summary>
    private static readonly string[] EntryPoints =
    [
        "HydraulicJsonConverter",
        "PipeLayout",
        "Lateral",
        "Network",
        "Network{TSolution}",
        "NetworkSolution",
        "MicrotubeDesign",
        "LateralDesign",
    ];

    private static readonly string Source = Path.Combine(RepositoryRoot(), "src");

    public static TheoryData<string> FoldersWithRooms => [.. Rooms.Keys];

    [Fact]
    public void Every_folder_has_its_place_in_the_order()
    {
        Assert.Equal(Layers.Order(), SubFolders(Library).Order());
        Assert.All(Rooms, folder => Assert.Equal(folder.Value.Order(), SubFolders(folder.Key).Order()));
        Assert.All(Layers.Where(layer => !Rooms.ContainsKey($"{Library}/{layer}")), layer =>
            Assert.Empty(SubFolders($"{Library}/{layer}"))
        );
    }

    [Fact]
    public void A_folder_uses_only_those_before_it()
    {
        string[] rootFiles = Directory.GetFiles(Path.Combine(Source, Library), "*.cs");
        Assert.All(rootFiles.Where(file => !IsEntryPoint(file)), file =>
            Assert.Subset(new HashSet<string> { "Results" }, LayersNamedIn(file))
        );

        foreach ((int index, string layer) in Layers.Index())
        {
            HashSet<string> allowed = [.. Layers[..(index + 1)]];
            Assert.All(FilesIn($"{Library}/{layer}"), file => Assert.Subset(allowed, LayersNamedIn(file)));
        }
    }

    [Theory]
    [MemberData(nameof(FoldersWithRooms))]
    public void A_room_uses_only_those_before_it(string folder)
    {
        string[] rooms = Rooms[folder];
        List<string> breaches = [];
        foreach ((int index, string room) in rooms.Index())
        {
            HashSet<string> laterTypes = [.. rooms[(index + 1)..].SelectMany(later => TypesIn($"{folder}/{later}"))];
            foreach (string file in FilesIn($"{folder}/{room}").Where(file => !IsEntryPoint(file)))
            {
                IEnumerable<string> used = NamesIn(file).Intersect(laterTypes);
                breaches.AddRange(used.Select(type => $"{Path.GetFileName(file)} uses {type}"));
            }
        }

        Assert.True(breaches.Count == 0, string.Join("\n", breaches));
    }

    [Fact]
    public void No_type_shares_a_name_with_a_namespace()
    {
        IEnumerable<string> types = typeof(Lateral).Assembly.GetTypes().Select(type => type.Name);
        Assert.Empty(types.Intersect([.. Layers, "Microtube", "Hydraulics", "Csv", "Charts", "Maps"]));
    }

    private static bool IsEntryPoint(string file) => EntryPoints.Contains(Path.GetFileNameWithoutExtension(file));

    private static IEnumerable<string> SubFolders(string folder) =>
        Directory.GetDirectories(Path.Combine(Source, folder)).Select(Path.GetFileName).Except(["bin", "obj"]);

    private static string[] FilesIn(string folder) =>
        Directory.GetFiles(Path.Combine(Source, folder), "*.cs", SearchOption.AllDirectories);

    private static HashSet<string> LayersNamedIn(string file) =>
        [.. Captures(File.ReadAllText(file), @"Microtube\.Hydraulics\.(\w+)")];

    /// <summary>The types that are declared at the top level of a folder's files.</summary>
    private static IEnumerable<string> TypesIn(string folder) =>
        FilesIn(folder)
            .SelectMany(file =>
                Captures(
                    File.ReadAllText(file),
                    @"(?m)^(?:public|internal)[a-z ]* (?:class|struct|record|enum|interface) ([A-Z]\w+)"
                )
            );

    /// <summary>
    /// The names in a file's code, without its comments, its strings and the members that follow a dot.
    /// </summary>
    private static IEnumerable<string> NamesIn(string file)
    {
        string code = Regex.Replace(File.ReadAllText(file), "//.*|\"[^\"\n]*\"", "");
        return Captures(code, @"(?<![.\w])([A-Z]\w+)");
    }

    private static IEnumerable<string> Captures(string text, string pattern) =>
        Regex.Matches(text, pattern).Select(match => match.Groups[1].Value);
}
