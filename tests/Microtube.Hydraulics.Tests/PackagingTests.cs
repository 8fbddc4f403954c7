using System.Xml.Linq;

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

    private static IEnumerable<XElement> Elements(string file, string name) =>
        XDocument.Load(Path.Combine(RepositoryRoot(), file)).Descendants().Where(e => e.Name.LocalName == name);
}
