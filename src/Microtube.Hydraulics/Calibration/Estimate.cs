using MathNet.Numerics.Distributions;
using UnitsNet;

namespace Microtube.Hydraulics.Calibration;

/// <summary>One coefficient of a fit.</summary>
public sealed class Estimate
{
    private readonly Unknown _unknown;
    private readonly double? _searchError;
    private readonly int _degreesOfFreedom;

    internal Estimate(Unknown unknown, double value, double? searchError, int degreesOfFreedom)
    {
        _unknown = unknown;
        _searchError = searchError;
        _degreesOfFreedom = degreesOfFreedom;
        Value = value;
    }

    /// <summary>Its name, which is that of the model's parameter.</summary>
    public string Name => _unknown.Name;

    /// <summary>
    /// The unit of its value, or an empty string where it is a pure number or takes the units of its formula.
    /// </summary>
    public string Unit => _unknown.Unit;

    /// <summary>Its value.</summary>
    public double Value { get; }

    /// <summary>Whether it was held, and not fitted.</summary>
    public bool IsHeld => _unknown.Held is not null;

    /// <summary>Its standard error, or null where it was held or no reading is left over to show the scatter.</summary>
    public double? StandardError => _unknown.IsFactor ? Value * _searchError : _searchError;

    /// <summary>
    /// Its confidence interval by Student's t, or null where it has no standard error. That of a factor is symmetric in
    /// its logarithm.
    /// </summary>
    /// <param name="confidence">95 % unless given.</param>
    public (double Lower, double Upper)? Interval(Ratio? confidence = null)
    {
        double level = confidence is { } given ? Guard.Proper(given, nameof(confidence)) : 0.95;
        if (_searchError is not { } error)
        {
            return null;
        }

        double centre = _unknown.ToSearch(Value);
        double half = error * StudentT.InvCDF(0, 1, _degreesOfFreedom, (1 + level) / 2);
        return (_unknown.FromSearch(centre - half), _unknown.FromSearch(centre + half));
    }

    /// <summary>The name, the value and its standard error.</summary>
    public override string ToString() =>
        Invariant($"{Name} = {Value:G6}{(StandardError is { } error ? Invariant($" ± {error:G2}") : "")} {Unit}")
            .TrimEnd();
}
