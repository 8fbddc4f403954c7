using System.Collections.ObjectModel;
using System.Runtime.CompilerServices;
using Microtube.Hydraulics.Results;

namespace Microtube.Hydraulics;

/// <summary>
/// What every friction law, insertion loss and emitter model carries: its name, its source and its range of validity.
/// </summary>
[JsonConverter(typeof(HydraulicJsonConverter))]
public abstract class Correlation : IDescribed
{
    private const int MaxRanges = 1000;

    /// <summary>The object that it was copied from, which tells one of a user's models from another.</summary>
    private readonly Correlation _original;

    private string _name;

    private protected Correlation(string? name, string? source, IEnumerable<ValidRange>? validity)
    {
        _original = this;
        _name = name ?? GetType().Name;
        Source = source ?? "user's own model";
        Validity = Freeze(validity ?? []);
    }

    /// <summary>The model's name, with its coefficients.</summary>
    public string Name => Label.ToString();

    /// <summary>Where the model comes from.</summary>
    public string Source { get; private set; }

    /// <summary>The conditions the model is known to hold in. A result that leaves them carries a warning.</summary>
    public IReadOnlyList<ValidRange> Validity { get; private set; }

    /// <summary>Which built-in model it is, such as "blasius" or "powerLaw", or null for a user's own.</summary>
    public string? Kind => Recipe?.Kind.Name;

    /// <summary>The numbers of a built-in model in SI units, under the names that its factory gives them.</summary>
    public IReadOnlyDictionary<string, double> Parameters
    {
        get
        {
            IEnumerable<KeyValuePair<string, double>> all = Recipe?.Kind.Parameters.Zip(
                Recipe.Values,
                (parameter, value) => KeyValuePair.Create(parameter.Name, value)
            )
                ?? [];
            return new OrderedDictionary<string, double>(all.Where(parameter => double.IsFinite(parameter.Value)));
        }
    }

    /// <summary>What a built-in model was made from, or null for a user's own.</summary>
    internal virtual ModelRecipe? Recipe => null;

    internal Correlation Original => _original;

    /// <summary>The name as it was given, without the quantities that <see cref="Label"/> adds.</summary>
    internal string GivenName => _name;

    /// <summary> The name. A model whose name holds quantities words it here, so that it follows the display units.
    /// </summary>
    internal virtual Phrase Label => $"{_name}";

    /// <summary>The name, the source and the range of validity.</summary>
    public override string ToString() => Describe(UnitSet.Metric);

    /// <summary>The same in some units.</summary>
    public string ToString(DisplayUnits units) => Describe(UnitSet.Of(units));

    /// <summary>The name alone, in some units.</summary>
    public string NameIn(DisplayUnits units) => Label.Describe(UnitSet.Of(units));

    /// <summary>
    /// Whether the other is the same model, with the same numbers, name, source and range. A user's own is the same
    /// only as itself.
    /// </summary>
    public override bool Equals(object? obj)
    {
        if (ReferenceEquals(this, obj))
        {
            return true;
        }

        return obj is Correlation other
            && HasFormulaOf(other)
            && HasLabelsOf(other)
            && (this as IHasOpening)?.Opening == (other as IHasOpening)?.Opening;
    }

    /// <inheritdoc/>
    public override int GetHashCode() => Recipe?.GetHashCode() ?? RuntimeHelpers.GetHashCode(_original);

    internal bool HasFormulaOf(Correlation other) =>
        Recipe is null ? ReferenceEquals(_original, other._original) : Recipe == other.Recipe;

    internal bool HasLabelsOf(Correlation other) =>
        _name == other._name && Source == other.Source && Validity.SequenceEqual(other.Validity);

    string IDescribed.Describe(UnitSet units) => Describe(units);

    internal string Describe(UnitSet units)
    {
        string credited = $"{Label.Describe(units)} ({Source})";
        string ranges = string.Join("; ", Validity.Select(range => range.Describe(units)));
        return Validity.Count == 0 ? credited : $"{credited}, valid for {ranges}";
    }

    /// <summary>The same formula under another source and range, as a fit returns it.</summary>
    internal static T Credited<T>(T model, string source, IEnumerable<ValidRange> validity, string? name = null)
        where T : Correlation
    {
        var copy = (T)model.MemberwiseClone();
        copy._name = name ?? model._name;
        copy.Source = source;
        copy.Validity = Freeze(validity);
        return copy;
    }

    /// <summary>
    /// A built-in model with one number changed. It keeps a range of validity that a fit or the user gave it.
    /// </summary>
    private protected static T WithParameter<T>(T model, string name, double value, Func<T, T>? restoreRest = null)
        where T : Correlation
    {
        ModelParameter[] parameters = model.Recipe?.Kind.Parameters ?? [];
        int index = Array.FindIndex(parameters, parameter => parameter.Name == name);
        if (index < 0)
        {
            string known =
                parameters.Length == 0 ? "none" : string.Join(", ", parameters.Select(parameter => parameter.Name));
            throw new ArgumentException(
                $"name is \"{name}\"; the parameters of {model.Name} are {known}.",
                nameof(name)
            );
        }

        double[] values = [.. model.Recipe!.Values];
        bool hasOwnRange = !model.Recipe.Kind.Make(values).Validity.SequenceEqual(model.Validity);
        values[index] = value;
        var changed = (T)model.Recipe.Kind.Make(values);
        changed = restoreRest?.Invoke(changed) ?? changed;
        return hasOwnRange ? Credited(changed, changed.Source, model.Validity) : changed;
    }

    /// <summary>Passes on what a model computed, unless it would poison a result.</summary>
    private protected double Checked(double value, string what, string inputName, double input)
    {
        if (!double.IsFinite(value) || value < 0)
        {
            throw new HydraulicsException(
                Invariant($"The model {Name} gave a {what} of {value:G6} at {inputName} {input:G6}; ")
                    + "it must give a finite value of zero or more."
            );
        }

        return value;
    }

    /// <summary>
    /// Calls a user's model. A NaN in it surfaces as UnitsNet's refusal of an argument, which names neither the model
    /// nor its input.
    /// </summary>
    private protected double Call<TState>(
        TState state,
        Func<TState, double> compute,
        string what,
        string inputName,
        double input
    )
    {
        try
        {
            return Checked(compute(state), what, inputName, input);
        }
        catch (Exception error) when (error is ArgumentException or ArithmeticException)
        {
            throw new HydraulicsException(
                Invariant($"The model {Name} gave no {what} at {inputName} {input:G6}: {error.Message}"),
                error
            );
        }
    }

    private static Ranges Freeze(IEnumerable<ValidRange> validity) =>
        validity as Ranges ?? new(Guard.NoNulls(Guard.AtMost(validity, MaxRanges), nameof(validity)));

    /// <summary>A list that is known never to change, so that models can share it.</summary>
    private sealed class Ranges(ValidRange[] ranges) : ReadOnlyCollection<ValidRange>(ranges);
}

/// <summary>A model that may stay shut below a pressure, which is then part of its value.</summary>
internal interface IHasOpening
{
    double Opening { get; }
}
