namespace Microtube.Hydraulics.Projects;

/// <summary>
/// A project file cannot be opened, or a project cannot be saved. The message has the place and the cause.
/// </summary>
public sealed class ProjectFileException : HydraulicsException
{
    internal ProjectFileException(string jsonPath, string cause, Exception? inner = null)
        : base(string.Concat("At ", jsonPath, ": ", cause), inner) => JsonPath = jsonPath;

    /// <summary>The place in the file, such as <c>$.networks.bed.lateral.pipe</c>, or <c>$</c> for the whole.</summary>
    public string JsonPath { get; }
}
