namespace Microtube.Hydraulics.Laterals;

/// <summary>
/// The sizes of one material and class in a standard. The figures are second-hand: they are as other programs quote
/// the standards, and have not been checked against their text.
/// </summary>
[JsonConverter(typeof(HydraulicJsonConverter))]
public sealed class PipeSeries
{
    internal PipeSeries(string name, string standard, string source, StandardPipe[] pipes)
    {
        Name = name;
        Standard = standard;
        Source = source;
        Pipes = Array.AsReadOnly(pipes);
    }

    /// <summary>Every series: polyethylene and PVC in millimetres, and PVC in inches.</summary>
    public static IReadOnlyList<PipeSeries> All => field ??= Array.AsReadOnly(PipeTables.All);

    /// <summary>Its material and class, such as "PE100 SDR17 PN10".</summary>
    public string Name { get; }

    /// <summary>The standard that it is from.</summary>
    public string Standard { get; }

    /// <summary>Where its figures were taken from.</summary>
    public string Source { get; }

    /// <summary>Its sizes, from the smallest.</summary>
    public IReadOnlyList<StandardPipe> Pipes { get; }

    /// <summary>The one series that a name fits, such as "PE100 PN10", "PVC PN6" or "Sch 40".</summary>
    /// <exception cref="ArgumentException">The name fits none, or several, which the message lists.</exception>
    public static PipeSeries Named(string name) => PipeNames.FindSeries(Guard.NotNull(name), nameof(name));

    /// <summary>Its pipe of one nominal size, such as "32", "32 mm", "1.5 in" or "1 1/2".</summary>
    /// <exception cref="ArgumentException">It has no such size. The message lists those that it has.</exception>
    public StandardPipe Size(string nominalSize) =>
        PipeNames.Find(Guard.NotNull(nominalSize), [.. Pipes], nameof(nominalSize));

    /// <summary>Its name, its sizes and its source.</summary>
    public override string ToString() => $"{Name}, {Pipes[0].NominalSize} to {Pipes[^1].NominalSize} ({Source})";
}
