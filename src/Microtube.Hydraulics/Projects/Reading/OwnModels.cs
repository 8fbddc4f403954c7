namespace Microtube.Hydraulics.Projects;

/// <summary>
/// The names under which your own models are saved. A file holds only the name, and opening it takes the model that you
/// register under that name, so a file can never load a type.
/// </summary>
public sealed class OwnModels
{
    private readonly Dictionary<string, Correlation> _byName;

    private OwnModels(Dictionary<string, Correlation> byName) => _byName = byName;

    /// <summary>No models. Built-in ones need no name.</summary>
    public static OwnModels None { get; } = new([]);

    /// <summary>These models and one more. Give each set of coefficients a name of its own.</summary>
    /// <exception cref="ArgumentException">The name is blank or taken, or the model is null or built in.</exception>
    public OwnModels With(string name, Correlation model)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        if (Guard.NotNull(model).Kind is not null)
        {
            throw new ArgumentException($"{model.Name} is built in, and is saved without a name.", nameof(model));
        }

        if (_byName.ContainsKey(name))
        {
            throw new ArgumentException($"A model is registered as \"{name}\" already.", nameof(name));
        }

        return new(new(_byName) { [name] = model });
    }

    /// <summary>The names.</summary>
    public override string ToString() => $"Own models: {string.Join(", ", _byName.Keys.DefaultIfEmpty("none"))}";

    internal Correlation? Find(string name) => _byName.GetValueOrDefault(name)?.Original;

    internal string? NameOf(Correlation model) =>
        _byName
            .FirstOrDefault(entry => entry.Value.HasFormulaOf(model) || entry.Value.Original.Equals(model.Original))
            .Key;
}
