using Microtube.Hydraulics.Results;

namespace Microtube.Hydraulics.Laterals;

/// <summary>The ranges of validity that were left, with the first few in words.</summary>
internal sealed class LeftRanges
{
    private const int MostNamed = 6;

    private readonly List<Phrase> _named = [];
    private readonly HashSet<ValidRange> _seen = [];

    public bool IsEmpty => _named.Count == 0;

    /// <summary>Notes each range of a model that one use of it leaves, and tells whether there is any.</summary>
    public bool Check(Correlation model, in ModelUse use, string whose)
    {
        bool leaves = false;
        for (int i = 0; i < model.Validity.Count; i++)
        {
            ValidRange range = model.Validity[i];
            if (range.Excludes(use[range.Variable]))
            {
                leaves = true;
                Name(model, range, whose);
            }
        }

        return leaves;
    }

    public Phrase ToPhrase() => Phrase.Join("; ", _named);

    private void Name(Correlation model, ValidRange range, string whose)
    {
        if (_named.Count == MostNamed || !_seen.Add(range))
        {
            return;
        }

        Phrase phrase = $"{whose}{model.Label} ({model.Source}) holds for {range}";
        if (!_named.Exists(named => named.ToString() == phrase.ToString()))
        {
            _named.Add(phrase);
        }
    }
}
