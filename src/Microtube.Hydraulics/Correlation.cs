using System.Collections.ObjectModel;
using Microtube.Hydraulics.Results;

namespace Microtube.Hydraulics;

/// <summary>
/// What every friction law, insertion loss and emitter model carries: its name, its source and its range of validity.
/// </summary>
public abstract class Correlation : IDescribed
{
    private readonly string _name;

    private protected Correlation(string? name, string? source, IEnumerable<ValidRange>? validity)
    {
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

    /// <summary>
    /// The name. A model whose name holds quantities words it here, so that it follows the display units.
    /// </summary>
    internal virtual Phrase Label => $"{_name}";

    /// <summary>The name, the source and the range of validity.</summary>
    public override string ToString() => Describe(UnitSet.Metric);

    string IDescribed.Describe(UnitSet units) => Describe(units);

    internal string Describe(UnitSet units)
    {
        string credited = $"{Label.Describe(units)} ({Source})";
        string ranges = string.Join("; ", Validity.Select(range => range.Describe(units)));
        return Validity.Count == 0 ? credited : $"{credited}, valid for {ranges}";
    }

    /// <summary>The same formula under another source and range, as a fit returns it.</summary>
    internal static T Credited<T>(T model, string source, IEnumerable<ValidRange> validity)
        where T : Correlation
    {
        var copy = (T)model.MemberwiseClone();
        copy.Source = source;
        copy.Validity = Freeze(validity);
        return copy;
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
        validity as Ranges ?? new(Guard.NoNulls(validity.ToArray(), nameof(validity)));

    /// <summary>A list that is known never to change, so that models can share it.</summary>
    private sealed class Ranges(ValidRange[] ranges) : ReadOnlyCollection<ValidRange>(ranges);
}
