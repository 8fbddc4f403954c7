#:project ../../src/Microtube.Hydraulics/Microtube.Hydraulics.csproj
#:property PublishAot=false

// Opens the file that SaveProject.cs wrote, and prints the solution of its block on its pump.
using Microtube.Hydraulics;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Projects;

if (args is not [string path])
{
    Console.Error.WriteLine("Usage: dotnet run docs/samples/OpenProject.cs -- FILE");
    return 2;
}

try
{
    Project project = Project.Open(path);
    if (
        !project.Networks.TryGetValue("beds", out Network? beds)
        || !project.Supplies.TryGetValue("pump", out Supply? pump)
    )
    {
        Console.Error.WriteLine($"{path} has no block named \"beds\" with a supply named \"pump\". {project}.");
        return 1;
    }

    Console.WriteLine(beds.SolveUnder(OperatingCondition.On(pump)));
    return 0;
}
catch (Exception error)
    when (error is HydraulicsException or IOException or UnauthorizedAccessException or ArgumentException)
{
    Console.Error.WriteLine($"{path}: {error.Message}");
    return 1;
}
