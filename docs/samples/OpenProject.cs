#:project ../../src/Microtube.Hydraulics/Microtube.Hydraulics.csproj
#:property PublishAot=false

// Opens the file that SaveProject.cs wrote, and prints the solution of its block on its pump.
using Microtube.Hydraulics;
using Microtube.Hydraulics.Projects;
using Microtube.Hydraulics.Subunits;

if (args is not [string path])
{
    Console.Error.WriteLine("Usage: dotnet run docs/samples/OpenProject.cs -- FILE");
    return 2;
}

try
{
    Project project = Project.Open(path);
    if (project.Networks.GetValueOrDefault("beds") is not Subunit beds || !project.Supplies.ContainsKey("pump"))
    {
        Console.Error.WriteLine($"{path} has no block named \"beds\" with a supply named \"pump\". {project}.");
        return 1;
    }

    Console.WriteLine(beds.SolveOn(project.Supplies["pump"]));
    return 0;
}
catch (Exception error)
    when (error is HydraulicsException or IOException or UnauthorizedAccessException or ArgumentException)
{
    Console.Error.WriteLine($"{path}: {error.Message}");
    return 1;
}
