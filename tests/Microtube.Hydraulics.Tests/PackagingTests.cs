using System.Reflection;
using System.Runtime.CompilerServices;
using System.Xml.Linq;
using Microtube.Hydraulics.Laterals;

namespace Microtube.Hydraulics.Tests;

public class PackagingTests
{
    [Fact]
    public void The_nuspec_has_the_dependencies_of_the_project()
    {
        var versions = Elements("Directory.Packages.props", "PackageVersion")
            .ToDictionary(e => (string)e.Attribute("Include"), e => (string)e.Attribute("Version"));
        var project = Elements("src/Microtube.Hydraulics/Microtube.Hydraulics.csproj", "PackageReference")
            .Select(e => (string)e.Attribute("Include"))
            .Select(id => (id, versions[id]));
        var nuspec = Elements("Microtube.Hydraulics.nuspec", "dependency")
            .Select(e => ((string)e.Attribute("id"), (string)e.Attribute("version")));
        Assert.Equal(project.Order(), nuspec.Order());
    }

    [Fact]
    public void Every_dependency_ends_before_its_next_major_version()
    {
        Dictionary<string, string> versions = Elements("Directory.Packages.props", "PackageVersion")
            .ToDictionary(
                package => (string)package.Attribute("Include"),
                package => (string)package.Attribute("Version")
            );
        IEnumerable<string> dependencies = Directory
            .GetFiles(Path.Combine(RepositoryRoot(), "src"), "*.csproj", SearchOption.AllDirectories)
            .SelectMany(project => Elements(project, "PackageReference"))
            .Select(reference => (string)reference.Attribute("Include"));

        Assert.NotEmpty(dependencies);
        Assert.All(dependencies, name => Assert.Matches(@"^\[(\d+)\.[\d.]+,\1\.999\)$", versions[name]));
    }

    [Fact]
    public void The_companion_packages_see_no_internals() =>
        Assert.Equal(
            ["Microtube.Hydraulics.Tests"],
            typeof(Lateral)
                .Assembly.GetCustomAttributes<InternalsVisibleToAttribute>()
                .Select(friend => friend.AssemblyName)
        );

    [Fact]
    public void The_packages_readme_needs_no_file_of_the_repository()
    {
        string readme = File.ReadAllText(Path.Combine(RepositoryRoot(), "docs", "package", "README.md"));

        Assert.DoesNotMatch(@"\]\((?!https://)", readme);
    }

    private static IEnumerable<XElement> Elements(string file, string name) =>
        XDocument.Load(Path.Combine(RepositoryRoot(), file)).Descendants().Where(e => e.Name.LocalName == name);
}
