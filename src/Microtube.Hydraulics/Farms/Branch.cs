using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Solving;

namespace Microtube.Hydraulics.Farms;

/// <summary>
/// What one outlet of a mainline feeds: a block, a lateral or a further main, perhaps through a fitting and then a
/// regulator.
/// </summary>
/// <example>
/// <code>
/// Branch orchard = Branch.To(block).WithName("orchard").WithRegulator(Regulator.At(Pressure.FromKilopascals(120)));
/// </code>
/// </example>
[JsonConverter(typeof(HydraulicJsonConverter))]
public sealed record Branch
{
    private Branch(Network network) => Network = network;

    /// <summary>What it feeds.</summary>
    public Network Network { get; private init; }

    /// <summary>
    /// Its name, or null. One with none is called by its place, as "branch 2", or "branch 2.1" on a further main.
    /// </summary>
    public string? Name { get; private init; }

    /// <summary>Its filter or valve, or null.</summary>
    public Fitting? Fitting { get; private init; }

    /// <summary>Its regulator, or null.</summary>
    public Regulator? Regulator { get; private init; }

    /// <summary>Whether it is shut off.</summary>
    public bool IsClosed { get; private init; }

    /// <summary>Whether any emitter beyond it runs. A main whose own branches are all closed does not.</summary>
    internal bool Runs => !IsClosed && Network.OutletCount > 0;

    internal Valves Valves
    {
        get
        {
            Valves regulator = Regulator?.Valves ?? Valves.None;
            return regulator with { Resistance = regulator.Resistance + (Fitting?.Valves.Resistance ?? 0) };
        }
    }

    /// <summary>An open branch to a block, a lateral or a <see cref="Farm"/>.</summary>
    /// <exception cref="ArgumentNullException">The network is null.</exception>
    public static Branch To(Network network) => new(Guard.NotNull(network));

    /// <summary>The same branch, feeding something else.</summary>
    /// <exception cref="ArgumentNullException">The network is null.</exception>
    public Branch WithNetwork(Network network) => this with { Network = Guard.NotNull(network) };

    /// <summary>
    /// The same branch under a name, by which shifts open it. Branches that share a name run together.
    /// </summary>
    /// <exception cref="ArgumentException">The name is null or blank.</exception>
    public Branch WithName(string name)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        return this with { Name = name };
    }

    /// <summary>
    /// The same branch with a filter or a valve in place of any that it has, or with null, none. For both, join them
    /// with <see cref="Fitting.Then"/>.
    /// </summary>
    public Branch WithFitting(Fitting? fitting) => this with { Fitting = fitting };

    /// <summary>The same branch with a regulator after its fitting, or with null, none.</summary>
    public Branch WithRegulator(Regulator? regulator) => this with { Regulator = regulator };

    /// <summary>The same branch, shut off or open.</summary>
    public Branch WithClosed(bool isClosed = true) => this with { IsClosed = isClosed };

    /// <summary>Its name, its valves and what it feeds.</summary>
    public override string ToString()
    {
        object?[] parts = [Name, IsClosed ? "closed" : null, Fitting, Regulator, Network];
        return string.Join(", ", parts.OfType<object>());
    }

    /// <summary>
    /// The place of a main's branch, such as "2.1", from that of the main, which is empty for the first.
    /// </summary>
    internal static string PlaceOf(string main, int index) =>
        Invariant($"{main}{(main.Length > 0 ? "." : "")}{index + 1}");

    internal string NameAt(string place) => Name ?? $"branch {place}";
}
