using Microtube.Hydraulics.Projects;

namespace Microtube.Hydraulics.Tests.Projects;

public class EquipmentVersionTests
{
    [Fact]
    public void Each_piece_of_equipment_alone_makes_version_2_and_comes_back() =>
        Assert.All(EquipmentOfVersion2.Additions.Select(add => add(Project.Empty)), project =>
        {
            string json = project.ToJson();
            string mislabelled = json.Replace("\"version\": 2,", "\"version\": 1,");

            Assert.Equal(project, Project.FromJson(json));
            Assert.Contains(
                "needs version 2",
                Assert.Throws<ProjectFileException>(() => Project.FromJson(mislabelled)).Message
            );
        });
}
