using Microtube.Hydraulics.Results;

namespace Microtube.Hydraulics;

/// <summary>
/// The arguments are each valid, but together they have no answer. The message says why, and what would fix it.
/// </summary>
public class HydraulicsException : Exception
{
    internal HydraulicsException(Phrase phrase, Exception? cause = null)
        : base(phrase.ToString(), cause) => Phrase = phrase;

    /// <summary>An error with a message that has no quantity with a display unit.</summary>
    public HydraulicsException(string message, Exception? cause = null)
        : this(Phrase.Of($"{message}"), cause) { }

    internal Phrase Phrase { get; }

    /// <summary>The message in some units. <see cref="Exception.Message"/> is the metric one.</summary>
    /// <exception cref="ArgumentException">The units are not defined.</exception>
    public string MessageIn(DisplayUnits units) => Phrase.Describe(UnitSet.Of(units));
}
