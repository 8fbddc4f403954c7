namespace Microtube.Hydraulics.Tests.ReferenceCases;

/// <summary>One value of a case's <c>task.kind</c>. To add a kind, add a subclass to the Tasks folder.</summary>
internal abstract class ReferenceTask
{
    private static readonly Dictionary<string, ReferenceTask> ByKind = typeof(ReferenceTask)
        .Assembly.GetTypes()
        .Where(type => type.IsSubclassOf(typeof(ReferenceTask)) && !type.IsAbstract)
        .Select(type => (ReferenceTask)Activator.CreateInstance(type))
        .ToDictionary(task => task.Kind);

    /// <summary>The kind, as the cases spell it.</summary>
    public abstract string Kind { get; }

    public static ReferenceTask For(ReferenceCase problem)
    {
        string kind = problem.Task.Text("kind");
        if (!ByKind.TryGetValue(kind, out ReferenceTask task))
        {
            throw problem.Task.Unknown("kind");
        }

        return task;
    }

    /// <summary>Puts the case's question to the library, and asserts the answer that it expects.</summary>
    public abstract void Check(ReferenceCase problem);
}
