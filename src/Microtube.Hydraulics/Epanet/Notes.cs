using System.Collections.Concurrent;
using Microtube.Hydraulics.Results;

namespace Microtube.Hydraulics.Epanet;

/// <summary>
/// The notes of how models are approximated. Each is worded once, however many outlets have its model.
/// </summary>
internal sealed class Notes(Func<Phrase, Phrase> word)
{
    private readonly ConcurrentDictionary<Correlation, Phrase> _worded = new(ReferenceEqualityComparer.Instance);

    public Phrase On(Correlation model) =>
        _worded.TryGetValue(model, out Phrase? note) ? note : _worded.GetOrAdd(model, word(model.Label));
}
