using System.Runtime.CompilerServices;
using Microtube.Hydraulics.Results;

namespace Microtube.Hydraulics.Calibration;

/// <summary>A coefficient to be fitted.</summary>
/// <param name="Name">Its name in the result, which is also the parameter that holds it.</param>
/// <param name="Guess">Where the search starts.</param>
/// <param name="Min">The least value that the model takes.</param>
/// <param name="Max">The greatest.</param>
/// <param name="Needs">What readings must have to fix it.</param>
internal sealed record Unknown(string Name, double Guess, double Min, double Max, string Needs)
{
    /// <summary>The value that it is held at, if it is.</summary>
    public double? Held { get; init; }

    /// <summary>Whether the caller has a way to hold it.</summary>
    public bool CanBeHeld { get; init; }

    /// <summary>Whether it is a positive factor, which is fitted as its logarithm.</summary>
    public bool IsFactor { get; init; }

    /// <summary>
    /// Whether <see cref="Min"/> is a natural value, such as no roughness, that noise alone can carry an estimate past.
    /// </summary>
    public bool MayRestOnMin { get; init; }

    /// <summary>Its unit, "mm" or "kPa", or nothing.</summary>
    public string Unit { get; init; } = "";

    /// <summary>It is well enough fixed with this standard error, however near zero it is.</summary>
    public double HarmlessError { get; init; } = 0.05;

    /// <summary>The leading factor of a power law.</summary>
    public static Unknown Factor(string name, double guess) =>
        new(name, guess, 1e-100, 1e100, "at least one reading") { IsFactor = true };

    /// <summary>An exponent, named for the parameter that may hold it.</summary>
    public static Unknown Exponent(
        double? held,
        double guess,
        double min,
        double max,
        string needs,
        [CallerArgumentExpression(nameof(held))] string name = ""
    ) => new Unknown(name, guess, min, max, needs).HeldAt(held);

    public Unknown HeldAt(double? value)
    {
        double? held = value is null ? null : Guard.Between(value.Value, Min, Max, Name);
        return this with { Held = held, CanBeHeld = true };
    }

    public IDescribed Shown(double value) =>
        Say.In(units =>
        {
            (string symbol, double scale) = units.InPlaceOf(Unit);
            return Invariant($"{value * scale:G4} {symbol}").TrimEnd();
        });

    public bool Allows(double value) => value >= Min && value <= Max;

    /// <summary>A coordinate of the search, brought within the limits.</summary>
    public double WithinLimits(double coordinate) => Math.Clamp(coordinate, ToSearch(Min), ToSearch(Max));

    public HydraulicsException CannotBeFixed()
    {
        string advice = CanBeHeld ? $" Add such readings, or hold it with the {Name} parameter." : "";
        return new(
            $"These readings cannot fix {Name}: that takes {Needs}, not varied in step with anything else.{advice}"
        );
    }

    public double ToSearch(double value) => IsFactor ? Math.Log(value) : value;

    public double FromSearch(double value) => IsFactor ? Math.Exp(value) : value;
}
