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

    public string Unit { get; init; } = "";

    /// <summary>The leading factor of a power law.</summary>
    public static Unknown Factor(string name, double guess) =>
        new(name, guess, 1e-100, 1e100, "at least one reading") { IsFactor = true };

    public Unknown HeldAt(double? value) =>
        this with
        {
            Held = value is { } held ? Guard.Between(held, Min, Max, Name) : null,
            CanBeHeld = true,
        };

    public double ToSearch(double value) => IsFactor ? Math.Log(value) : value;

    public double FromSearch(double value) => IsFactor ? Math.Exp(value) : value;
}
