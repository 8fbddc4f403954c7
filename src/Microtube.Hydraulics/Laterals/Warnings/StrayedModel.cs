using Microtube.Hydraulics.Results;

namespace Microtube.Hydraulics.Laterals;

/// <summary>One model that was used outside its range: where, and with what values.</summary>
internal sealed class StrayedModel(Correlation model)
{
    private const int MostPipesNamed = 3;

    /// <summary>For each of the model's ranges, the values that lay outside it, or null where none did.</summary>
    private readonly Extent?[] _outside = new Extent?[model.Validity.Count];
    private readonly List<int> _outlets = [];
    private readonly List<string> _pipes = [];

    public static Phrase Advice { get; } = $"Stay within that range, or use a model that was measured beyond it.";

    public void Add(in ModelUse use)
    {
        for (int i = 0; i < _outside.Length; i++)
        {
            double value = use[model.Validity[i].Variable];
            if (model.Validity[i].Excludes(value))
            {
                _outside[i] ??= new();
                _outside[i]!.Add(value);
            }
        }
    }

    /// <summary>Outlets must be added in order.</summary>
    public void AddOutlet(int number)
    {
        if (_outlets.Count == 0 || _outlets[^1] != number)
        {
            _outlets.Add(number);
        }
    }

    public void AddPipe(string name)
    {
        if (_pipes.Count == 0 || _pipes[^1] != name)
        {
            _pipes.Add(name);
        }
    }

    /// <param name="network">The network that names its outlets, if it has any.</param>
    public Finding ToFinding(Network? network)
    {
        // A published model's source would only name it again, while that of a fit tells why its range is narrow.
        bool isFitted = model.Source.StartsWith("fitted to", StringComparison.Ordinal);
        string source = isFitted ? $", {model.Source}," : "";
        Phrase what = $"is outside its range {Places(network)}: it holds for {Phrase.Join(", ", RangesLeft())}.";
        return new(what, Advice) { Model = $"\"{model.Label}\"{source}" };
    }

    private string Places(Network? network)
    {
        List<string> places = [];
        if (_outlets.Count > 0)
        {
            places.Add($"at {network!.NameOutlets([.. _outlets])}");
        }

        if (_pipes.Count > 0)
        {
            int untold = _pipes.Count - MostPipesNamed;
            string others = untold > 0 ? $" and {Say.Count(untold, "more pipe")}" : "";
            places.Add($"in {string.Join(", ", _pipes.Take(MostPipesNamed))}{others}");
        }

        return string.Join(", and ", places);
    }

    private IEnumerable<Phrase> RangesLeft()
    {
        foreach ((ValidRange range, Extent? values) in model.Validity.Zip(_outside))
        {
            if (values is not null)
            {
                IDescribed here = Say.In(units => range.DescribeValues(units, values.Least, values.Greatest));
                yield return $"{range} (here {here})";
            }
        }
    }
}
